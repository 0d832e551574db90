/** The cells of a notebook, whether it is JSON or text. */
import type {Root} from 'mdast';
import {asRecord, asString} from '../../base/settings/data.js';
import {
  classNames,
  component,
  element,
  paragraph,
  target,
  withProps,
  type Children,
} from '../../base/tree/build.js';
import {captioned} from '../../base/tree/caption.js';
import type {Content, MystComponent, MystElement, Props} from '../../base/tree/nodes.js';
import {lineBreaksIn} from '../../base/tree/text.js';
import {rewrite} from '../../base/tree/walk.js';
import type {Context} from '../../core/extension/index.js';
import {codeBlock} from '../code/index.js';
import {cellOption, hasTag, splitComments, tagsOf, type Metadata} from './cell-options.js';
import {outputNodes} from './ipynb/outputs.js';
import {notebookOf, setAside, type CodeCell} from './state.js';
import {word} from './words.js';

declare module 'unist' {
  interface Data {
    /** The label of the Markdown cell that the node is at the top of. */
    markdownCell?: string;
  }
}

const parts = {showSource: 'source', showOutput: 'outputs', showCell: 'content'};

function folded(
  part: keyof typeof parts,
  content: Content[],
  {metadata, context}: CodeCell,
): Content[] {
  const prompt = (name: string): string | undefined =>
    asString(cellOption(`code_prompt_${name}`, metadata, context))?.replace('{type}', parts[part]);
  const slots = {title: prompt('show') ?? word(part), openTitle: prompt('hide')};
  return content.length ? [component('Dropdown', {color: 'secondary'}, content, slots)] : [];
}

const named = (name: unknown, content: Content[]): Content[] =>
  asString(name) && content.length > 0 ? [target(asString(name)!), ...content] : content;

function figure(content: Children, options: Metadata, context: Context): Content {
  const caption = context.parseInline(asString(options.caption)?.trim() ?? '');
  const className = classNames('myst-figure', asString(options.classes));
  return captioned(options.kind === 'table' ? 'table' : 'figure', caption, {}, (shown) => {
    const parts = [content, shown && element('figcaption', {}, paragraph(shown))];
    return element('figure', {className}, options.caption_before ? parts.reverse() : parts);
  });
}

function outputsOf(cell: CodeCell): Content[] {
  const {metadata, context} = cell;
  const scroll =
    hasTag(metadata, 'scroll-output') ||
    hasTag(metadata, 'output-scroll') ||
    cellOption('scroll_outputs', metadata, context) === true;
  const outputs = outputNodes(cell.outputs, metadata, context);
  const shown = outputs.length
    ? [component('Cell/Output', {scroll: scroll || undefined}, outputs)]
    : [];
  const options = asRecord(cellOption('figure', metadata, context));
  const caption = metadata.caption ?? metadata['fig-cap'] ?? metadata['tbl-cap'];
  if (Object.keys(options).length > 0)
    return named(options.name, [figure(shown, options, context)]);
  const kind = 'tbl-cap' in metadata ? 'table' : metadata.kind;
  return caption ? [figure(shown, {caption, kind}, context)] : shown;
}

/** Holds the cell's place. Its outputs are known only when all of the page's code is. */
export function codeCellNodes(given: CodeCell): Content[] {
  const {source, context} = given;
  const {code: value, metadata} = splitComments(source, context);
  const line = source.line + lineBreaksIn(source.value) - lineBreaksIn(value);
  const place = element('div');
  const cell = {
    ...given,
    source: {...source, value, line},
    metadata: {...given.metadata, ...metadata},
  };
  notebookOf(context).cells.set(place, cell);
  return [place];
}

const labelOf = ({label, name}: Metadata): string | undefined => asString(label ?? name);

function shownCell(cell: CodeCell, given: Props = {}): Content[] {
  const {metadata, context} = cell;
  const code = cell.source.value;
  const tagged = (tag: string): boolean => hasTag(metadata, tag);
  const option = (name: string): unknown => cellOption(name, metadata, context);
  const fold = (tag: string, part: keyof typeof parts, content: Content[]): Content[] =>
    tagged(tag) ? folded(part, content, cell) : content;

  const noInput = tagged('remove-input') || option('remove_code_source');
  const noOutput = tagged('remove-output') || option('remove_code_outputs');
  const linenos = !!option('number_source_lines') || 'linenos' in metadata;
  const input =
    noInput || !code.trim() ? [] : codeBlock(code.trimEnd(), cell.language, {linenos}, context);
  const outputs = noOutput ? [] : outputsOf(cell);

  // mystmd's label is that of the figure when the cell makes one.
  const label = labelOf(metadata);
  const onFigure = outputs[0]?.data?.subject !== undefined;
  const content = fold('hide-cell', 'showCell', [
    ...fold('hide-input', 'showSource', input),
    ...fold('hide-output', 'showOutput', named(onFigure && label, outputs)),
  ]);
  const tags = tagsOf(metadata).map((tag) => `tag_${tag.replace(/\s/g, '_')}`);
  const className = classNames('myst-cell', asString(metadata.class), ...tags);
  const box = withProps(element('div', {className}, content), given);
  return named(!onFigure && label, content.length ? [box] : []);
}

/** Puts each code cell, with its outputs, in its place. */
export function showCells(root: Root, context: Context): void {
  for (const {notebooks: hooks} of context.extensions) hooks?.fillCells?.(context);
  const {cells, removed} = context.state.notebook ?? {};
  if (!cells?.size) return;
  rewrite(root, (node) => {
    const cell = cells.get(node);
    if (!cell || node.type !== 'mystElement') return undefined;
    return hasTag(cell.metadata, 'remove-cell') ? [] : shownCell(cell, node.props);
  });
  // A cell is often removed from its own page only to be embedded in another.
  for (const cell of cells.values()) {
    const label = hasTag(cell.metadata, 'remove-cell') && labelOf(cell.metadata);
    if (label) removed!.set(label, setAside(shownCell(cell), root, context));
  }
}

export const isCell = (node: Content): node is MystElement =>
  node.type === 'mystElement' && /^myst-cell( |$)/.test(String(node.props.className));

export const isCellOutput = (node: Content): node is MystComponent =>
  node.type === 'mystComponent' && node.name === 'Cell/Output';

/** MyST-NB can only remove a Markdown cell. mystmd can also hide it, or give it a label. */
export function markdownCell(content: Content[], metadata: Metadata, context: Context): Content[] {
  if (hasTag(metadata, 'remove-cell')) return [];
  if (!context.settings.markdownCellsTakeOptions) return content;
  const hidden = hasTag(metadata, 'hide-cell') && content.length > 0;
  const shown = hidden ? [component('Dropdown', {color: 'secondary'}, content)] : content;
  const label = asString(metadata.label);
  const nodes = named(label, shown);
  if (label) for (const node of nodes) node.data = {...node.data, markdownCell: label};
  return nodes;
}

/** A raw cell is meant for one output format, and only HTML is ours. */
export function rawCellNodes(value: string, metadata: Metadata): Content[] {
  const format = metadata.format ?? metadata.raw_mimetype;
  const shown = (format === 'text/html' || format === 'html') && !hasTag(metadata, 'remove-cell');
  return shown ? [{type: 'html', value}] : [];
}
