/** Showing a part of one page on another, as a list of posts shows the start of each. */
import path from 'node:path';
import {stemOf} from '../../base/files/paths.js';
import type {Content, MystReference} from '../../base/tree/nodes.js';
import {splitFragment} from '../../base/tree/urls.js';
import {rewrite, walk} from '../../base/tree/walk.js';
import type {Context} from './context.js';
import type {FolderFacts, PageFacts} from './linking.js';

/** These have a meaning only in their own page. */
const pageBound = /^(myst(Target|Number|Toctree|Contents)|mdx(jsEsm|\w+Expression))$/;

/** A copy of some nodes of a finished page, for `collect` to give. It has no ids and no numbers. */
export function copyOf(nodes: Content[], context: Context): Content[] {
  const queries = context.extensions.flatMap((one) => one.queries ?? []);
  const copy = {type: 'root', children: structuredClone(nodes)};
  rewrite(copy, (node) => {
    if (pageBound.test(node.type) || queries.includes(node.type)) return [];
    // The other page lacks the imports that a JSX tag may need.
    if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement')
      return node.children;
    const props = 'props' in node ? node.props : node.data?.props;
    if (props?.['data-footnote-ref']) return [];
    if (node.type === 'image')
      return [
        context.image(node.url, {alt: node.alt ?? '', title: node.title ?? undefined, ...props}),
      ];
    delete props?.id;
    delete node.position;
    delete node.data?.subject;
    return undefined;
  });
  return copy.children;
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
