/** Which pages are MyST, and which markup each is in. */

import type {Settings} from '../../../base/declarations.js';
import {isRecord} from '../../../base/settings/data.js';
import type {Content} from '../../../base/tree/nodes.js';
import {mayUseMyst, usesMdx, usesMyst} from '../../syntax/detect.js';
import {findFrontMatter} from '../../syntax/front-matter.js';
import {parseMyst} from '../../syntax/index.js';
import type {Dollars} from '../../syntax/math.js';
import type {Environment, Scope} from '../types.js';

/** Says whether a page is MyST when a quick search can tell. Gives nothing when the page has to be parsed. */
export function looksLikeMyst(
  file: string,
  text: string,
  {settings, registry}: Environment,
): boolean | undefined {
  if (settings.pages === 'all' || registry.formatOf(file)) return true;
  if (/^(["']?)myst\1[ \t]*:/m.test(findFrontMatter(text)?.inner ?? '')) return true;
  return mayUseMyst(text) ? undefined : false;
}

/** Whether a MyST page stands among plain Docusaurus pages, and so may have been one. */
export const isDetected = ({site, hasSettingsFile, settings}: Environment): boolean =>
  !!site && !hasSettingsFile && settings.pages !== 'all';

export function dollarsOf(environment: Environment): Dollars | undefined {
  const {site, hasSettingsFile, siteMarkdown} = environment;
  if (!site || hasSettingsFile) return undefined;
  if (!siteMarkdown?.math || !isDetected(environment)) return 'besideShell';
  return siteMarkdown.math.singleDollar ? 'remarkMath' : 'remarkMathDouble';
}

/** `generic` is the page as it has been parsed, before any directive has run. */
export function hasMyst(generic: Content[], settings: Settings, {mdx}: Scope): boolean {
  return usesMyst({type: 'root', children: generic}, (text) => {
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
    ({name}) => (registry.enabledBy(settings).directives.find(name)?.body ?? 'myst') === 'myst',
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
  if (/\.mdx$/i.test(file)) return true;
  if (strictMarkdown || asked === 'detect') return false;
  return (isDetected(environment) || hasMdx(body, environment)) && 'ifItWorks';
}
