import type {Content, Source} from '../../base/tree/nodes.js';
import {lineInFile} from '../../base/tree/text.js';

/**
 * Moves nodes that were parsed on their own to the lines where their text stands in its file.
 * Columns still count from the start of the directive's body, and offsets no longer hold.
 */
export function placeAt(nodes: Content[], source: Source, fixedLine?: number): void {
  const pending = [...nodes];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.position) {
      const {start, end} = node.position;
      node.position = {
        start: {line: fixedLine ?? lineInFile(source, start.line), column: start.column},
        end: {line: fixedLine ?? lineInFile(source, end.line), column: end.column},
      };
    }
    if ('children' in node) for (const child of node.children) pending.push(child);
  }
}
