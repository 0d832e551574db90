/** Which pages are MyST, and which markup each is in. */
import path from 'node:path';
import type {Root} from 'mdast';
import type {Settings} from '../../../base/settings/core.js';
import {isRecord} from '../../../base/settings/data.js';
import {mayUseMyst, usesMdx, usesMyst} from '../../syntax/detect.js';
import {findFrontMatter} from '../../syntax/front-matter.js';
import {parseMyst} from '../../syntax/index.js';
import type {Dollars} from '../../syntax/math.js';
import type {Environment, Format, Scope} from '../types.js';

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

/** Whether a MyST page stands among plain Docusaurus pages, and so may have been one. */
export const isDetected = ({site, tool, settings}: Environment): boolean =>
  !!site && !tool && settings.pages !== 'all';

export function dollarsOf(environment: Environment): Dollars | undefined {
  const {site, tool, siteMarkdown} = environment;
  if (!site || tool) return undefined;
  if (!siteMarkdown?.math || !isDetected(environment)) return 'besideShell';
  return siteMarkdown.math.singleDollar ? 'remarkMath' : 'remarkMathDouble';
}

/** `tree` is the page as it has been parsed, before any directive has run. */
export function hasMyst(tree: Root, settings: Settings, {mdx}: Scope): boolean {
  return usesMyst(tree, (text) => {
    try {
      return parseMyst(text, {settings, mdx: !!mdx});
    } catch {
      return parseMyst(text, {settings});
    }
  });
}

/** Whether a text has syntax that only MDX has. */
export const hasMdx = (text: string, {settings, registry}: Environment): boolean =>
  usesMdx(
    text,
    (part) => parseMyst(part, {settings}),
    ({name}) => (registry.directive(name, settings)?.body ?? 'myst') === 'myst',
  );

export function mdxModeOf(
  file: string,
  body: string,
  frontMatter: Record<string, unknown>,
  environment: Environment,
): Scope['mdx'] {
  const {strictMarkdown, format} = environment;
  const asked = format ?? (isRecord(frontMatter.mdx) ? frontMatter.mdx.format : undefined);
  if (asked === 'md' || asked === 'mdx') return asked === 'mdx';
  if (formatBySuffix(file) === 'mdx') return true;
  if (strictMarkdown || asked === 'detect') return false;
  return (isDetected(environment) || hasMdx(body, environment)) && 'ifItWorks';
}
