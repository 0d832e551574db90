/**
 * | A table | with a pipe at each end of each row, |
 * | ------- | -----------------------------------: |
 * | and     | only plain text in its cells.        |
 */
import type {AlignType, TableCell, TableRow} from 'mdast';
import {longest, type PlainBlock, type PlainLines} from './plain-lines.js';

const delimiterRow = /^\|(?: *:?-+:? *\|)+$/;
const plainRow = /^\|(?:[^|\\\t]+\|)+$/;

/** Larger tables go to micromark, which has the limit on cells. */
const mostCells = 2_000;

function alignOf(cell: string): AlignType {
  const [left, right] = [cell.includes(':-'), cell.includes('-:')];
  if (left) return right ? 'center' : 'left';
  return right ? 'right' : null;
}

const cellsIn = (line: string): string[] => line.slice(1, -1).split('|');

function rowAt(text: PlainLines, index: number): TableRow | undefined {
  const line = text.lines[index]!;
  if (line.length > longest || !plainRow.test(line)) return undefined;
  const cells: TableCell[] = [];
  let pipe = 0;
  for (const cell of cellsIn(line)) {
    const from = cell.search(/[^ ]|$/);
    let to = cell.length;
    while (to > from && cell[to - 1] === ' ') to--;
    const children = text.inlines(cell.slice(from, to), index, pipe + 1 + from);
    if (!children) return undefined;
    const start = text.point(index, pipe);
    pipe += cell.length + 1;
    // A cell has the pipe before it, and the last has the one after it too.
    const end = text.point(index, pipe === line.length - 1 ? line.length : pipe);
    cells.push({type: 'tableCell', children, position: {start, end}});
  }
  return {type: 'tableRow', children: cells, position: text.span(index, index + 1)};
}

export function plainTable(text: PlainLines, first: number): PlainBlock | undefined {
  const {lines} = text;
  const delimiters = lines[first + 1] ?? '';
  if (delimiters.length > longest || !delimiterRow.test(delimiters)) return undefined;
  const align = cellsIn(delimiters).map(alignOf);
  const children: TableRow[] = [];
  let end = first;
  for (; lines[end]; end++) {
    if (end === first + 1) continue;
    const row = rowAt(text, end);
    if (row?.children.length !== align.length || children.push(row) * align.length > mostCells)
      return undefined;
  }
  return {node: {type: 'table', align, children, position: text.span(first, end)}, end};
}
