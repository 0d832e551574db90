/** Working on text line by line, as Sphinx's options do. */
import {limits} from '../../settings/limits.js';
import type {Source} from '../../tree/nodes.js';

export const indentOf = (line: string): number => line.length - line.trimStart().length;

export const isBlank = (line: string): boolean => line.trim() === '';

/** Removes the indent that all lines share. */
export function dedent(lines: string[]): string[] {
  const shared = lines.reduce(
    (least, line) => (isBlank(line) ? least : Math.min(least, indentOf(line))),
    Infinity,
  );
  return lines.map((line) => line.slice(shared));
}

/** Replaces each tab with the spaces up to the next multiple of `width`. */
export function expandTabs(line: string, width: number): string {
  return line
    .split('\t')
    .reduce((done, part) => done + ' '.repeat(width - (done.length % width) || 0) + part);
}

/** Some lines of `source`, the first of which is `offset` lines down. */
export function excerpt(source: Source, offset: number, lines: string[]): Source {
  return {file: source.file, line: source.line + offset, value: lines.join('\n')};
}

export interface LineSelection {
  /** Counted from 1, in the order written. */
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
