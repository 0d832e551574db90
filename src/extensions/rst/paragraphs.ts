/** Paragraphs, and the blocks that keep their lines: literal, doctest and line blocks. */
import {code, paragraph, text} from '../../base/tree/build.js';
import type {Content, Inline} from '../../base/tree/nodes.js';
import {parseInline} from './inline.js';
import {
  hanging,
  indented,
  indentOf,
  isIndented,
  skipBlank,
  skipWhile,
  type Block,
} from './lines.js';
import {placed, reworded, type Construct, type Match, type Scope} from './page.js';

export const punctuation = '[!-/:-@[-`{-~]';
const quoted = new RegExp(`^${punctuation}`);

function literalBlock(block: Block, from: number, scope: Scope): Match {
  const at = skipBlank(block.lines, from);
  const quote = quoted.exec(block.lines[at] ?? '')?.[0];
  const quoteEnd = quote ? skipWhile(block.lines, at, (line) => line.startsWith(quote)) : at;
  const {lines, end} = quote
    ? {lines: block.lines.slice(at, quoteEnd), end: quoteEnd}
    : indented(block, at);
  if (lines.length === 0) {
    scope.warn('expected an indented literal block after "::"', block.first + from - 1);
    return {nodes: [], end: from};
  }
  const node = {...code(lines.join('\n')), data: {literalBlock: true}};
  return {nodes: [placed(node, block.first + at, block.first + end - 1)], end};
}

export const textBlock = (block: Block, at: number, scope: Scope): Match => {
  const end = skipWhile(block.lines, at + 1, (line) => line !== '' && !isIndented(line));
  let value = block.lines.slice(at, end).join('\n');
  if (isIndented(block.lines[end])) {
    scope.warn('unexpected indentation; put a blank line above it', block.first + end);
  }
  const introduces = value.endsWith('::') && /(?<!\\)(?:\\\\)*::$/.test(value);
  // As in Sphinx, the `::` is part of the passage. A translation need not repeat it.
  if (value !== '::') value = reworded(value, block.first + at, scope);
  if (introduces && value.endsWith('::')) {
    value = /(?:^|\s)::$/.test(value) ? value.slice(0, -2).trimEnd() : value.slice(0, -1);
  }
  const line = block.first + at;
  const nodes: Content[] = value
    ? [placed(paragraph(parseInline(value, line, scope)), line, block.first + end - 1)]
    : [];
  if (!introduces) return {nodes, end, abuts: true};
  const literal = literalBlock(block, end, scope);
  return {nodes: [...nodes, ...literal.nodes], end: literal.end};
};

export const doctest: Construct = ({lines}, at) => {
  if (!/^>>>(?: |$)/.test(lines[at]!)) return undefined;
  const end = skipWhile(lines, at, Boolean);
  return {nodes: [code(lines.slice(at, end).join('\n'), 'pycon')], end};
};

const bar = /^\|(?: |$)/;

/** Each indentation in a line block is one step further in than the smaller ones before it. */
function stepsIn(open: number[], indent: number): number {
  while (open.length > 0 && open.at(-1)! >= indent) open.pop();
  return open.push(indent) - 1;
}

export const lineBlock: Construct = (block, at, scope) => {
  if (!bar.test(block.lines[at]!)) return undefined;
  const rows: Inline[][] = [];
  const open: number[] = [];
  let end = at;
  while (bar.test(block.lines[end] ?? '')) {
    const next = skipWhile(block.lines, end + 1, isIndented);
    const {lines} = hanging({lines: block.lines.slice(end, next), first: 0}, 0, 2);
    const steps = lines[0] ? stepsIn(open, indentOf(lines[0])) : 0;
    const words = parseInline(
      reworded(lines.join('\n').trim(), block.first + end, scope),
      block.first + end,
      scope,
    );
    rows.push(steps > 0 ? [text('\u2003\u2003'.repeat(steps)), ...words] : words);
    end = next;
  }
  const children = rows.map((row, index): Inline[] =>
    index < rows.length - 1 || row.length === 0 ? [...row, {type: 'break'}] : row,
  );
  return {nodes: [paragraph(children)], end};
};
