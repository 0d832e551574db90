/**
 * - A list at the margin,     1. Each of its items
 *   read without micromark.   2. is one plain paragraph.
 */
import type {List, ListItem} from 'mdast';
import type {PlainBlock, PlainLines} from './plain-lines.js';

/** Whether a line could start an item of a list at the margin, or go on with one. */
export const isListLike = (line: string): boolean =>
  /^(?:[ \t]|(?:[-+*]|\d+[.)])(?![^ \t]))/.test(line);

const plainMarker = /^(?:(\d{1,9})([.)])|([-+*])) {1,4}/;

export function plainList(text: PlainLines, first: number): PlainBlock | undefined {
  const {lines} = text;
  const [, number, delimiter, bullet] = plainMarker.exec(lines[first]!) ?? [];
  if (!delimiter && !bullet) return undefined;
  const children: ListItem[] = [];
  let [next, end, spread] = [first, first, false];
  for (;;) {
    const marker = plainMarker.exec(lines[next] ?? '');
    if (!marker || marker[2] !== delimiter || marker[3] !== bullet) break;
    spread ||= next > end;
    const indent = ' '.repeat(marker[0].length);
    for (end = next + 1; lines[end]?.startsWith(indent);) end++;
    const paragraph = text.paragraph(next, end, indent.length);
    if (!paragraph) return undefined;
    const position = text.span(next, end);
    children.push({
      type: 'listItem',
      spread: false,
      checked: null,
      children: [paragraph],
      position,
    });
    for (next = end; lines[next] === '';) next++;
  }
  // The line after the list may belong to its last item, or be an item in a form that is not plain.
  const after = lines[next];
  if (after && (next === end || isListLike(after))) return undefined;
  const start = number ? Number(number) : null;
  const node: List = {type: 'list', ordered: !!number, start, spread, children};
  return {node: {...node, position: text.span(first, end)}, end};
}
