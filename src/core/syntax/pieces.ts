/**
 * Parses a long text a piece at a time. micromark's cost for each list, quote and footnote grows with
 * all that came before it, which makes a long page or `list-table` take minutes.
 */
import type {List, Root} from 'mdast';
import type {Point} from 'unist';
import {limits} from '../../base/settings/limits.js';
import type {Content} from '../../base/tree/nodes.js';
import {lineBreaksIn} from '../../base/tree/text.js';
import type {OnLimit} from './guards.js';
import {Lookahead} from './lookahead.js';
import {asWritten, findOversized} from './oversized.js';

type Parse = (piece: string, onLimit: OnLimit) => Root;

/**
 * How many characters to parse at a time: about 500 lines, since short lines can hold more lists and
 * footnotes.
 */
export const pieceSizeOf = (text: string): number =>
  text.length < 4_000
    ? Infinity
    : Math.min(40_000, Math.ceil((500 * text.length) / (lineBreaksIn(text) + 1)));

/** Moves nodes that were parsed from a part of a text to their places in the whole. */
export function shift(nodes: Content[], lines: number, offset: number): void {
  const moved = (point: Point): Point => ({
    ...point,
    line: point.line + lines,
    offset: point.offset! + offset,
  });
  const pending = [...nodes];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.position)
      node.position = {start: moved(node.position.start), end: moved(node.position.end)};
    if ('children' in node) for (const child of node.children) pending.push(child);
  }
}

/**
 * Chooses where a piece ends: before a nearby heading, which is seldom inside a JSX element, or else
 * after a line.
 */
function endOf(source: Lookahead, from: number, size: number): number {
  const heading = source.next('\n\n#', from + size);
  const end = heading < from + size * 1.5 ? heading : source.next('\n', from + size);
  return Math.min(end + 1, source.text.length);
}

const mathOpener = /^[ \t]*(\$\$|\\\[|\\begin\{\w+\*?\})/gm;

/** Whether a block may have a line that opens a formula, which is closed only after `end`. */
function opensMath({type, position}: Content, source: Lookahead, end: number): boolean {
  if (!/^(paragraph|heading|table|listItem|blockquote|(myst|footnote)Definition)$/.test(type))
    return false;
  const start = position!.start.offset!;
  const openers = source.text.slice(start, position!.end.offset).matchAll(mathOpener);
  return [...openers].some(({0: written, 1: opener, index}) => {
    const closer = opener!.replace('[', ']').replace('begin', 'end');
    const at = source.next(closer, start + index + written.length);
    return at >= end && at < Infinity;
  });
}

/**
 * Takes the last block or list item that starts by `lastLine` off `nodes`, with all after it, and gives
 * it. It may have been cut short, and so starts the next piece.
 */
function takeRest(nodes: Content[], lastLine: number): Content | undefined {
  const startsInTime = ({position}: Content, index: number): boolean =>
    index > 0 && position!.start.line <= lastLine;
  for (const [index, node] of [...nodes.entries()].reverse()) {
    const item = node.type === 'list' ? node.children.findLastIndex(startsInTime) : -1;
    if (item > 0) {
      nodes.length = index + 1;
      return (node as List).children.splice(item)[0];
    }
    if (startsInTime(node, index) && node.position!.start.column === 1)
      return nodes.splice(index)[0];
  }
  return undefined;
}

/** Whether a node ends in a paragraph that is too long to keep in memory as tokens. */
function isEndless(node: Content): boolean {
  let last: Content | undefined = node;
  while (last && last.type !== 'paragraph')
    last = 'children' in last ? last.children.at(-1) : undefined;
  return !!last && last.position!.end.line - last.position!.start.line >= limits.paragraphLines;
}

function join(list: List, rest: List): void {
  for (const item of rest.children) list.children.push(item);
  list.spread ||= rest.spread;
  list.position!.end = rest.position!.end;
}

/** Parses the text in pieces of about `usualSize` characters. A piece grows until it has a place to cut at. */
export function parseInPieces(
  text: string,
  usualSize: number,
  parse: Parse,
  onLimit: OnLimit,
): Root {
  const source = new Lookahead(text);
  const children: Content[] = [];
  let [offset, lines, size, isInList] = [0, 0, usualSize, false];
  while (offset < text.length) {
    const end = endOf(source, offset, size);
    const passed: [message: string, line: number][] = [];
    let nodes: Content[];
    try {
      nodes = parse(text.slice(offset, end), (why, line) =>
        passed.push([why, line + lines]),
      ).children;
    } catch {
      // MDX throws at an element that is cut in two. A real fault gets its line from the whole text.
      if (end === text.length) return parse(text, onLimit);
      size *= 2;
      continue;
    }
    if (offset > 0) shift(nodes, lines, offset);

    const blocks = nodes.flatMap((node): Content[] =>
      node.type === 'list' ? node.children : [node],
    );
    const sure =
      blocks.find((node) => opensMath(node, source, end))?.position!.start.line ?? Infinity;
    // A smaller piece may not pass the limit that this one did, so the cut goes before it if it can.
    const limited = Math.min(...passed.map(([, line]) => line));
    const next =
      (limited < sure ? takeRest(nodes, limited) : undefined) ??
      (end < text.length ? takeRest(nodes, sure) : undefined);
    if (!next && end < text.length) {
      const open = nodes.at(-1);
      const oversized = open && findOversized(open, source);
      if (oversized) {
        const {line, offset: start} = open.position!.start;
        const written = text.slice(start, oversized.end);
        onLimit(`more than ${oversized.excess}; it is shown as it is written`, line);
        children.push(...nodes.slice(0, -1), asWritten(written));
        [offset, lines, size, isInList] = [
          oversized.end,
          line - 1 + lineBreaksIn(written),
          usualSize,
          false,
        ];
        continue;
      }
      if (!open || !isEndless(open)) {
        size *= 4;
        continue;
      }
      const why = `more than ${limits.paragraphLines} lines without a blank one; they are read in parts`;
      passed.push([why, open.position!.start.line]);
    }

    const {line = lines + lineBreaksIn(text.slice(offset, end)) + 1, offset: start} =
      next?.position!.start ?? {};
    for (const [why, at] of passed) if (!next || at < line) onLimit(why, at);
    if (isInList && nodes[0]?.type === 'list') join(children.at(-1) as List, nodes.shift() as List);
    for (const node of nodes) children.push(node);
    offset = next ? text.lastIndexOf('\n', start) + 1 : end;
    [lines, size, isInList] = [line - 1, usualSize, next?.type === 'listItem'];
  }
  return {type: 'root', children};
}
