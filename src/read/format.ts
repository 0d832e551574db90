/** Which pages are MyST, and which markup each is in. */
import path from 'node:path';
import type {Root} from 'mdast';
import {isRecord} from '../settings/data.js';
import type {Settings} from '../settings/schema.js';
import {mayUseMyst, usesMdx, usesMyst} from '../syntax/detect.js';
import {findFrontMatter} from '../syntax/front-matter.js';
import {parseMyst} from '../syntax/index.js';
import type {Environment, Format} from './types.js';

export function formatBySuffix(file: string): Format {
  const suffix = path.extname(file).slice(1).toLowerCase();
  return suffix === 'mdx' || suffix === 'rst' || suffix === 'ipynb' ? suffix : 'md';
}

/** `false` or `true` when a glance tells. Otherwise the page has to be parsed. */
export function looksLikeMyst(file: string, text: string, settings: Settings): boolean | undefined {
  if (settings.pages === 'all' || !formatBySuffix(file).startsWith('md')) return true;
  if (/^(["']?)myst\1[ \t]*:/m.test(findFrontMatter(text)?.inner ?? '')) return true;
  return mayUseMyst(text) ? undefined : false;
}

/** `tree` is the page as it has been parsed, before any directive has run. */
export const hasMyst = (tree: Root, settings: Settings): boolean =>
  usesMyst(tree, (text) => parseMyst(text, {settings}));

export function isMdx(
  file: string,
  body: string,
  frontMatter: Record<string, unknown>,
  {settings, registry, strictMarkdown, format}: Environment,
): boolean {
  const asked = format ?? (isRecord(frontMatter.mdx) ? frontMatter.mdx.format : undefined);
  if (asked === 'md' || asked === 'mdx') return asked === 'mdx';
  if (formatBySuffix(file) === 'mdx') return true;
  if (strictMarkdown || asked === 'detect') return false;
  return usesMdx(
    body,
    (text) => parseMyst(text, {settings}),
    ({name}) => (registry.directive(name, settings)?.body ?? 'myst') === 'myst',
  );
}
