/** What the metadata of a notebook cell asks for, in MyST-NB's terms and in mystmd's. */
import {yaml} from '../../base/files/libraries.js';
import {sizeMessage} from '../../base/files/size.js';
import {asRecord, asString, isRecord} from '../../base/settings/data.js';
import {limits} from '../../base/settings/limits.js';
import {camelCase} from '../../base/settings/setting.js';
import type {Origin, Source} from '../../base/tree/nodes.js';
import type {Context} from '../../core/extension/index.js';

export type Metadata = Record<string, unknown>;

/** A YAML mapping, or what is wrong with the text. */
export function readMapping({
  value,
  file,
  line,
}: Source): {data?: Metadata; fault?: string} & Origin {
  if (value.length > limits.dataSize)
    return {fault: sizeMessage('YAML', limits.dataSize), file, line};
  const document = yaml().parseDocument(value, {uniqueKeys: false});
  const [error] = document.errors;
  if (error) {
    const below = (error.linePos?.[0].line ?? 1) - 1;
    return {fault: error.message.replace(/ at line \d[^]*/, ''), file, line: line + below};
  }
  try {
    const data: unknown = document.toJS() ?? {};
    return isRecord(data) ? {data, file, line} : {fault: 'expected "name: value"', file, line};
  } catch {
    return {fault: 'an alias cannot be expanded', file, line};
  }
}

/** A list, or in mystmd also text with commas. */
export function tagsOf({tags, tag}: Metadata): string[] {
  const given = tags ?? tag;
  const list: unknown[] = Array.isArray(given) ? given : (asString(given)?.split(',') ?? []);
  return list.flatMap((one) => asString(one)?.trim() || []);
}

/** `remove_input` is the older spelling of `remove-input`. */
export const hasTag = (metadata: Metadata, name: string): boolean =>
  tagsOf(metadata).some((tag) => tag.replaceAll('_', '-') === name);

/** The options that have a longer name outside a cell. */
const outerNames: Record<string, string> = {
  image: 'render_image_options',
  figure: 'render_figure_options',
  text_lexer: 'render_text_lexer',
  error_lexer: 'render_error_lexer',
  markdown_format: 'render_markdown_format',
};

/** One of MyST-NB's options, from the cell, where it has had three keys, the page or the settings. */
export function cellOption(name: string, metadata: Metadata, context: Context): unknown {
  const {nbCellMetadataKey: inCell, nbMetadataKey: inPage} = context.settings;
  const ofPage = context.frontMatter[inPage] ?? context.state.notebook?.metadata[inPage];
  const layers = [metadata[inCell], metadata.render, metadata.myst, ofPage];
  const outer = outerNames[name] ?? name;
  const setting = camelCase(`nb_${outer}`);
  return [
    ...layers.map((layer) => asRecord(layer)[name] ?? asRecord(layer)[outer]),
    asRecord(context.settings)[setting],
  ].find((value) => value !== undefined);
}

/** mystmd reads the `#| name: value` lines that open a cell as its metadata, and hides them. */
export function splitComments(code: Source, context: Context): {code: string; metadata: Metadata} {
  const lines = code.value.split('\n');
  const marker = /^(?:#|\/\/|%|--) ?\| ?/;
  const end = lines.findIndex((line) => !marker.test(line));
  const head = lines
    .slice(0, end < 0 ? undefined : end)
    .map((line) => line.replace(marker, '').replace(/^[\w-]+:(?=\S)/, '$& '));
  if (!context.settings.cellOptionsInComments || head.length === 0)
    return {code: code.value, metadata: {}};
  const {data, fault, ...origin} = readMapping({...code, value: head.join('\n')});
  if (data) return {code: lines.slice(head.length).join('\n').replace(/^\n+/, ''), metadata: data};
  context.warn('notebook', `the options of the cell cannot be read: ${fault}`, origin);
  return {code: code.value, metadata: {}};
}

/** The language of a notebook's code cells. */
export function kernelLanguage({language_info, kernelspec}: Metadata): string | undefined {
  const kernel = asRecord(kernelspec);
  const name = asRecord(language_info).name ?? kernel.language ?? kernel.name;
  return asString(name)?.toLowerCase();
}
