/** Finds a block that is too large to parse, by looking for its end without parsing it. */
import {limits} from '../../base/settings/limits.js';
import {element} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import {hasMore} from '../../base/tree/text.js';
import type {Lookahead} from './lookahead.js';

export interface Oversized {
  /** The offset just after the block. */
  end: number;
  /** What it has too much of, for the warning. */
  excess: string;
}

/** A line that starts a new block at the margin, after a blank one. */
const nextBlock = /\n[ \t]*\n(?=[^\s>])/g;

function endOf({type, position}: Content, source: Lookahead): number {
  const start = position!.start.offset!;
  if (type === 'table') return source.endOfParagraph(start);
  const lineAfter =
    type === 'list'
      ? new RegExp(`\\n {0,${position!.start.column - 1}}\\S`, 'g')
      : /\n(?! {0,3}>)/g;
  if (type === 'list' || type === 'blockquote')
    return source.match(lineAfter, start)?.index ?? source.text.length;
  const [fence] = source.match(/`{3,}|~{3,}|:{3,}/y, start) ?? [];
  if (!fence) return Math.min(source.next(nextBlock, start), source.text.length);
  const closer = source.match(new RegExp(`\\n {0,3}${fence}${fence[0]}*[ \\t]*$`, 'gm'), start);
  return closer ? closer.index + closer[0].length : source.text.length;
}

/** `open` is a block that a piece of the text ends in the middle of. */
export function findOversized(open: Content, source: Lookahead): Oversized | undefined {
  const start = open.position!.start.offset!;
  const end = endOf(open, source);
  const {text} = source;
  if (open.type === 'table' && hasMore(text, '|', limits.tableCells, start, end))
    return {end, excess: `${limits.tableCells} cells in one table`};
  if (hasMore(text, '\n', limits.blockLines, start, end))
    return {end, excess: `${limits.blockLines} lines in one block`};
  const isContainer = open.type === 'list' || open.type === 'blockquote';
  const isLong = isContainer && hasMore(text, '\n', limits.containedLines, start, end);
  // Fenced lines do not count towards that limit, and only parsing can tell which those are.
  if (isLong && !/```|~~~|:::/.test(text.slice(start, end)))
    return {end, excess: `${limits.containedLines} lines in one list item or quote`};
  return undefined;
}

/** Shows text that is past a limit. A code block would cost the build an element for each line. */
export const asWritten = (text: string): Content => element('pre', {}, text);
