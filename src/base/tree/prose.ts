/** Where in a page typography, automatic links and abbreviations may act. */
import type {Content} from './nodes.js';
import {isTag} from './walk.js';

export function isLiteral(node: Content): boolean {
  if (node.type === 'mystComponent') return !!node.data?.preformatted;
  if (node.type !== 'mystElement') return false;
  const isMarked = String(node.props.className).includes('myst-literal');
  return isMarked || isTag(node, 'code', 'kbd', 'pre', 'samp', 'script', 'style', 'svg');
}

export const isLink = (node: Content): boolean =>
  node.type === 'link' ||
  node.type === 'linkReference' ||
  node.type === 'mystReference' ||
  isTag(node, 'a');
