/** The lines of a text that the shortcut reads, and the places in them. */
import type {Paragraph} from 'mdast';
import type {Point, Position} from 'unist';
import type {Content, Inline} from '../../base/tree/nodes.js';
import {plainInlines} from './plain-inlines.js';

/** A block, and the index of the line after it. It has no node when it is for micromark to read. */
export interface PlainBlock {
  node?: Content;
  end: number;
}

/** A line that starts no other block, and has no space at its end. MDX has `import` and `export`. */
const proseLine = new RegExp(
  `^(?!import\\b|export\\b)(?:${[
    String.raw`[\p{L}"'[]`,
    String.raw`\x60\x60?[^\x60]`,
    String.raw`\*\*?\p{L}`,
    String.raw`\{[\w:+-]+\}\x60`,
    String.raw`\((?!.*=$)`,
    String.raw`\d+(?:\.\d|[\p{L} ])`,
  ].join('|')}).*(?<!\\s)$`,
  'su',
);

/** Longer paragraphs and rows go to micromark, which has the limits. */
export const longest = 3_000;

export class PlainLines {
  readonly lines: string[];
  /** The offset at which each line starts. */
  readonly starts: number[] = [];

  constructor(text: string) {
    this.lines = text.split('\n');
    let offset = 0;
    for (const line of this.lines) {
      this.starts.push(offset);
      offset += line.length + 1;
    }
  }

  point(index: number, column: number): Point {
    return {line: index + 1, column: column + 1, offset: this.starts[index]! + column};
  }

  /** The place from a column of the line `first` to the end of the line before `end`. */
  span(first: number, end: number, column = 0): Position {
    return {
      start: this.point(first, column),
      end: this.point(end - 1, this.lines[end - 1]!.length),
    };
  }

  /** The inline nodes of a part of a line, which starts at `column`. */
  inlines(text: string, index: number, column: number): Inline[] | undefined {
    return plainInlines(text, (at) => this.point(index, column + at));
  }

  /** Reads some lines as one paragraph, without the first `indent` characters of each. */
  paragraph(first: number, end: number, indent = 0): Paragraph | undefined {
    if (this.starts[end - 1]! + this.lines[end - 1]!.length - this.starts[first]! > longest)
      return undefined;
    const own = this.lines.slice(first, end).map((line) => line.slice(indent));
    if (!own.every((line) => proseLine.test(line))) return undefined;
    let [row, start] = [0, 0];
    const children = plainInlines(own.join('\n'), (at) => {
      while (at > start + own[row]!.length) start += own[row++]!.length + 1;
      return this.point(first + row, indent + at - start);
    });
    // To micromark, text that ends with a line ends before the indent of the next.
    for (const {type, position} of indent > 0 ? (children ?? []) : []) {
      const {line, column} = position!.end;
      if (type === 'text' && column === indent + 1) position!.end = this.point(line - 1, 0);
    }
    return children && {type: 'paragraph', children, position: this.span(first, end, indent)};
  }
}
