/** The lists of lines in options such as `lines` and `emphasize-lines`. */
import {limits} from '../../base/settings/limits.js';

export interface LineSelection {
  /** The line numbers count from 1, and are in the order in which they were written. */
  numbers: number[];
  /** Whether lines past the end were asked for. They are left out. */
  overshoots: boolean;
}

/** Reads a list such as `1,3-5,9-` for a text of `total` lines. Throws when it is not one. */
export function selectLines(list: string, total: number): LineSelection {
  const selection: LineSelection = {numbers: [], overshoots: false};
  for (const part of list.replace(/,\s*$/, '').split(',')) {
    const [from = '', to = from, ...more] = part.split('-').map((end) => end.trim());
    const first = Number(from || 1);
    const last = to ? Number(to) : Math.max(first, total);
    if (more.length > 0 || !/^\d+$/.test(from + to) || first < 1 || first > last) {
      throw new Error(`"${list}" is not a list of lines such as "1,3-5"`);
    }
    selection.overshoots ||= last > total;
    for (let line = first; line <= Math.min(last, total); line++) selection.numbers.push(line);
    if (selection.numbers.length > total * limits.lineRepeats) {
      throw new Error(`the list has each line more than ${limits.lineRepeats} times`);
    }
  }
  return selection;
}
