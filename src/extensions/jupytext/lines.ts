/** What the readers of all of jupytext's formats share. */
import {literalPattern} from '../../base/tree/names.js';
import type {Metadata} from '../notebooks/index.js';

/** A cell as a reader finds it. */
export interface Part {
  type: 'markdown' | 'code' | 'raw';
  lines: string[];
  /** Which line of the file its first line is, counted from 0. */
  at: number;
  metadata: Metadata;
  /** The language that its fence or marker names. */
  language?: string;
}

export const isBlank = (line: string | undefined): boolean => line?.trim() === '';

/** The index of the first line from `from` that passes the test, or else the number of lines. */
export function findFrom(
  lines: string[],
  from: number,
  test: (line: string, index: number) => boolean,
): number {
  let index = from;
  while (index < lines.length && !test(lines[index]!, index)) index++;
  return index;
}

export const uncomment = (line: string, comment: string): string =>
  line.startsWith(comment) ? line.slice(comment.length).replace(/^ /, '') : line;

/** For each line of a script, whether it starts inside a triple-quoted string, where no marker counts. */
export function quotedLines(lines: string[], comment: string): boolean[] {
  const token = new RegExp(
    String.raw`\\.|"""|'''|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|${literalPattern(comment)}.*`,
    'g',
  );
  let open: string | undefined;
  return lines.map((line) => {
    const isQuoted = open !== undefined;
    for (let at = 0; at < line.length;) {
      const pattern = open ? /\\.|"""|'''/g : token;
      pattern.lastIndex = at;
      const found = pattern.exec(line)?.[0];
      if (!found) break;
      if (found === open) open = undefined;
      else if (found === '"""' || found === "'''") open ??= found;
      at = pattern.lastIndex;
    }
    return isQuoted;
  });
}
