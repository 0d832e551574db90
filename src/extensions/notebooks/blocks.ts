/** `+++ {"tags": ["remove-cell"]}`: the metadata of a Markdown cell in a text notebook. */
import type {Root} from 'mdast';
import {asRecord} from '../../base/settings/data.js';
import type {Content} from '../../base/tree/nodes.js';
import type {Context} from '../../core/extension/index.js';
import {markdownCell} from './cell.js';

function metadataOf(json: string): Record<string, unknown> {
  try {
    return asRecord(JSON.parse(json));
  } catch {
    // myst-parser takes any text here, as a comment.
    return {};
  }
}

const isBreak = (node: Content): boolean => node.type === 'mystComment' && !!node.blockBreak;

/** Ends the Markdown cell above it, as a code cell must. */
export const cellBreak = (): Content => ({type: 'mystComment', value: '', blockBreak: true});

export function applyBlockTags(root: Root, context: Context): void {
  if (!root.children.some(isBreak)) return;
  const cells: {metadata: Record<string, unknown>; content: Content[]}[] = [
    {metadata: {}, content: []},
  ];
  for (const node of root.children) {
    if (node.type === 'mystComment' && node.blockBreak) {
      cells.push({metadata: metadataOf(node.value), content: []});
    } else {
      cells.at(-1)!.content.push(node);
    }
  }
  root.children = cells.flatMap(({metadata, content}) => markdownCell(content, metadata, context));
}
