/** How a setting is declared. Its type, its check, its name in `conf.py` and its help all come from there. */
import {flag, type Kind} from './kinds.js';

export interface SettingDetails {
  /**
   * Its name in `conf.py`, which by default is its own in snake_case. Of several names the last wins.
   * With `false`, no settings file can set it.
   */
  sphinx?: string | string[] | false;
  /** Turns the value in `conf.py` into the form that the setting has. `folder` is the docs folder. */
  convert?(value: unknown, folder: string): unknown;
  /** Few pages depend on it, so there is no warning when its value in `conf.py` cannot be worked out. */
  descriptive?: boolean;
  /** Its entries add to those of earlier layers, rather than replace them. */
  merges?: boolean;
  /** It is a list of paths from the docs folder, and a version of the docs keeps its own copy of each. */
  namesFiles?: boolean;
  /** The conventions that each of its values brings with it. */
  implies?: Record<string, Record<string, boolean>>;
}

/** `page` settings can be changed in front matter, and `site` settings cannot. Users set no `convention`. */
export type SettingScope = 'page' | 'site' | 'convention';

export interface Setting<
  Value = unknown,
  Scope extends SettingScope = SettingScope,
> extends SettingDetails {
  kind: Kind<Value>;
  initial: Value;
  /** One or two sentences of Markdown, for the manual. */
  help: string;
  scope: Scope;
}

const declarer =
  <Scope extends SettingScope>(scope: Scope) =>
  <Value>(
    kind: Kind<Value>,
    initial: NoInfer<Value>,
    help: string,
    details?: SettingDetails,
  ): Setting<Value, Scope> => ({...details, kind, initial, help, scope});

/** Declares a setting that a page can change in its front matter. */
export const pageSetting = declarer('page');

/** Declares a setting that holds for a whole docs folder. */
export const siteSetting = declarer('site');

/**
 * Declares a point on which MyST's tools differ. A settings file or a dialect chooses the side, so the
 * code that reads a convention need not know which tool the pages were written for.
 */
export const convention = (initial: boolean, help: string): Setting<boolean, 'convention'> =>
  declarer('convention')(flag, initial, help, {sphinx: false});

export const camelCase = (name: string): string =>
  name.replace(/_([a-z0-9])/g, (_, letter: string) => letter.toUpperCase());

const snakeCase = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** The names by which `conf.py` can set a setting. */
export const sphinxNamesOf = (name: string, {sphinx = snakeCase(name)}: Setting): string[] =>
  sphinx ? [sphinx].flat() : [];

/** The settings, with `prefix` before the name that each has in `conf.py`. */
export function withSphinxPrefix<Group extends Record<string, Setting>>(
  prefix: string,
  group: Group,
): Group {
  const entries = Object.entries(group).map(([name, setting]) => [
    name,
    {sphinx: prefix + snakeCase(name), ...setting},
  ]);
  return Object.fromEntries(entries) as Group;
}
