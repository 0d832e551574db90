/** The words by which a node is known elsewhere. */
import {squeeze} from '../../base/tree/names.js';
import type {Content} from '../../base/tree/nodes.js';
import {childrenOf, plainText} from '../../base/tree/walk.js';

/**
 * Copies a title without its links, footnote markers and JSX, which cannot stand inside a link or be
 * cached.
 */
export function titleMarkup(nodes: Content[]): Content[] {
  return nodes.flatMap((node): Content[] => {
    if (node.type === 'text' || node.type === 'inlineCode')
      return [{type: node.type, value: node.value}];
    if (node.type === 'mystMath') return [{...node, position: undefined}];
    if (node.type === 'mystElement' && node.props['data-footnote-ref']) return [];
    if (node.type === 'textDirective') return [{type: 'text', value: plainText([node])}];
    const children = titleMarkup(childrenOf(node));
    if (node.type === 'emphasis' || node.type === 'strong')
      return [{type: node.type, children} as Content];
    const keeps =
      node.type === 'mystElement' && /^(code|kbd|sub|sup)$/.test(node.tag) && children.length > 0;
    return keeps ? [{type: 'mystElement', tag: node.tag, props: {}, children}] : children;
  });
}

export const titleText = (nodes: Content[]): string => squeeze(plainText(titleMarkup(nodes)));

/** What a link to a label on `node` shows. */
export function titleOf(node: Content): string | undefined {
  if (node.data?.subject?.title) return node.data.subject.title;
  if (node.type === 'heading') return titleText(node.children);
  if (node.type !== 'mystElement') return undefined;
  const term =
    node.tag === 'dl' ? node.children.find(({type}) => type === 'mystElement') : undefined;
  const named = term ?? (node.tag === 'span' || node.tag === 'dt' ? node : undefined);
  return (named && titleText(childrenOf(named))) || undefined;
}

/** The first paragraph, for the page's description. */
export function excerptOf(nodes: Content[]): string {
  for (const node of nodes) {
    const text = node.type === 'paragraph' ? titleText(node.children) : '';
    if (text) return text.length > 400 ? `${text.slice(0, 400).replace(/\s\S*$/, '')}…` : text;
  }
  return '';
}
