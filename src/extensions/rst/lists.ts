/**
 * - A bullet      1. A number      (a) A letter      #. The next number
 */
import type {BlockContent, List, ListItem} from 'mdast';
import {withProps} from '../../base/tree/build.js';
import {aligned, type Cut, isIndented, repeat} from './lines.js';
import {type Construct, placed, type Scope} from './page.js';

function listItem(cut: Cut, scope: Scope): ListItem {
  const children = scope.nested(cut) as BlockContent[];
  const node: ListItem = {type: 'listItem', spread: false, children};
  return placed(node, cut.first, cut.first + cut.lines.length - 1);
}

/** As in docutils, a list is compact when no item has more than a paragraph and a compact list. */
function list(children: ListItem[], start?: number): List {
  const spread = children.some((item) =>
    item.children.some((node, index) =>
      node.type === 'list' ? node.spread : index > 0 && node.type !== 'mystComment',
    ),
  );
  return {type: 'list', ordered: start !== undefined, start, spread, children};
}

export const bullet = /^[-+*•‣⁃](?: +|$)/;

export const bulletList: Construct = (block, at, scope) => {
  const items: ListItem[] = [];
  const end = repeat(block, at, (index) => {
    const marker = bullet.exec(block.lines[index]!)?.[0];
    if (!marker || marker[0] !== block.lines[at]![0]) return undefined;
    const cut = aligned(block, index, marker.length);
    items.push(listItem(cut, scope));
    return cut.end;
  });
  return items.length > 0 ? {nodes: [list(items)], end} : undefined;
};

const romanDigits: Record<string, number> = {i: 1, v: 5, x: 10, l: 50, c: 100, d: 500, m: 1000};

function fromRoman(numeral: string): number {
  const digits = [...numeral.toLowerCase()].map((digit) => romanDigits[digit]!);
  return digits.reduce(
    (sum, digit, at) => sum + (digit < (digits[at + 1] ?? 0) ? -digit : digit),
    0,
  );
}

const fromLetter = (letter: string): number => parseInt(letter, 36) - 9;
const roman = '^m{0,4}(?:c[md]|d?c{0,3})(?:x[cl]|l?x{0,3})(?:i[xv]|v?i{0,3})$';

interface Sequence {
  /** Its name in CSS. */
  style: string;
  pattern: RegExp;
  value(numeral: string): number;
}

const sequences: Sequence[] = [
  {style: 'decimal', pattern: /^(?:\d+|#)$/, value: (text) => (text === '#' ? 1 : Number(text))},
  {style: 'lower-alpha', pattern: /^[a-z]$/, value: fromLetter},
  {style: 'upper-alpha', pattern: /^[A-Z]$/, value: fromLetter},
  {style: 'lower-roman', pattern: new RegExp(roman), value: fromRoman},
  {style: 'upper-roman', pattern: new RegExp(roman.toUpperCase()), value: fromRoman},
];

interface Enumerator {
  numeral: string;
  /** The punctuation around the numeral. */
  format: string;
  width: number;
}

function enumerator(line: string | undefined): Enumerator | undefined {
  const [marker, open, numeral, close] =
    /^(\(?)(\d+|[a-z]+|#)([.)])(?: +|$)/i.exec(line ?? '') ?? [];
  if (!marker || (open && close === '.')) return undefined;
  return {numeral: numeral!, format: open! + close!, width: marker.length};
}

/** A list that starts at `i` has Roman numerals; one that starts at any other letter has letters. */
const sequenceOf = ({numeral}: Enumerator): Sequence | undefined =>
  sequences.find(
    ({style, pattern}) =>
      pattern.test(numeral) && !(/^i$/i.test(numeral) && style.endsWith('alpha')),
  );

function follows(
  next: Enumerator | undefined,
  item: Enumerator,
  {pattern, value}: Sequence,
): boolean {
  if (next?.format !== item.format) return false;
  if (next.numeral === '#' || item.numeral === '#') return next.numeral === '#';
  return pattern.test(next.numeral) && value(next.numeral) === value(item.numeral) + 1;
}

/** Text such as "A. Einstein was" is an item only if the line below it fits a list. */
function fits(below: string | undefined, item: Enumerator, sequence: Sequence): boolean {
  return !below || isIndented(below) || follows(enumerator(below), item, sequence);
}

export const isEnumerated = (line: string): boolean => {
  const item = enumerator(line);
  return !!item && !!sequenceOf(item);
};

export const enumeratedList: Construct = (block, at, scope) => {
  const head = enumerator(block.lines[at]);
  const sequence = head && sequenceOf(head);
  if (!sequence) return undefined;
  const items: ListItem[] = [];
  let previous: Enumerator | undefined;
  const end = repeat(block, at, (index) => {
    const item = enumerator(block.lines[index]);
    if (!item || (previous && !follows(item, previous, sequence))) return undefined;
    if (!fits(block.lines[index + 1], item, sequence)) return undefined;
    const cut = aligned(block, index, item.width);
    items.push(listItem(cut, scope));
    previous = item;
    return cut.end;
  });
  if (items.length === 0) return undefined;
  const node = list(items, sequence.value(head.numeral));
  if (sequence.style !== 'decimal') withProps(node, {style: {listStyleType: sequence.style}});
  return {nodes: [node], end};
};
