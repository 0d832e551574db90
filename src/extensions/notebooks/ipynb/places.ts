/** Where the cells stand in a notebook's file, which `JSON.parse` does not tell. */
import type {Source} from '../../../base/tree/nodes.js';
import {lineBreaksIn} from '../../../base/tree/text.js';

/** The offsets of a string's opening quote, and of the end of its closing one. */
export type Span = [from: number, to: number];

interface CellPlace {
  start: number;
  /** The strings of its `source`. */
  source: Span[];
}

function endOfString(json: string, from: number): number {
  for (let end = json.indexOf('"', from + 1); ; end = json.indexOf('"', end + 1)) {
    let before = end - 1;
    while (json[before] === '\\') before--;
    if ((end - before) % 2 === 1) return end + 1;
  }
}

/** By the index of each cell that is an object. `json` must be valid. */
export function placesOfCells(json: string): (CellPlace | undefined)[] {
  const cells: CellPlace[] = [];
  const path: (string | number | undefined)[] = [];
  const token = /["[\]{},]/g;
  for (let found = token.exec(json); found; found = token.exec(json)) {
    const [top, last] = [path.at(-1), path.length - 1];
    if (found[0] === '{') {
      if (last === 1 && path[0] === 'cells') cells[Number(top)] = {start: found.index, source: []};
      path.push(undefined);
    } else if (found[0] === '[') path.push(0);
    else if (found[0] === ',') path[last] = typeof top === 'number' ? top + 1 : undefined;
    else if (found[0] !== '"') path.pop();
    else {
      const span: Span = [found.index, endOfString(json, found.index)];
      token.lastIndex = span[1];
      if (top === undefined) path[last] = JSON.parse(json.slice(...span)) as string;
      else if (path[0] === 'cells' && path[2] === 'source')
        cells[Number(path[1])]?.source.push(span);
    }
  }
  return cells;
}

/**
 * The line on which the text of each cell starts. Jupyter gives each line of a cell its own line of
 * the file, so counting on from there is right too.
 */
export function sourceLines({value: json, line}: Source): number[] {
  let counted = 0;
  return Array.from(placesOfCells(json), (cell) => {
    const offset = cell?.source[0]?.[0] ?? cell?.start ?? counted;
    line += lineBreaksIn(json.slice(counted, offset));
    counted = offset;
    return line;
  });
}
