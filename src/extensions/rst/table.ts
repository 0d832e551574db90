/** What both forms of table become. mdast's tables have no spans, no blocks, and always a head. */
import {code, element} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import {type Block, dedent} from './lines.js';
import type {Match, Scope} from './page.js';

export interface Cell {
  /** The text of the cell, as the columns of each of its lines. */
  text: string[][];
  /** The number of its first line. */
  first: number;
  rowSpan: number;
  colSpan: number;
}

function cellNode({text, first, rowSpan, colSpan}: Cell, tag: string, scope: Scope): Content {
  const lines = dedent(text.map((columns) => columns.join('').trimEnd()));
  const nodes = scope.nested({lines, first});
  const children =
    nodes.length === 1 && nodes[0]!.type === 'paragraph' ? nodes[0]!.children : nodes;
  return element(tag, {...(rowSpan > 1 && {rowSpan}), ...(colSpan > 1 && {colSpan})}, children);
}

export function tableNode(rows: Cell[][], headRows: number, scope: Scope): Content {
  const group = (tag: string, cellTag: string, part: Cell[][]): Content | false =>
    part.length > 0 &&
    element(
      tag,
      {},
      part.map((row) =>
        element(
          'tr',
          {},
          row.map((cell) => cellNode(cell, cellTag, scope)),
        ),
      ),
    );
  return element('table', {}, [
    group('thead', 'th', rows.slice(0, headRows)),
    group('tbody', 'td', rows.slice(headRows)),
  ]);
}

/** A table that cannot be read is shown as it was written. */
export function malformed(
  table: Block,
  end: number,
  why: string,
  row: number,
  scope: Scope,
): Match {
  scope.warn(`malformed table: ${why}`, table.first + row);
  return {nodes: [code(table.lines.join('\n'))], end, abuts: true};
}
