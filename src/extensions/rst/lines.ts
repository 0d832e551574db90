/** Lines and their indentation, which is all the structure that reStructuredText has. */
import {eastAsianWidth} from 'get-east-asian-width';
import {expandTabs} from '../../base/tree/text.js';

/** Consecutive lines without trailing space, less the indentation of what encloses them. */
export interface Block {
  lines: string[];
  /** The number of the first line. */
  first: number;
}

/** A block, with the index of the line after it in the block that it was cut from. */
export interface Cut extends Block {
  end: number;
}

export function toBlock(text: string): Block {
  const lines = text.replace(/[\v\f\u2028\u2029]/g, ' ').split(/\r\n?|\n/);
  return {lines: lines.map((line) => expandTabs(line.trimEnd(), 8)), first: 1};
}

export const isIndented = (line: string | undefined): boolean => line?.[0] === ' ';

export const indentOf = (line: string): number => line.search(/[^ ]/);

/** The index of the first line from `at` on for which `test` fails. */
export function skipWhile(lines: string[], at: number, test: (line: string) => boolean): number {
  while (at < lines.length && test(lines[at]!)) at++;
  return at;
}

export const skipBlank = (lines: string[], at: number): number =>
  skipWhile(lines, at, (line) => line === '');

export function dedent(lines: string[]): string[] {
  const least = lines.reduce((min, line) => (line ? Math.min(min, indentOf(line)) : min), Infinity);
  return lines.map((line) => line.slice(least));
}

function endOfIndented(lines: string[], at: number, indent: number): number {
  let end = skipWhile(lines, at, (line) => line === '' || indentOf(line) >= indent);
  while (end > at && lines[end - 1] === '') end--;
  return end;
}

/** The indented lines from `at` on. */
export function indented({lines, first}: Block, at: number): Cut {
  const end = endOfIndented(lines, at, 1);
  return {lines: dedent(lines.slice(at, end)), first: first + at, end};
}

/** What follows a marker of `width` characters, with the lines below it however far indented. */
export function hanging(block: Block, at: number, width: number): Cut {
  const {lines, end} = indented(block, at + 1);
  return {lines: [block.lines[at]!.slice(width), ...lines], first: block.first + at, end};
}

/** What follows a list's marker, with the lines below that are indented at least as far. */
export function aligned(block: Block, at: number, width: number): Cut {
  if (block.lines[at]!.length <= width) return hanging(block, at, width);
  const end = endOfIndented(block.lines, at + 1, width);
  const lines = block.lines.slice(at, end).map((line) => line.slice(width));
  return {lines, first: block.first + at, end};
}

/** Reads items for as long as `item` finds one, with or without blank lines between them. */
export function repeat(block: Block, at: number, item: (at: number) => number | undefined): number {
  let end = at;
  while (at < block.lines.length) {
    const next = item(at);
    if (next === undefined) break;
    end = next;
    at = skipBlank(block.lines, end);
  }
  return end;
}

/** A line as a terminal shows it: a wide character is followed by an empty column. */
export function columnsOf(line: string): string[] {
  if (/^[ -~]*$/.test(line)) return line.split('');
  const columns: string[] = [];
  for (const character of line) {
    if (columns.length > 0 && /\p{Diacritic}/u.test(character) && /\p{Mn}/u.test(character)) {
      columns[columns.length - 1] += character;
    } else {
      columns.push(character);
      if (eastAsianWidth(character.codePointAt(0)!) === 2) columns.push('');
    }
  }
  return columns;
}
