/** Which links and images are kept from Docusaurus's own steps, which parse URLs and publish files. */
import type {Image, Link} from 'mdast';
import type {Props} from '../../base/tree/nodes.js';
import {isExternal, isMalformed, localPathOf, mendEscapes} from '../../base/tree/urls.js';

/** The URL as the site's router can decode it. That of another site stays as it is written. */
export const routable = (url: string): string =>
  isExternal(url) && localPathOf(url) === undefined ? url : mendEscapes(url);

/** Whether this path is a route or a static file, and cannot lead out of the site. */
const isFromRoot = (name: string): boolean => /^\/(?!\/)/.test(name) && !name.includes('..');

/** Whether a link is no route, as when it has a relative URL and is declared external. */
export const leavesRouter = ({url, data}: Link): boolean =>
  !!data?.notRoute || (!data?.checked && /^[^/?#]/.test(url) && !isExternal(url));

/** The props of the element that must stand for `node`, or nothing when it can stay mdast's. */
export function finalProps(node: Link | Image): Props | undefined {
  const {url, title, data} = node;
  const name = localPathOf(url);
  // Docusaurus throws at a URL that it cannot parse, and looks on the disk for one that is a path.
  const isKept = isMalformed(url) || (name !== undefined && !data?.checked);
  const common = {title: title ?? undefined, ...data?.props};
  if (node.type === 'image') return isKept ? {alt: node.alt ?? '', ...common, src: url} : undefined;

  const isRoute = url.startsWith('#') || (name !== undefined && isFromRoot(name));
  if (isKept && !isRoute) return {href: url || '#', ...common, 'data-noBrokenLinkCheck': true};
  // A route that ends as a Markdown file does would be looked up again, as a file.
  const isFinal = data?.props?.['data-noBrokenLinkCheck'] || (isKept && /\.mdx?$/i.test(name!));
  return isFinal ? {href: url, ...common} : undefined;
}
