/** Where the cells stand in a notebook's file, which `JSON.parse` does not tell. */
import type {Source} from '../../tree/nodes.js';

function stringEnd(json: string, start: number): number {
  for (let end = json.indexOf('"', start + 1); ; end = json.indexOf('"', end + 1)) {
    let before = end - 1;
    while (json[before] === '\\') before--;
    if ((end - before) % 2 === 1) return end;
  }
}

/**
 * The line on which the text of each cell starts. Jupyter gives each line of a cell its own line of
 * the file, so counting on from there is right too. The text must be valid JSON.
 */
export function sourceLines({value: json, line}: Source): number[] {
  const lines: number[] = [];
  /** The latest key of the notebook, and of the cell. */
  const keys = {1: '', 3: ''};
  let depth = 0;
  let cell = 0;
  let text = '';
  let placed = false;

  for (let at = 0; at < json.length; at++) {
    const char = json[at];
    const inCells = keys[1] === '"cells"';
    if (char === '\n') {
      line++;
    } else if (char === '{' || char === '[') {
      if (++depth === 3 && inCells) [lines[cell], keys[3], placed] = [line, '', false];
    } else if (char === '}' || char === ']') {
      depth--;
    } else if (char === ',') {
      if (depth === 2 && inCells) cell++;
    } else if (char === ':') {
      if (depth === 1 || depth === 3) keys[depth] = text;
    } else if (char === '"') {
      if (inCells && depth >= 3 && keys[3] === '"source"' && !placed)
        [lines[cell], placed] = [line, true];
      const end = stringEnd(json, at);
      text = json.slice(at, end + 1);
      at = end;
    }
  }
  return lines;
}
