/** Working on text before it is parsed. */
import type {Source} from './nodes.js';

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

export function lineBreaksIn(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** Whether a character occurs more than `most` times between two offsets. */
export function hasMore(
  text: string,
  mark: string,
  most: number,
  start = 0,
  end = text.length,
): boolean {
  let at = start - 1;
  for (let count = 0; count <= most; count++) {
    at = text.indexOf(mark, at + 1);
    if (at < 0 || at >= end) return false;
  }
  return true;
}

/** Joins the lines of a long URL or path that the writer has broken. */
export const unbroken = (text: string): string => text.trim().replace(/\s*\n\s*/g, '');

/** The character for a code as docutils writes it, such as `59`, `0x3b` or `U+003B`. Throws at one too large. */
export function fromCode(code: string): string | undefined {
  const [, decimal, hex] = /^(?:(\d+)|(?:0x|\\?x|U\+?|\\u|&#x)([\da-f]+);?)$/i.exec(code) ?? [];
  if (!decimal && !hex) return undefined;
  const point = hex ? parseInt(hex, 16) : Number(decimal);
  if (point > 0x10ffff) throw new Error(`"${code}" is not a Unicode character`);
  return String.fromCodePoint(point);
}

/** Calls `visit` for each character outside quotes, with the number of brackets around it. */
function scan(
  text: string,
  visit: (character: string, index: number, depth: number) => void,
): void {
  let depth = 0;
  for (const {0: part, index} of text.matchAll(/"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?|[^]/g)) {
    if (')]}'.includes(part)) depth--;
    if (part.length === 1) visit(part, index, depth);
    if ('([{'.includes(part)) depth++;
  }
}

/** Splits at each `separator` that is in no brackets or quotes. */
export function splitOutside(text: string, separator: string): string[] {
  const parts: string[] = [];
  let start = 0;
  scan(text, (character, index, depth) => {
    if (character !== separator || depth !== 0) return;
    parts.push(text.slice(start, index));
    start = index + 1;
  });
  return [...parts, text.slice(start)];
}

/** The line of the file on which a line of the text, counted from 1, stands. */
export const lineInFile = ({line, lines}: Omit<Source, 'value'>, inText: number): number =>
  lines?.[Math.min(inText, lines.length) - 1] ?? line + inText - 1;
