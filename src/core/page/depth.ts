/**
 * Keeps a page shallow enough for React. Its server renderer recovers from a stack overflow by leaving
 * out, in silence, what it was rendering: in a build, from about 27 collapsible admonitions deep.
 */
import {limits} from '../../base/settings/limits.js';
import {paragraph, text} from '../../base/tree/build.js';
import type {Content, Origin} from '../../base/tree/nodes.js';
import {isTag} from '../../base/tree/walk.js';
import type {Reader} from './reader.js';

/** The words of a node of any depth, without recursion. */
function flatText(root: Content): string {
  const words: string[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if ('children' in node) for (const child of node.children.toReversed()) pending.push(child);
    else if (node.type === 'mystDirective') words.push(node.argument, node.body);
    else if ('value' in node) words.push(node.value);
  }
  return words.join(' ');
}

/** Leaves only the words of what is in `node`, and warns. */
export function flatten(
  node: Content & {children: Content[]},
  reader: Reader,
  origin: Origin,
): void {
  const message = `more than ${limits.treeDepth} levels of markup, where a box counts as ${limits.boxDepth}; the rest is shown as plain text`;
  reader.warn('limit', message, origin);
  const words = text(flatText(node));
  const holder: {children: Content[]} = node;
  holder.children = [
    node.type === 'list' ? {type: 'listItem', children: [paragraph(words)]} : words,
  ];
}

/** These nodes show only their rows or tabs, so text that was put straight into one would be lost. */
const holdsItems = (node: Content): boolean =>
  node.type === 'table' ||
  node.type === 'tableRow' ||
  isTag(node, 'table', 'thead', 'tbody', 'tr') ||
  !!node.data?.itemsOnly;

export function limitDepth(nodes: Content[], reader: Reader, above = 0, placed?: Content): void {
  for (const node of nodes) {
    if (!('children' in node)) continue;
    const isBox = node.type === 'mystComponent' || node.type === 'containerDirective';
    const depth = above + (isBox ? limits.boxDepth : 1);
    const nearest = node.position || !placed ? node : placed;
    if (depth <= limits.treeDepth || holdsItems(node))
      limitDepth(node.children, reader, depth, nearest);
    else if (node.children.some(({type}) => type !== 'text'))
      flatten(node, reader, reader.originOf(nearest));
  }
}
