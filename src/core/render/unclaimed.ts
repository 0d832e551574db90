/** remark-directive's nodes that neither Docusaurus nor a plugin of the site has made anything of. */
import type {Root} from 'mdast';
import type {LeafDirective, TextDirective} from 'mdast-util-directive';
import {nodes, paragraph} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import {rewrite} from '../../base/tree/walk.js';

function asWritten({type, name, children, attributes}: LeafDirective | TextDirective): Content[] {
  const pairs = Object.entries(attributes ?? {}).map(([key, value]) => {
    if (key === 'id') return `#${value}`;
    if (key === 'class') return `.${value!.split(' ').join(' .')}`;
    return value ? `${key}=${/^[\w-]+$/.test(value) ? value : `"${value}"`}` : key;
  });
  const label = children.length > 0 && ['[', children, ']'];
  return nodes([
    type === 'textDirective' ? ':' : '::',
    name,
    label,
    pairs.length > 0 && `{${pairs.join(' ')}}`,
  ]);
}

/**
 * Turns an unclaimed container into MyST's div, and the other two forms back into the text that was
 * written.
 */
export function settleUnclaimed(root: Root): void {
  rewrite(root, (node) => {
    if (node.data) return undefined;
    if (node.type === 'textDirective') return asWritten(node);
    if (node.type === 'leafDirective') return [paragraph(asWritten(node))];
    if (node.type === 'containerDirective') {
      const {class: classes, id} = node.attributes ?? {};
      const className = [node.name, ...(classes?.split(' ') ?? [])];
      node.data = {hName: 'div', hProperties: {className, ...(id && {id})}};
    }
    return undefined;
  });
}
