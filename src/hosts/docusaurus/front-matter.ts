/** Tells Docusaurus a MyST page's title, description and URL, which it cannot work out from the text. */
import path from 'node:path';
import type {LoadContext} from '@docusaurus/types';
import type * as Utils from '@docusaurus/utils';
import {asRecord, asString, asText} from '../../base/settings/data.js';
import {collectInto, type Warn} from '../../base/warnings/types.js';
import {isDetected} from '../../core/page/open/format.js';
import {splitFrontMatter, type FrontMatter} from '../../core/page/open/front-matter.js';
import {PageFiles} from '../../core/page/resources/files.js';
import {hasMark} from '../../core/site/generated-mark.js';
import type {StoredPage} from '../../core/site/store.js';
import {findFrontMatter} from '../../core/syntax/front-matter.js';
import type {ContentKind} from './content-folders.js';
import {descriptionOf, scriptSafe} from './description.js';
import {fromDocusaurus} from './modules.js';
import {mendedSlug, pathOf} from './slugs.js';
import type {State} from './state.js';
import {acceptable, normalized} from './validation.js';

export type ParseFrontMatter = LoadContext['siteConfig']['markdown']['parseFrontMatter'];
type Parsed = Awaited<ReturnType<ParseFrontMatter>>;
type Given = Parameters<ParseFrontMatter>[0];

/** The site's own function behind each of our wrappers. */
const wrapped = new WeakMap<ParseFrontMatter, ParseFrontMatter>();

export const unwrapped = (parse: ParseFrontMatter): ParseFrontMatter => wrapped.get(parse) ?? parse;

const split = ({file, text}: StoredPage): FrontMatter =>
  splitFrontMatter({file, line: 1, value: text}, () => {});

/**
 * Docusaurus's parser runs a block that opens with `---js`, and stops at a repeated key or at a rule on
 * the first line. Beside a settings file, such a page is read as MyST's tools read it.
 */
async function leniently(
  stored: StoredPage,
  parse: ParseFrontMatter,
  given: Given,
): Promise<Parsed> {
  if (!stored.text.startsWith('---')) return parse(given);
  const {data, body} = split(stored);
  const ours = {frontMatter: data, content: body};
  const {written = ''} = findFrontMatter(stored.text) ?? {};
  if (body === stored.text || !/^---[ \t]*\n[^]*^---[ \t]*$/m.test(written)) return ours;
  try {
    const parsed = await parse(given);
    // gray-matter throws only the first time. After that, its cache gives the text back unparsed.
    return parsed.content.trim() === given.fileContent.trim() ? ours : parsed;
  } catch (error) {
    if (asRecord(error).name === 'YAMLException') return ours;
    throw error;
  }
}

/** The page's own front matter, through the site's own parser when it is Markdown. */
export async function ownFrontMatter(
  stored: StoredPage,
  parse: ParseFrontMatter,
  given: Given,
): Promise<Parsed> {
  const {frontMatter} = stored.summary!;
  if (frontMatter) return {frontMatter, content: ''};
  const fileContent = /[\0\uFFFD]/.test(stored.raw) ? stored.text : stored.raw;
  const decoded = {...given, fileContent};
  try {
    return await (stored.folder.settingsFile ? leniently(stored, parse, decoded) : parse(decoded));
  } catch (error) {
    // We have reported it, with its line.
    if (stored.summary!.warnings.some(({type}) => type === 'topmatter'))
      return {frontMatter: {}, content: stored.text};
    throw error;
  }
}

