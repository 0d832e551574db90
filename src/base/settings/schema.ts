import {suggestion} from '../tree/names.js';
import {defaults, schema, type Settings} from './core.js';

export const camelCase = (name: string): string =>
  name.replace(/_([a-z0-9])/g, (_, letter: string) => letter.toUpperCase());

export const isSetting = (name: string): name is keyof Settings => Object.hasOwn(schema, name);

/** What is wrong with a setting, to follow its name in a message; nothing when it is right. */
export function settingFault(name: string, value: unknown): string | undefined {
  if (!isSetting(name)) return `is unknown${suggestion(name, Object.keys(schema))}`;
  const {kind} = schema[name];
  return kind.accepts(value) ? undefined : `must be ${kind.expected}, not ${JSON.stringify(value)}`;
}

/** The warning for a setting that still works and should no longer be used. */
export const deprecationIn = ({enableExtensions}: Partial<Settings>): string | undefined =>
  enableExtensions?.includes('attrs_image')
    ? 'the extension "attrs_image" is deprecated; use "attrs_inline"'
    : undefined;

/** Settings whose entries add to those of earlier layers. Any other replaces what was there. */
const merged = [
  'abbreviations',
  'extlinks',
  'htmlMeta',
  'inventories',
  'mathMacros',
  'numfigFormat',
  'sdCustomDirectives',
  'substitutions',
] as const;

/** The defaults with each layer on top, later ones winning. */
export function layerSettings(...layers: (Partial<Settings> | undefined)[]): Settings {
  const result = {...defaults};
  for (const layer of layers) {
    const sums = merged.map((name) => [name, {...result[name], ...layer?.[name]}]);
    const given = Object.entries(layer ?? {}).filter(([, value]) => value !== undefined);
    Object.assign(result, Object.fromEntries([...given, ...sums]));
  }
  return result;
}
