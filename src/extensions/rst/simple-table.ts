/**
 * =====  =====
 * Two columns
 * ------------
 * Head   Head
 * =====  =====
 * a      b
 * =====  =====
 */
import {limits} from '../../base/settings/limits.js';
import {columnsOf, skipWhile} from './lines.js';
import {tooManyCells} from './oversized.js';
import type {Construct} from './page.js';
import {type Cell, malformed, tableNode} from './table.js';

const topBorder = /^=+(?: +=+)+$/;
const border = /^=[ =]*$/;
const underline = /^(?:-[ -]*|=[ =]*)$/;

/** Cells that the lines of a table may stand for, per character, since a short line is padded. */
const cellsPerCharacter = 50;

interface Column {
  start: number;
  end: number;
}

interface Row {
  /** The indexes of its first line and of the line after it. */
  from: number;
  to: number;
  /** The line below it, which says how its cells span. */
  rule?: string;
}

const columnsUnder = (rule: string): Column[] =>
  [...rule.matchAll(/[-=]+/g)].map(({0: run, index}) => ({start: index, end: index + run.length}));

const isBlank = (columns: string[]): boolean => columns.join('').trim() === '';

/** The table ends at its third border, or at a second that has a blank line below it. */
function findEnd(lines: string[], at: number): number | undefined {
  const nextBorder = (from: number): number => skipWhile(lines, from, (line) => !border.test(line));
  const second = nextBorder(at + 1);
  const last = lines[second + 1] ? nextBorder(second + 1) : second;
  if (last < lines.length) return last + 1;
  return second < lines.length ? second + 1 : undefined;
}

/** A row starts at each line that has text in the first column. */
function findRows(lines: string[], grid: string[][], firstColumn: Column): Row[] {
  const rows: Row[] = [];
  let from: number | undefined;
  for (let at = 1; at < lines.length; at++) {
    if (underline.test(lines[at]!)) {
      rows.push({from: from ?? at, to: at, rule: lines[at]});
      from = undefined;
    } else if (from === undefined) {
      if (lines[at]) from = at;
    } else if (!isBlank(grid[at]!.slice(0, firstColumn.end))) {
      rows.push({from, to: at});
      from = at;
    }
  }
  return rows;
}

export const simpleTable: Construct = (block, at, scope) => {
  if (!topBorder.test(block.lines[at]!)) return undefined;
  const closed = findEnd(block.lines, at);
  const end = closed ?? skipWhile(block.lines, at, Boolean);
  const table = {lines: block.lines.slice(at, end), first: block.first + at};
  if (!closed) return malformed(table, end, 'it has no bottom border', 0, scope);

  const columns = columnsUnder(table.lines[0]!);
  if (columns.length * table.lines.length > table.lines.join('\n').length * cellsPerCharacter) {
    return malformed(table, end, 'nearly all of its cells are missing', 0, scope);
  }
  if (
    columns.length * table.lines.filter((line) => /^[^\s=]/.test(line)).length >
    limits.tableCells
  )
    return tooManyCells(block, at, end, scope);
  const rankOf = new Map(columns.map(({start}, rank) => [start, rank]));
  const grid = table.lines.map(columnsOf);
  const found = findRows(table.lines, grid, columns[0]!);
  const rows: Cell[][] = [];
  for (const {from, to, rule} of found) {
    const spans = rule ? columnsUnder(rule) : columns;
    if (spans.some(({start}) => !rankOf.has(start))) {
      return malformed(table, end, 'a rule is out of line with the columns', to, scope);
    }
    const cells: Cell[] = [];
    for (const [index, {start, end: stop}] of spans.entries()) {
      // Text may run past the end of the last column.
      const next = spans[index + 1]?.start;
      const text = grid.slice(from, to).map((line) => line.slice(start, next));
      const spilled = next ? text.findIndex((line) => !isBlank(line.slice(stop - start))) : -1;
      if (spilled >= 0) {
        return malformed(table, end, 'there is text between two columns', from + spilled, scope);
      }
      const colSpan = (next ? rankOf.get(next)! : columns.length) - rankOf.get(start)!;
      cells.push({text, first: table.first + from, rowSpan: 1, colSpan});
    }
    rows.push(cells);
  }
  const headRows = found.slice(0, -1).findIndex(({rule}) => rule?.[0] === '=') + 1;
  return {nodes: [tableNode(rows, headRows, scope)], end};
};
