/** Blocks that are past a limit, which are shown as they are written. */
import {limits} from '../../base/settings/limits.js';
import {element} from '../../base/tree/build.js';
import {isIndented, type Block} from './lines.js';
import type {Match, Scope} from './page.js';

/** `excess` says what the lines from `at` to `end` have too much of. */
function asWritten(block: Block, at: number, end: number, excess: string, scope: Scope): Match {
  const message = `more than ${excess}; it is shown as it is written`;
  scope.page.warn('limit', message, scope.origin(block.first + at));
  return {nodes: [element('pre', {}, block.lines.slice(at, end).join('\n'))], end, abuts: true};
}

/** The index of the next line that starts at the margin below a blank one. */
export function endOfStretch(lines: string[], at: number): number {
  let end = at + 1;
  while (end < lines.length && (lines[end - 1] || !lines[end] || isIndented(lines[end]))) end++;
  return end;
}

export const tooManyLines = (block: Block, at: number, end: number, scope: Scope): Match =>
  asWritten(block, at, end, `${limits.blockLines} lines in one block`, scope);

export const tooManyCells = (block: Block, at: number, end: number, scope: Scope): Match =>
  asWritten(block, at, end, `${limits.tableCells} cells in one table`, scope);
