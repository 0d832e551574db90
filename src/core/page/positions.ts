import type {Content} from '../../base/tree/nodes.js';

/**
 * Moves nodes that were parsed on their own to the lines where their text stands in its file.
 * Columns still count from the start of the directive's body, and offsets no longer hold.
 */
export function placeAt(nodes: Content[], firstLine: number, fixedLine?: number): void {
  const pending = [...nodes];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.position) {
      const {start, end} = node.position;
      node.position = {
        start: {line: fixedLine ?? start.line + firstLine - 1, column: start.column},
        end: {line: fixedLine ?? end.line + firstLine - 1, column: end.column},
      };
    }
    if ('children' in node) for (const child of node.children) pending.push(child);
  }
}
