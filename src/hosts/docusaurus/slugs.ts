/** Slugs that survive being a URL, a react-router pattern and the name of a built file. */
import path from 'node:path';
import {isFile} from '../../base/files/paths.js';
import {nameOf} from '../../core/site/pages.js';
import type {StoredPage} from '../../core/site/store.js';

/**
 * `#`, `?` and `%` are syntax in a URL, and `:`, `*`, `\` and parentheses in a route. Docusaurus also
 * drops the slash before an `&`, and a URL loses the spaces at its end.
 */
const syntax = /[#?%:*\\()\p{Cc}]|(?<=^|\/)&|\s$/gu;

/** Docusaurus refuses these in a slug that has a space or any other character that a URL encodes. */
const unencoded = /[[\]|^]/g;

/** Percent-encoding would be decoded before the route is matched, so a tilde takes the percent sign's place. */
const escaped = (character: string): string =>
  Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '~$&');

function isPathname(slug: string): boolean {
  const {pathname} = new URL(`https://example.org${slug}`);
  return pathname === slug || pathname === encodeURI(slug);
}

/** The slug, with each character that would break its route spelled out: `/c#` becomes `/c~23`. */
export function routable(slug: string): string {
  const plain = slug.replace(syntax, escaped);
  return isPathname(path.posix.join('/', plain)) ? plain : plain.replace(unencoded, escaped);
}

/** Whether a slug works as it is written. File systems allow a name 255 bytes. */
export const isRoutable = (slug: string): boolean =>
  routable(slug) === slug &&
  (!slug.startsWith('/') || isPathname(slug)) &&
  !slug.includes('//') &&
  slug.split('/').every((part) => Buffer.byteLength(part) <= 250);

/** Whether Docusaurus cannot serve a page at this path at all. With `:` or `*` alone, it can. */
const isUnservable = (slug: string): boolean => {
  const rest = slug.replace(/[:*]/g, '-');
  return routable(rest) !== rest;
};

/** The page's path. An `index` is at its folder's URL, as in Sphinx, unless another page has that. */
export function pathOf({file, folder}: StoredPage): string {
  const {registry} = folder.environment;
  const name = nameOf(file, folder.root, registry);
  const {dir, name: base} = path.parse(file);
  const isTaken =
    name !== 'index' && registry.pageSuffixes.some((suffix) => isFile(`${dir}.${suffix}`));
  return `/${base === 'index' && !isTaken ? name.slice(0, -'index'.length) : name}`;
}

/** The slug to give Docusaurus, when its own for the page, or the page's `written` one, would not work. */
export function mendedSlug(stored: StoredPage, written?: string): string | undefined {
  const {root, environment} = stored.folder;
  const folder = path.posix.dirname(`/${nameOf(stored.file, root, environment.registry)}`);
  const slug =
    written === undefined
      ? pathOf(stored)
      : path.posix.join(written.startsWith('/') ? '/' : folder, written);
  const isBroken = stored.folder.settingsFile ? routable(slug) !== slug : isUnservable(slug);
  return isBroken ? routable(slug) : undefined;
}
