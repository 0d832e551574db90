/** Reads the commonest blocks without micromark, when they stand at the margin in their plainest form. */
import type {Heading} from 'mdast';
import type {Point} from 'unist';
import type {Settings} from '../../base/declarations.js';
import type {Content} from '../../base/tree/nodes.js';
import {fenceOpener, type FenceMarker} from './fence.js';
import {targetIn} from './lines.js';
import {plainInlines} from './plain-inlines.js';
import type {OpenBlock} from './raw-block.js';

/** A block, and the index of the line after it. It has no node when it is for micromark to read. */
export interface PlainBlock {
  node?: Content;
  end: number;
}

/** A line that starts no other block, and has no space at its end. MDX has `import` and `export`. */
const proseLine = /^(?!import\b|export\b)(?:[\p{L}"']|`[^`]|\*\*?\p{L}).*(?<!\s)$/su;

/** A formula or comment that starts above a fence may end inside it. */
const mayEndOther = /\$\$|\\\]|\\end\{|-->|\0/;

/** Longer paragraphs go to micromark, which has the limits. */
const longest = 3_000;

export class PlainBlocks {
  readonly lines: string[];
  /** The offset at which each line starts. */
  readonly starts: number[] = [];

  constructor(
    text: string,
    private readonly settings: Settings,
    private readonly mdx: boolean,
  ) {
    this.lines = text.split('\n');
    let offset = 0;
    for (const line of this.lines) {
      this.starts.push(offset);
      offset += line.length + 1;
    }
  }

  /** The block that starts on a line. `isFresh` says that no paragraph or table is open above it. */
  at(index: number, isFresh: boolean): PlainBlock | undefined {
    const line = this.lines[index]!;
    if (/^(?:```|~~~|:::)/.test(line)) return this.fence(index);
    if (!isFresh) return undefined;
    if (line[0] === '#') return this.heading(index);
    return line[0] === '(' ? this.placed(targetIn(line), index, index + 1) : this.paragraph(index);
  }

  private point(index: number, column: number): Point {
    return {line: index + 1, column: column + 1, offset: this.starts[index]! + column};
  }

  private placed(node: Content | undefined, first: number, end: number): PlainBlock | undefined {
    if (!node) return undefined;
    node.position = {
      start: this.point(first, 0),
      end: this.point(end - 1, this.lines[end - 1]!.length),
    };
    return {node, end};
  }

  private heading(index: number): PlainBlock | undefined {
    const [, marks, title] = /^(#{1,6}) (\S.*)(?<![\s#])$/s.exec(this.lines[index]!) ?? [];
    if (!marks || !title || title.length > longest) return undefined;
    const children = plainInlines(title, (at) => this.point(index, marks.length + 1 + at));
    return this.placed(
      children && {type: 'heading', depth: marks.length as Heading['depth'], children},
      index,
      index + 1,
    );
  }

  private paragraph(first: number): PlainBlock | undefined {
    const {lines, starts} = this;
    let end = first;
    for (; lines[end]; end++) {
      if (
        !proseLine.test(lines[end]!) ||
        starts[end]! + lines[end]!.length - starts[first]! > longest
      )
        return undefined;
    }
    let index = first;
    const children = plainInlines(lines.slice(first, end).join('\n'), (at) => {
      const offset = starts[first]! + at;
      while (index + 1 < end && offset >= starts[index + 1]!) index++;
      return this.point(index, offset - starts[index]!);
    });
    return this.placed(children && {type: 'paragraph', children}, first, end);
  }

  private fence(first: number): PlainBlock | undefined {
    const {lines} = this;
    const opening = lines[first]!;
    const block =
      fenceOpener(opening[0] as FenceMarker, this.settings, this.mdx)(opening) ??
      codeOpenedBy(opening, this.mdx);
    if (!block) return undefined;
    let end = first + 1;
    while (end < lines.length && !block.closes(lines[end]!, 0)) end++;
    // A fence that is never closed takes all the rest.
    if (end === lines.length) return {end};
    const inside = lines.slice(first + 1, ++end);
    const isPlain = !opening.includes('\0') && !inside.some((line) => mayEndOther.test(line));
    return (isPlain && this.placed(block.finish(inside, true), first, end)) || {end};
  }
}

/** CommonMark's fenced code. In MDX, its closing fence may have any indent. */
function codeOpenedBy(line: string, mdx: boolean): OpenBlock | undefined {
  const [, marks, info = ''] = /^(`{3,}(?!.*`)|~{3,})[ \t]*(.*)$/s.exec(line) ?? [];
  if (!marks) return undefined;
  const closer = new RegExp(`^${mdx ? '[ \\t]*' : ' {0,3}'}${marks}${marks[0]}*[ \\t]*$`);
  return {
    closes: (text) => closer.test(text),
    finish(lines) {
      if (/[\\&\t]| $/.test(info)) return undefined;
      const [, lang = null, meta = null] = /^([^ ]+)(?: +(.+))?$/s.exec(info) ?? [];
      return {type: 'code', lang, meta, value: lines.slice(0, -1).join('\n')};
    },
  };
}
