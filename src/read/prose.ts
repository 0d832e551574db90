import type {Content} from '../tree/nodes.js';

/** Whether the text in a node is literal, so that typography and automatic links leave it alone. */
export function isLiteral(node: Content): boolean {
  if (node.type === 'mystComponent') return node.name.startsWith('Cell/Text');
  if (node.type !== 'mystElement') return false;
  const {className} = node.props;
  return /^(code|kbd|samp|pre|svg)$/.test(node.tag) || String(className).includes('myst-literal');
}
