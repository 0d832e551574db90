/**
 * Parses a long text a piece at a time. micromark's cost for each list, quote and footnote grows with
 * all that came before it, which makes a page of some megabytes take minutes.
 */
import type {Root} from 'mdast';
import type {Point} from 'unist';
import type {Content} from '../tree/nodes.js';

/** Characters in a piece: about 1,500 lines, since short lines can hold more lists and footnotes. */
export const pieceSizeOf = (text: string): number =>
  text.length < 6_000
    ? Infinity
    : Math.min(40_000, Math.ceil((1_500 * text.length) / text.split('\n').length));

function shift(nodes: Content[], lines: number, offset: number): void {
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

/** `parse` is also told how many lines stand above its piece. */
export function parseInPieces(text: string, parse: (piece: string, lines: number) => Root): Root {
  const children: Content[] = [];
  const pieceSize = pieceSizeOf(text);
  // Blocks that end this near the end of a piece may be cut short, and are parsed again with the next.
  const margin = pieceSize / 10;
  let [offset, lines, size] = [0, 0, pieceSize];
  while (offset < text.length) {
    const piece = text.slice(offset, offset + size);
    const nodes = parse(piece, lines).children;
    const isLast = offset + size >= text.length;
    const next = isLast
      ? undefined
      : nodes.findLast(
          ({position}) => position!.start.column === 1 && position!.start.offset! < size - margin,
        );
    if (!isLast && (!next || next === nodes[0])) {
      size *= 4;
      continue;
    }
    const {line, offset: length = 0} = next?.position!.start ?? {line: 1, offset: size};
    const whole = next ? nodes.slice(0, nodes.indexOf(next)) : nodes;
    if (offset > 0) shift(whole, lines, offset);
    for (const node of whole) children.push(node);
    [offset, lines, size] = [offset + length, lines + line - 1, pieceSize];
  }
  return {type: 'root', children};
}
