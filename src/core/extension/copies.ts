/** Showing a part of one page on another, as a list of posts shows the start of each. */
import path from 'node:path';
import type {Image} from 'mdast';
import {stemOf} from '../../base/files/paths.js';
import {element} from '../../base/tree/build.js';
import type {Content, MystReference, Props} from '../../base/tree/nodes.js';
import {localPathOf, splitFragment} from '../../base/tree/urls.js';
import {isJsx, rewrite, walk} from '../../base/tree/walk.js';
import type {Context} from './context.js';
import type {FolderFacts, PageFacts} from './linking.js';

/** These have a meaning only in their own page. */
const pageBound = /^(myst(Target|Number|Toctree|Contents)|mdx(jsEsm|\w+Expression))$/;

/** Copies nodes without what ties them to their page. `replace` is asked of each node that is left. */
function detached(
  nodes: Content[],
  replace: (node: Content, props?: Props) => Content[] | undefined,
): Content[] {
  const copy = {type: 'root', children: structuredClone(nodes)};
  rewrite(copy, (node) => {
    if (pageBound.test(node.type)) return [];
    // The other page lacks the imports that a JSX tag may need.
    if (isJsx(node)) return node.children;
    const props = 'props' in node ? node.props : node.data?.props;
    delete props?.id;
    delete node.position;
    delete node.data?.subject;
    return replace(node, props);
  });
  return copy.children;
}

const imageProps = ({alt, title, data}: Image): Props => ({
  alt: alt ?? '',
  title: title ?? undefined,
  ...data?.props,
});

/** A copy of some nodes of a finished page, for `collect` to give. It has no ids and no numbers. */
export function copyOf(nodes: Content[], context: Context): Content[] {
  const queries = context.extensions.flatMap((one) => one.queries ?? []);
  return detached(nodes, (node, props) => {
    if (queries.includes(node.type) || props?.['data-footnote-ref']) return [];
    return node.type === 'image' ? [context.image(node.url, imageProps(node))] : undefined;
  });
}

/** A copy of some nodes of a page's `finishedTree`. It keeps their numbers, citations and footnote marks. */
export function copyOfFinished(
  nodes: Content[],
  {file, url}: PageFacts<unknown>,
  {gate}: FolderFacts,
): Content[] {
  return detached(nodes, (node, props) => {
    if (typeof props?.href === 'string' && props.href.startsWith('#'))
      props.href = url + props.href;
    if (node.type === 'link' && node.url.startsWith('#')) node.url = url + node.url;
    // A heading would get an id again, and a place in the other page's table of contents.
    if (node.type === 'heading') return [element(`h${node.depth}`, props, node.children)];
    if (node.type !== 'image') return undefined;
    const name = localPathOf(node.url);
    const found = name && !name.startsWith('/') && gate.find(path.join(path.dirname(file), name));
    return found
      ? [element('img', {...imageProps(node), src: {asset: 'image', file: found}})]
      : undefined;
  });
}

/** The target as it would be written from the top of the docs folder. */
function fromRoot(
  {role, target}: MystReference,
  page: PageFacts<unknown>,
  folder: FolderFacts,
): string {
  const [address, fragment] = splitFragment(target);
  if ((role !== 'link' && role !== 'doc') || address.startsWith('/')) return target;
  if (!address) {
    const isOwn = page.targets.some(({id}) => id === fragment);
    return isOwn ? `/${page.name}${target}` : target;
  }
  const joined = path.posix.join(path.posix.dirname(page.name), address);
  const isPage = folder.pages.some(({name}) => name === joined || name === stemOf(joined));
  return isPage || /\.mdx?$/.test(address) ? `/${joined}${target.slice(address.length)}` : target;
}

/** What `copyOf` gave for `page`, with links that lead to the same places from any other page. */
export function placedElsewhere(
  copy: Content[],
  page: PageFacts<unknown>,
  folder: FolderFacts,
): Content[] {
  const nodes = structuredClone(copy);
  walk(nodes, (node) => {
    if (node.type !== 'mystReference' || node.external) return;
    node.target = fromRoot(node, page, folder);
    // The page that has the reference has already warned of a missing target.
    node.otherwise = node.children;
    delete node.asWritten;
  });
  return nodes;
}
