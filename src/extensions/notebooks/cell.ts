/** The cells of a notebook, whether it is JSON or text. */
import {asRecord, asString} from '../../base/settings/data.js';
import {
  classNames,
  component,
  element,
  paragraph,
  target,
  type Children,
} from '../../base/tree/build.js';
import {captioned} from '../../base/tree/caption.js';
import type {Content, Source} from '../../base/tree/nodes.js';
import type {Context} from '../../core/extension/index.js';
import {codeBlock} from '../code/index.js';
import {cellOption, hasTag, splitComments, tagsOf, type Metadata} from './cell-options.js';
import {word} from './words.js';

export interface CodeCell {
  source: Source;
  language: string | undefined;
  metadata: Metadata;
  /** Called only when the outputs are to be shown, with all of the cell's metadata. */
  outputs?(metadata: Metadata): Content[];
}

const prompts = {showSource: 'source', showOutput: 'outputs', showCell: 'content'};

function folded(part: keyof typeof prompts, content: Content[], prompt?: string): Content[] {
  const title = prompt?.replace('{type}', prompts[part]) ?? word(part);
  return content.length ? [component('Dropdown', {color: 'secondary'}, content, {title})] : [];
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

function outputsOf(cell: CodeCell, metadata: Metadata, context: Context): Content[] {
  const scroll =
    hasTag(metadata, 'scroll-output') ||
    hasTag(metadata, 'output-scroll') ||
    cellOption('scroll_outputs', metadata, context) === true;
  const outputs = cell.outputs?.(metadata) ?? [];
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

export function codeCellNodes(cell: CodeCell, context: Context): Content[] {
  const {code, metadata: commented} = splitComments(cell.source, context);
  const metadata = {...cell.metadata, ...commented};
  const tagged = (tag: string): boolean => hasTag(metadata, tag);
  const option = (name: string): unknown => cellOption(name, metadata, context);
  const fold = (tag: string, part: keyof typeof prompts, content: Content[]): Content[] =>
    tagged(tag) ? folded(part, content, asString(option('code_prompt_show'))) : content;
  if (tagged('remove-cell')) return [];

  const noInput = tagged('remove-input') || option('remove_code_source');
  const noOutput = tagged('remove-output') || option('remove_code_outputs');
  const linenos = !!option('number_source_lines') || 'linenos' in metadata;
  const input =
    noInput || !code.trim() ? [] : codeBlock(code.trimEnd(), cell.language, {linenos}, context);
  const outputs = noOutput ? [] : outputsOf(cell, metadata, context);

  // mystmd's label is that of the figure when the cell makes one.
  const label = metadata.label ?? metadata.name;
  const onFigure = outputs[0]?.data?.subject !== undefined;
  const content = fold('hide-cell', 'showCell', [
    ...fold('hide-input', 'showSource', input),
    ...fold('hide-output', 'showOutput', named(onFigure && label, outputs)),
  ]);
  const tags = tagsOf(metadata).map((tag) => `tag_${tag.replace(/\s/g, '_')}`);
  const className = classNames('myst-cell', asString(metadata.class), ...tags);
  return named(!onFigure && label, content.length ? [element('div', {className}, content)] : []);
}

/** MyST-NB can only remove a Markdown cell. mystmd can also hide it, or give it a label. */
export function markdownCell(content: Content[], metadata: Metadata, context: Context): Content[] {
  if (hasTag(metadata, 'remove-cell')) return [];
  if (!context.settings.markdownCellsTakeOptions) return content;
  const hidden = hasTag(metadata, 'hide-cell') && content.length > 0;
  return named(
    metadata.label,
    hidden ? [component('Dropdown', {color: 'secondary'}, content)] : content,
  );
}

/** A raw cell is meant for one output format, and only HTML is ours. */
export function rawCellNodes(value: string, metadata: Metadata): Content[] {
  const format = metadata.format ?? metadata.raw_mimetype;
  const shown = (format === 'text/html' || format === 'html') && !hasTag(metadata, 'remove-cell');
  return shown ? [{type: 'html', value}] : [];
}
