/** The first look at a page: its format, its front matter, and so its settings. */
import type {Settings} from '../../../base/declarations.js';
import type {Source} from '../../../base/tree/nodes.js';
import {collectInto, type Warn, type Warning} from '../../../base/warnings/types.js';
import type {OpenedFile} from '../../extension/reading.js';
import type {Registry} from '../../extension/registry.js';
import type {Environment, Scope} from '../types.js';
import {mdxModeOf} from './format.js';
import {pageSettings, splitFrontMatter, type FrontMatter} from './front-matter.js';

export interface OpenPage {
  /** The page's text with any front matter blanked, so that its lines stay as they are. */
  body: Source;
  /** Absent for Markdown. */
  opened?: OpenedFile;
  frontMatter: Record<string, unknown>;
  /** The settings that the page changes. */
  overrides: Partial<Settings>;
  /** That of the docs folder, with the page's own settings. */
  environment: Environment;
  scope: Scope;
  warnings: Warning[];
}

/** The settings under `myst`, which win over those that extensions find elsewhere in the front matter. */
function overridesOf(
  frontMatter: FrontMatter,
  file: string,
  {registry, settings}: Environment,
  warn: Warn,
): Partial<Settings> {
  const own = pageSettings(frontMatter, file, registry.schema, warn);
  const {list} = registry.enabledBy(withOverrides(settings, own, registry));
  return Object.assign(
    {},
    ...list.map((one) => one.pageSettings?.(frontMatter.data, registry.formatOf(file))),
    own,
  );
}

/** Most pages change no setting, and then share their folder's object and what is cached for it. */
export const withOverrides = (
  settings: Settings,
  overrides: Partial<Settings>,
  {schema}: Registry,
): Settings => (Object.keys(overrides).length > 0 ? schema.layer(settings, overrides) : settings);

export function openPage(file: string, text: string, folder: Environment): OpenPage {
  const warnings: Warning[] = [];
  const warn = collectInto(warnings);
  const whole: Source = {file, line: 1, value: text};
  const format = folder.registry.formatOf(file);
  const opened = format?.open(whole, warn);
  // CommonMark has no front matter, but a site's pages need theirs.
  const given =
    opened?.frontMatter ?? (folder.settings.commonmarkOnly && !folder.site ? {} : undefined);
  const frontMatter: FrontMatter = given
    ? {data: given, body: text, lineOf: () => 1}
    : splitFrontMatter(whole, warn);

  const {data, body} = frontMatter;
  const overrides = overridesOf(frontMatter, file, folder, warn);
  const environment = {
    ...folder,
    settings: withOverrides(folder.settings, overrides, folder.registry),
  };
  const scope: Scope = {
    file,
    markup: format?.markup ?? 'myst',
    mdx: !given && mdxModeOf(file, body, data, environment),
    parents: [],
    substituting: [],
    including: [`${file}:1:${text.length}`],
    nesting: 0,
    depth: 0,
  };
  return {
    body: {...whole, value: body},
    opened,
    frontMatter: data,
    overrides,
    environment,
    scope,
    warnings,
  };
}
