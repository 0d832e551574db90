/** Tells Docusaurus a MyST page's title, description and URL, which it cannot work out from the text. */
import path from 'node:path';
import type {LoadContext} from '@docusaurus/types';
import {isFile} from '../files/paths.js';
import {isSphinx} from '../settings/project.js';
import {nameOf} from '../site/pages.js';
import type {Stored} from '../site/store.js';
import type {ContentKind} from './content-folders.js';
import type {State} from './state.js';

export type ParseFrontMatter = LoadContext['siteConfig']['markdown']['parseFrontMatter'];
type Parsed = Awaited<ReturnType<ParseFrontMatter>>;
type Given = Parameters<ParseFrontMatter>[0];

/** The site's own function behind each of our wrappers. */
const wrapped = new WeakMap<ParseFrontMatter, ParseFrontMatter>();

export const unwrapped = (parse: ParseFrontMatter): ParseFrontMatter => wrapped.get(parse) ?? parse;

/** The page's path. An `index` is at its folder's URL, as in Sphinx, unless another page has that. */
function slugOf({file, folder}: Stored): string {
  const name = nameOf(file, folder.root);
  const {dir, name: base} = path.parse(file);
  const isTaken =
    name !== 'index' && ['md', 'mdx', 'rst', 'ipynb'].some((suffix) => isFile(`${dir}.${suffix}`));
  return `/${base === 'index' && !isTaken ? name.slice(0, -'index'.length) : name}`;
}

/** MyST's tools allow forms that Docusaurus's validation would stop the build for. */
function acceptable(data: Record<string, unknown>): Record<string, unknown> {
  const result = {...data};
  for (const key of ['keywords', 'tags']) {
    const value = result[key];
    if (typeof value === 'string') result[key] = value.split(/\s*[,;]\s*/).filter(Boolean);
    if (value === null) result[key] = undefined;
  }
  for (const key of ['title', 'description', 'image']) {
    if (typeof result[key] === 'object' || typeof result[key] === 'boolean')
      result[key] = undefined;
  }
  return Object.fromEntries(Object.entries(result).filter(([, value]) => value !== undefined));
}

/** The page's own front matter, through the site's own parser when it is Markdown. */
export async function ownFrontMatter(
  stored: Stored,
  parse: ParseFrontMatter,
  given: Given,
): Promise<Parsed> {
  const {frontMatter} = stored.entry!;
  if (frontMatter) return {frontMatter, content: ''};
  try {
    return await parse({
      ...given,
      fileContent: /[\0\uFFFD]/.test(stored.raw) ? stored.text : stored.raw,
    });
  } catch (error) {
    // We have reported it, with its line.
    if (stored.entry!.warnings.some(({type}) => type === 'topmatter'))
      return {frontMatter: {}, content: stored.text};
    throw error;
  }
}

export function completed(
  own: Record<string, unknown>,
  stored: Stored,
  kind?: ContentKind,
): Record<string, unknown> {
  const {title, description} = stored.entry!;
  const keepsPath = kind === 'docs' && isSphinx(stored.folder.settingsFile?.tool);
  return {
    description,
    ...(title && {title}),
    // The page shows its own heading, wherever that stands.
    ...(title && kind === 'docs' && {hide_title: true}),
    ...(keepsPath && {slug: slugOf(stored), parse_number_prefixes: false}),
    ...(typeof own.short_title === 'string' && {sidebar_label: own.short_title}),
    ...acceptable(own),
  };
}

export function wrapFrontMatter({context, site, folders}: State): void {
  const {markdown} = context.siteConfig;
  const parse = unwrapped(markdown.parseFrontMatter);
  const forMyst = async (stored: Stored, given: Given, kind?: ContentKind): Promise<Parsed> => {
    const {frontMatter, content} = await ownFrontMatter(stored, parse, given);
    return {frontMatter: completed(frontMatter, stored, kind), content};
  };
  // Docusaurus asks for every page again at each edit.
  const results = new WeakMap<Stored, Promise<Parsed>>();

  markdown.parseFrontMatter = (given) => {
    const {filePath, fileContent} = given;
    const paths = folders.of(filePath);
    const stored = site.store.get(filePath, site.folderOf(paths, filePath), fileContent);
    if (!stored.entry) return parse(given);
    if (!results.has(stored)) results.set(stored, forMyst(stored, given, paths.kind));
    return results.get(stored)!;
  };
  wrapped.set(markdown.parseFrontMatter, parse);
}
