/** Walks that also reach the caption of a table, which is not among its children. */
import type {Content} from '../../tree/nodes.js';
import {type Parent, rewrite, walk} from '../../tree/walk.js';

/** Every node, in the order of the page. */
export function allNodes(list: Content[], found: Content[] = []): Content[] {
  walk(list, (node) => {
    found.push(node);
    if (node.data?.caption) allNodes(node.data.caption, found);
  });
  return found;
}

export function rewriteAll(
  parent: Parent,
  replace: (node: Content, parent: Parent) => Content[] | undefined,
): void {
  rewrite(parent, (node, holder) => {
    if (node.data?.caption) {
      const caption = {type: 'caption', children: node.data.caption};
      rewriteAll(caption, replace);
      node.data.caption = caption.children;
    }
    return replace(node, holder);
  });
}
