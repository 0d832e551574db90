import type {Warn} from '../warnings/types.js';
import {statOf} from './paths.js';

/** The message for something that has more than `most` bytes or characters. `what` is its kind, with an article. */
export const sizeMessage = (what: string, most: number): string =>
  `${what} may have at most ${most / 1e6} MB`;

/** Says whether a file is small enough to read, and warns if it is not. It does not open the file. */
export function checkSize(file: string, what: string, most: number, warn: Warn): boolean {
  if ((statOf(file)?.size ?? 0) <= most) return true;
  warn('limit', `${sizeMessage(what, most)}; this one is not read`, {file, line: 1});
  return false;
}
