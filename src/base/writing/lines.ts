/** Lines that remember where they were written, so that text can be rearranged and still be traced. */
import type {Origin} from '../tree/nodes.js';
import {indentOf, isBlank} from '../tree/text.js';

export interface Line extends Origin {
  text: string;
}

/** A new line, which counts as standing at `place`. */
export const lineAt = ({file, line}: Origin, text = ''): Line => ({file, line, text});

export const linesAt = (place: Origin, text: string): Line[] =>
  text.split('\n').map((one) => lineAt(place, one));

export const textOf = (lines: Line[]): string => lines.map(({text}) => text).join('\n');

export const hasText = (line: Line): boolean => !isBlank(line.text);

export const indent = (lines: Line[], width: number): Line[] =>
  lines.map((line) => lineAt(line, hasText(line) ? ' '.repeat(width) + line.text : ''));

/** Removes the indent that all lines share. */
export function outdent(lines: Line[]): Line[] {
  const shared = lines
    .filter(hasText)
    .reduce((least, {text}) => Math.min(least, indentOf(text)), Infinity);
  return lines.map((line) => lineAt(line, line.text.slice(shared)));
}

/** Without blank lines at either end. */
export const trimmed = (lines: Line[]): Line[] =>
  lines.slice(Math.max(0, lines.findIndex(hasText)), lines.findLastIndex(hasText) + 1);

/** Puts `marker` before the first line, and aligns the others with what follows it. */
export function hang(place: Origin, marker: string, [first, ...rest]: Line[]): Line[] {
  const opening = lineAt(first ?? place, `${marker}${first?.text ?? ''}`.trimEnd());
  return [opening, ...indent(rest, marker.length)];
}

/** The blocks that have any text, with one blank line between each two. */
export const stacked = (blocks: Line[][]): Line[] =>
  blocks
    .map(trimmed)
    .filter((block) => block.length > 0)
    .flatMap((block, index) => (index > 0 ? [lineAt(block[0]!), ...block] : block));

/** Each line that is indented no deeper than the first, with the deeper lines below it. */
export function outlined(lines: Line[]): {head: Line; rest: Line[]}[] {
  const items: {head: Line; rest: Line[]}[] = [];
  for (const line of trimmed(lines)) {
    const last = items.at(-1);
    const isBelow = last && (!hasText(line) || indentOf(line.text) > indentOf(last.head.text));
    if (isBelow) last.rest.push(line);
    else items.push({head: line, rest: []});
  }
  return items.map(({head, rest}) => ({head, rest: outdent(rest)}));
}
