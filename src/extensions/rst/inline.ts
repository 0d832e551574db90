/** Inline markup. It never nests, and counts only between the characters that docutils allows. */
import {element, inlineCode, target, text} from '../../base/tree/build.js';
import {squeeze} from '../../base/tree/names.js';
import type {Inline} from '../../base/tree/nodes.js';
import {
  dropEscapes,
  isPair,
  markEscapes,
  markupEnd,
  markupStart,
  matchAt,
  restoreEscapes,
  simpleName,
  startOfName,
} from './characters.js';
import {noteLabel, noteReference} from './footnotes.js';
import {phraseReference, role} from './interpreted.js';
import {readName, withBareLinks} from './links.js';
import {placed, type Scope} from './page.js';

interface Span {
  start: number;
  end: number;
  nodes: Inline[];
}

const closing = (pattern: string): RegExp => new RegExp(pattern + markupEnd, 'gu');

const closers = {
  '**': closing(String.raw`(?<![\s\0])\*\*`),
  '*': closing(String.raw`(?<![\s\0])\*`),
  '``': closing('(?<!\\s)``'),
  '`': closing(`(?<!(?<!\\0)[\\s\\0])\`(?::(?<role>${simpleName}):)?(?<suffix>__?)?`),
  '_`': closing('(?<![\\s\\0])`'),
  '|': closing(String.raw`(?<![\s\0])\|(?<suffix>__?)?`),
};
type Opener = keyof typeof closers;

const special = /[*`|_[]/g;
const opener = /(?:\*\*|\*(?!\*)|``|`(?!`)|_`|\|(?!\|))(?=\S)/y;
const start = new RegExp(markupStart, 'uy');
const underscores = new RegExp(`__?${markupEnd}`, 'uy');
const note = new RegExp(String.raw`\[(${noteLabel})\]_${markupEnd}`, 'uy');

class Scanner {
  /** Where the text that is not yet part of a node starts. */
  private from = 0;
  private counted = 0;
  /** Openers that are known to have no closer, so that none is looked for twice. */
  private unclosed = new Set<Opener>();

  constructor(
    private text: string,
    private line: number,
    private scope: Scope,
  ) {}

  read(): Inline[] {
    const result: Inline[] = [];
    const add = (nodes: Inline[], at: number): void => {
      for (const node of nodes) result.push(placed(node, this.lineAt(at)));
    };
    for (let at = 0, next; (next = matchAt(special, this.text, at));) {
      const line = this.lineAt(this.from);
      const span = this.enclosed(next.index) ?? this.note(next.index) ?? this.name(next.index);
      at = span?.end ?? next.index + 1;
      if (!span?.nodes.length) continue;
      for (const node of withBareLinks(this.text.slice(this.from, span.start))) {
        result.push(placed(node, line));
      }
      add(span.nodes, span.start);
      this.from = span.end;
    }
    add(withBareLinks(this.text.slice(this.from)), this.from);
    return result;
  }

  private lineAt(at: number): number {
    for (; this.counted < at; this.counted++) if (this.text[this.counted] === '\n') this.line++;
    return this.line;
  }

  private canStart(at: number): boolean {
    return at === this.from || !!matchAt(start, this.text, at);
  }

  /** Where the `:role:` before the backtick at `at` starts. */
  private roleBefore(at: number): number | undefined {
    if (this.text[at - 1] !== ':') return undefined;
    const colon = startOfName(this.text, this.from, at - 1) - 1;
    const found = colon >= this.from && colon < at - 2 && this.text[colon] === ':';
    return found && this.canStart(colon) ? colon : undefined;
  }

  /** A span with no nodes is text to pass over. */
  private enclosed(at: number): Span | undefined {
    const mark = matchAt(opener, this.text, at)?.[0] as Opener | undefined;
    if (!mark || !this.canStart(at)) return undefined;
    const inside = at + mark.length;
    const start = (mark === '`' ? this.roleBefore(at) : undefined) ?? at;
    if (start === at && at > this.from && isPair(this.text[at - 1]!, this.text[inside]!)) {
      return {start, end: inside, nodes: []};
    }
    const closer = this.unclosed.has(mark) ? null : matchAt(closers[mark], this.text, inside);
    if (!closer || closer.index === inside) {
      if (!this.unclosed.has(mark)) {
        this.scope.warn(`"${mark}" starts inline markup that is never closed`, this.lineAt(at));
      }
      if (!closer) this.unclosed.add(mark);
      return {start: at, end: inside, nodes: [text(mark)]};
    }
    const end = closer.index + closer[0].length;
    const content = this.text.slice(inside, closer.index);
    const line = this.lineAt(at);
    const {role: after, suffix} = closer.groups ?? {};
    if (mark !== '`') return {start, end, nodes: this.nodesFor(mark, content, suffix, line)};

    const before = start < at ? this.text.slice(start + 1, at - 1) : undefined;
    if ([before, after, suffix].filter(Boolean).length > 1) {
      this.scope.warn('text in backticks takes one role or an underscore, and no more', line);
      return {start, end, nodes: []};
    }
    const node = suffix
      ? phraseReference(content, suffix, line, this.scope)
      : role(before ?? after ?? '', content);
    return {start, end, nodes: [node]};
  }

  private nodesFor(
    mark: Opener,
    content: string,
    suffix: string | undefined,
    line: number,
  ): Inline[] {
    if (mark === '``') return [inlineCode(restoreEscapes(content).replaceAll('\n', ' '))];
    const children = [text(dropEscapes(content))];
    if (mark === '*') return [{type: 'emphasis', children}];
    if (mark === '**') return [{type: 'strong', children}];
    const name = squeeze(dropEscapes(content));
    if (mark === '_`') return [target(name), element('span', {}, children)];
    const origin = this.scope.origin(line);
    const node: Inline = {type: 'rstSubstitution', name, children: [text(`|${name}|`)], origin};
    if (!suffix) return [node];
    const linked = suffix === '_' ? readName(content) : undefined;
    return [{type: 'rstReference', name: linked, children: [node], origin}];
  }

  /** `[1]_`, `[#name]_`, `[*]_` or `[citation]_`. */
  private note(at: number): Span | undefined {
    const match = matchAt(note, this.text, at);
    if (!match || !this.canStart(at)) return undefined;
    const nodes = [noteReference(match[1]!, this.scope.origin(this.lineAt(at)))];
    return {start: at, end: at + match[0].length, nodes};
  }

  /** `name_` or `name__`, found by its underscore. */
  private name(at: number): Span | undefined {
    const suffix = matchAt(underscores, this.text, at)?.[0];
    if (!suffix) return undefined;
    let start = startOfName(this.text, this.from, at);
    while (start < at && !this.canStart(start)) start++;
    if (start === at) return undefined;
    const written = this.text.slice(start, at);
    const name = suffix === '_' ? readName(written) : undefined;
    const origin = this.scope.origin(this.lineAt(at));
    const nodes: Inline[] = [{type: 'rstReference', name, children: [text(written)], origin}];
    return {start, end: at + suffix.length, nodes};
  }
}

export const parseInline = (value: string, line: number, scope: Scope): Inline[] =>
  new Scanner(markEscapes(value), line, scope).read();
