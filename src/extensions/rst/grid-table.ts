/**
 * +------+------+
 * | Head | Head |
 * +======+======+
 * | Two columns |
 * +-------------+
 */
import {limits} from '../../base/settings/limits.js';
import {columnsOf, skipWhile} from './lines.js';
import {tooManyCells} from './oversized.js';
import type {Construct} from './page.js';
import {type Cell, malformed, tableNode} from './table.js';

const border = /^\+-[-+]+-\+$/;
const headBorder = /^\+=[=+]+=\+$/;

interface Box {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** How often a character may be looked at, on average. A table that is sound needs a few times. */
const looksPerCharacter = 50;

/** The cells of a grid in reading order, or the row at which its borders stop making sense. */
function findBoxes(grid: string[][]): Box[] | number {
  const lastRow = grid.length - 1;
  const lastColumn = grid[0]!.length - 1;
  let looks = grid.length * lastColumn * looksPerCharacter;
  const is = (row: number, column: number, line: string): boolean =>
    looks-- > 0 && (grid[row]?.[column] === '+' || grid[row]?.[column] === line);

  const closes = ({top, left, bottom, right}: Box): boolean => {
    if (grid[bottom]![right] !== '+' || grid[bottom]![left] !== '+') return false;
    for (let column = left + 1; column < right; column++)
      if (!is(bottom, column, '-')) return false;
    for (let row = top + 1; row < bottom; row++) if (!is(row, left, '|')) return false;
    return true;
  };

  const boxAt = (top: number, left: number): Box | undefined => {
    for (let right = left + 1; is(top, right, '-'); right++) {
      if (grid[top]![right] !== '+') continue;
      for (let bottom = top + 1; is(bottom, right, '|'); bottom++) {
        if (closes({top, left, bottom, right})) return {top, left, bottom, right};
      }
    }
    return undefined;
  };

  const boxes: Box[] = [];
  /** For each column, the row down to which cells cover it. */
  const covered = new Array<number>(lastColumn).fill(0);
  for (let top = 0; top < lastRow; top++) {
    for (let left = 0; left < lastColumn; left++) {
      if (covered[left] !== top) continue;
      const box = boxAt(top, left);
      if (!box || covered.slice(left, box.right).some((row) => row !== top)) return top;
      covered.fill(box.bottom, left, box.right);
      boxes.push(box);
    }
  }
  return boxes;
}

/** The rank of each of some positions among them all. */
const ranks = (positions: number[]): Map<number, number> =>
  new Map([...new Set(positions)].sort((a, b) => a - b).map((position, rank) => [position, rank]));

export const gridTable: Construct = (block, at, scope) => {
  if (!border.test(block.lines[at]!)) return undefined;
  const end = skipWhile(block.lines, at, (line) => /^[+|]/.test(line));
  const table = {lines: block.lines.slice(at, end), first: block.first + at};
  // Each cell has a corner of its own above it, beside the one that starts the line.
  const corners = table.lines.reduce(
    (sum, line) => sum + (line[0] === '+' ? line.split('+').length - 2 : 0),
    0,
  );
  if (corners > limits.tableCells) return tooManyCells(block, at, end, scope);
  const headEnd = table.lines.findIndex((line) => headBorder.test(line));
  const grid = table.lines.map((line, row) =>
    columnsOf(row === headEnd ? line.replaceAll('=', '-') : line),
  );
  const uneven = grid.findIndex((row) => row.length !== grid[0]!.length);
  if (uneven >= 0) return malformed(table, end, 'its right edge is not straight', uneven, scope);
  const boxes = grid.length > 2 ? findBoxes(grid) : 0;
  if (typeof boxes === 'number') return malformed(table, end, 'a cell is not closed', boxes, scope);

  const rowOf = ranks(boxes.flatMap(({top, bottom}) => [top, bottom]));
  const columnOf = ranks(boxes.flatMap(({left, right}) => [left, right]));
  const rows = Array.from({length: rowOf.size - 1}, (): Cell[] => []);
  for (const {top, left, bottom, right} of boxes) {
    rows[rowOf.get(top)!]!.push({
      text: grid.slice(top + 1, bottom).map((row) => row.slice(left + 1, right)),
      first: table.first + top + 1,
      rowSpan: rowOf.get(bottom)! - rowOf.get(top)!,
      colSpan: columnOf.get(right)! - columnOf.get(left)!,
    });
  }
  return {nodes: [tableNode(rows, rowOf.get(headEnd) ?? 0, scope)], end};
};