/** Docusaurus bundles an `image` that starts with `./`, so that file must exist and be the project's. */
function canBundle(image: unknown, stored: StoredPage, warn: Warn): boolean {
  if (typeof image !== 'string' || !image.startsWith('./')) return true;
  const {file, folder} = stored;
  const origin = {file, line: split(stored).lineOf('image')};
  const files = new PageFiles(file, folder.environment, warn);
  const wanted = path.join(path.dirname(file), image.replace(/[?#].*/, ''));
  const isThere = files.firstOf([wanted]) === wanted;
  if (isThere && !image.includes('!')) return files.mayRead(wanted, image, origin);
  const reason = isThere ? 'a bundler cannot load a name with "!"' : 'there is no such file';
  warn('image', `cannot use the image "${image}": ${reason}`, origin);
  return false;
}

/** Half of a surrogate pair is no character, and Rspack cannot load JSON that has one. */
const wellFormed = (text: string): string => text.replace(/\p{Cs}/gu, '\uFFFD');

export interface Place {
  kind?: ContentKind;
  siteDir: string;
}

/** The front matter that Docusaurus gets: the page's own, and what it takes to show the page right. */
export function completed(
  {frontMatter, content}: Parsed,
  stored: StoredPage,
  {kind, siteDir}: Place,
  warn: Warn = () => {},
): Record<string, unknown> {
  const {settingsFile, environment} = stored.folder;
  const {title, overrides} = stored.summary!;
  const given = normalized(frontMatter);
  const own = settingsFile ? acceptable(given, kind, siteDir) : given;
  if (!canBundle(own.image, stored, warn)) delete own.image;

  const described = descriptionOf(
    stored,
    content,
    fromDocusaurus<typeof Utils>('@docusaurus/utils', siteDir),
  );
  // The page shows its own heading, wherever that stands. A detected page keeps its title above it.
  const hidesTitle = described.title && !(isDetected(environment) && 'title' in own);
  // The heading has been made from the title, whose markup it has parsed.
  const isMarkup = overrides.titleToHeader ?? environment.settings.titleToHeader;
  const keepsPath = kind === 'docs' && environment.settings.urlsFromPaths;
  const slug = kind && mendedSlug(stored, asString(own.slug));
  const label = asText(own.short_title);
  const name = path.parse(stored.file).name;
  const all: Record<string, unknown> = {
    ...described,
    ...(hasMark(stored.raw) && {custom_edit_url: null}),
    // Docusaurus puts the id in the `class` of the page's `html` element, without escaping it.
    ...(kind === 'docs' && name.includes('"') && {id: name.replaceAll('"', '~22')}),
    ...(hidesTitle && kind === 'docs' && {hide_title: true}),
    ...(keepsPath && {slug: pathOf(stored), parse_number_prefixes: false}),
    ...(label && {sidebar_label: label}),
    ...own,
    ...(isMarkup && title && typeof own.title === 'string' && {title}),
    ...(slug && {slug}),
  };
  const inScripts = ['title', 'sidebar_label', ...(kind === 'blog' ? ['description'] : [])];
  for (const [key, value] of Object.entries(all)) {
    if (typeof value !== 'string') continue;
    all[key] = wellFormed(inScripts.includes(key) ? scriptSafe(value) : value);
  }
  return all;
}

export function wrapFrontMatter({context, site, folders}: State): void {
  const {markdown} = context.siteConfig;
  const parse = unwrapped(markdown.parseFrontMatter);
  const forMyst = async (stored: StoredPage, given: Given, kind?: ContentKind): Promise<Parsed> => {
    const own = await ownFrontMatter(stored, parse, given);
    const place = {kind, siteDir: context.siteDir};
    return {...own, frontMatter: completed(own, stored, place, collectInto(stored.warnings))};
  };
  // Docusaurus asks for every page again at each edit.
  const results = new WeakMap<StoredPage, Promise<Parsed>>();

  markdown.parseFrontMatter = (given) => {
    const {filePath, fileContent} = given;
    const paths = folders.of(filePath);
    const stored = site.store.get(filePath, site.folderOf(paths, filePath), fileContent);
    if (!stored.summary) return parse(given);
    if (!results.has(stored)) results.set(stored, forMyst(stored, given, paths.kind));
    return results.get(stored)!;
  };
  wrapped.set(markdown.parseFrontMatter, parse);
}
