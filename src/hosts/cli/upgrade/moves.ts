/** Plans the edits to one page, and keeps only those that the parser shows to change no meaning. */
import {expandTabs} from '../../../base/tree/text.js';
import {outlineOf, type Admonition} from './outline.js';

/** Moves the text between the offsets `start` and `end` to the offset `to`, with `lead` before it. */
export interface Move {
  /** Where the space before the text starts and the space after it ends. */
  cut: [from: number, to: number];
  start: number;
  end: number;
  to: number;
  lead: string;
}

export interface Plan {
  moves: Move[];
  /** The lines, from 1, whose text cannot be moved without changing the page. */
  stuck: number[];
}

/** How text is written in its file: as it is, or inside JSON strings. */
export interface Carrier {
  offsetOf(index: number): number;
  encode(text: string): string;
}

export const plainText: Carrier = {offsetOf: (index) => index, encode: (text) => text};

export interface Splice {
  from: number;
  to: number;
  text: string;
}

/** The moved text is copied from the file, so that it keeps its escapes. */
export function splicesOf(file: string, moves: Move[], {offsetOf, encode}: Carrier): Splice[] {
  return moves.flatMap(({cut, start, end, to, lead}) => [
    {from: offsetOf(cut[0]), to: offsetOf(cut[1]), text: ''},
    {
      from: offsetOf(to),
      to: offsetOf(to),
      text: encode(lead) + file.slice(offsetOf(start), offsetOf(end)),
    },
  ]);
}

export function applySplices(file: string, splices: Splice[]): string {
  let [result, at] = ['', 0];
  for (const {from, to, text} of splices.toSorted((a, b) => a.from - b.from)) {
    result += file.slice(at, from) + text;
    at = to;
  }
  return result + file.slice(at);
}

interface Line {
  start: number;
  text: string;
  end: string;
}

const linesOf = (page: string): Line[] =>
  [...page.matchAll(/([^\r\n]*)(\r\n?|\n|$)/g)].map(({index, 1: text, 2: end}) => ({
    start: index,
    text: text!,
    end: end!,
  }));

/**
 * The indentation that continues these markers. A footnote takes four columns, however long its
 * label, and a quote one space.
 */
const indentUnder = (markers: string): string =>
  markers
    .replace(/>(?=[^\s>])/g, '> ')
    .replace(/\[\^[^\]]+\]:[ \t]*/g, '    ')
    .replace(/[^>\t]/g, ' ');

/** The ways to move one admonition's text, which differ in how the new line is indented. */
function waysToMove({name, opening, beforeBody, last}: Admonition, lines: Line[]): Move[] {
  const line = lines[opening]!;
  const fence = new RegExp(`(?<![\`~:])(?:\`{3,}|~{3,}|:{3,})\\s*\\{\\s*${name}\\s*\\}`).exec(
    line.text,
  );
  if (!fence) return [];
  const cut = fence.index + fence[0].length;
  const text = line.text.slice(cut).trim();
  const start = line.start + line.text.indexOf(text, cut);
  const lineEnd = line.end || lines[opening - 1]?.end || '\n';
  const above = lines[beforeBody]!;
  const markers = line.text.slice(0, fence.index).replace('\uFEFF', '');
  const indents = [
    // A tab may end at another column once a space has been put before it.
    ...[markers, expandTabs(markers, 4)].map(indentUnder),
    ...[last, opening + 1].map((other) => /^[ \t>]*/.exec(lines[other]?.text ?? '')![0]),
  ];
  const looksLikeOption = /^(:|---)/.test(text);
  return [...new Set(indents)].map((indent) => ({
    cut: [line.start + cut, line.start + line.text.length],
    start,
    end: start + text.length,
    to: above.start + above.text.length,
    lead: (looksLikeOption ? lineEnd + indent.trimEnd() : '') + lineEnd + indent,
  }));
}

/** Each check reads the whole page again, so a page full of hard cases gets only this many. */
const mostChecks = 200;

export function planMoves(page: string, isMdx: boolean): Plan {
  const plan: Plan = {moves: [], stuck: []};
  if (!/(?:```|~~~|:::)[ \t]*\{[ \t\w]+\}[ \t]*\S/.test(page)) return plan;
  const {admonitions, meaning} = outlineOf(page, isMdx);
  const lines = linesOf(page);
  let checks = 0;

  function tryAll(moves: Move[]): boolean {
    if (checks++ >= mostChecks) return false;
    const all = [...plan.moves, ...moves];
    const isSame =
      outlineOf(applySplices(page, splicesOf(page, all, plainText)), isMdx).meaning === meaning;
    if (isSame) plan.moves = all;
    return isSame;
  }

  function settle(group: Admonition[]): void {
    const ways = group.map((admonition) => waysToMove(admonition, lines));
    if (group.length === 1) {
      if (!ways[0]!.some((move) => tryAll([move]))) plan.stuck.push(group[0]!.opening + 1);
    } else if (!ways.every(([first]) => first) || !tryAll(ways.map(([first]) => first!))) {
      settle(group.slice(0, group.length >> 1));
      settle(group.slice(group.length >> 1));
    }
  }

  if (admonitions.length > 0) settle(admonitions);
  return plan;
}
