/** Reads the commonest blocks without micromark, when they stand at the margin in their plainest form. */
import type {Heading} from 'mdast';
import type {Settings} from '../../base/declarations.js';
import type {Content} from '../../base/tree/nodes.js';
import {fenceOpener, type FenceMarker} from './fence.js';
import {targetIn} from './lines.js';
import {longest, PlainLines, type PlainBlock} from './plain-lines.js';
import {isListLike, plainList} from './plain-list.js';
import {plainTable} from './plain-table.js';
import type {OpenBlock} from './raw-block.js';

/** A formula or comment that starts above a fence may end inside it. */
const mayEndOther = /\$\$|\\\]|\\end\{|-->|\0/;

/** What the lines above a block leave open. */
export interface Above {
  /** No paragraph or table is open. */
  isFresh: boolean;
  /** A list may be open, to which an item here would belong. */
  mayBeInList: boolean;
}

export class PlainBlocks extends PlainLines {
  constructor(
    text: string,
    private readonly settings: Settings,
    private readonly mdx: boolean,
  ) {
    super(text);
  }

  /** The block that starts on a line. */
  at(index: number, {isFresh, mayBeInList}: Above): PlainBlock | undefined {
    const line = this.lines[index]!;
    if (/^(?:```|~~~|:::)/.test(line)) return this.fence(index);
    if (!isFresh) return undefined;
    if (line[0] === '#') return this.heading(index);
    const target = line[0] === '(' && targetIn(line);
    if (target) return this.placed(target, index, index + 1);
    if (line[0] === '|') return plainTable(this, index);
    if (isListLike(line)) return mayBeInList ? undefined : plainList(this, index);
    let end = index;
    while (this.lines[end] && this.starts[end]! - this.starts[index]! <= 2 * longest) end++;
    const node = this.paragraph(index, end);
    return node && {node, end};
  }

  private placed(node: Content | undefined, first: number, end: number): PlainBlock | undefined {
    if (!node) return undefined;
    node.position = this.span(first, end);
    return {node, end};
  }

  private heading(index: number): PlainBlock | undefined {
    const [, marks, title] = /^(#{1,6}) (\S.*)(?<![\s#])$/s.exec(this.lines[index]!) ?? [];
    if (!marks || !title || title.length > longest) return undefined;
    const children = this.inlines(title, index, marks.length + 1);
    return this.placed(
      children && {type: 'heading', depth: marks.length as Heading['depth'], children},
      index,
      index + 1,
    );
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
