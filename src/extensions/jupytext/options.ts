/** The metadata of a cell, as it is written on the line that opens it. */
import {readMapping, type Metadata} from '../notebooks/index.js';

/** JSON, Python and R write lists, strings and numbers alike enough for YAML to read them all. */
function valueOf(written: string): unknown {
  const value = written.trim().replace(/^c\((.*)\)$/, '[$1]');
  return readMapping({value: `value: ${value}`, file: '', line: 1}).data?.value ?? value;
}

/** A quoted string, or the start of a `name=value` pair or of a `.flag`. */
const token =
  /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(?<=^|[\s,])(?:([\w.-]+)\s*=|(\.[\w-]+)(?=\s|$))/g;

/** Reads `title key="value" .flag`, and the older `title {"key": "value"}`. */
export function readOptions(text: string): {title: string; metadata: Metadata} {
  const [, before, json] = /^([^={]*)(\{.*\})\s*$/.exec(text) ?? [];
  const data = json && readMapping({value: json, file: '', line: 1}).data;
  if (data) return {title: before!.trim(), metadata: data};

  const names = [...text.matchAll(token)].filter(([, name, flag]) => name ?? flag);
  const entries = names.map(({0: whole, 1: name, 2: flag, index}, position) => {
    const value = text.slice(index + whole.length, names[position + 1]?.index);
    return name ? [name, valueOf(value.trimEnd().replace(/,$/, ''))] : [flag, true];
  });
  return {title: text.slice(0, names[0]?.index).trim(), metadata: Object.fromEntries(entries)};
}

/** R Markdown's options that leave out a part of a chunk, with the tags that do so in a notebook. */
const chunkTags: [option: string, value: unknown, tag: string][] = [
  ['include', false, 'remove-cell'],
  ['echo', false, 'remove-input'],
  ['results', 'hide', 'remove-output'],
];

/** Reads the options of an R Markdown chunk: `label, echo=FALSE`. */
export function readChunkOptions(text: string): Metadata {
  const {metadata} = readOptions(text);
  const tags = chunkTags.filter(([name, value]) => metadata[name] === value).map((row) => row[2]);
  if (metadata.eval === false) tags.push('skip-execution');
  // These name the chunk and style its plots in knitr, and must not become a label or a class here.
  const {name, label, class: className, ...kept} = metadata;
  return tags.length > 0 ? {...kept, tags: [metadata.tags ?? [], tags].flat()} : kept;
}

/** Whether a cell is code in a file with this suffix. Elsewhere it is raw, or commented out. */
export function isActive({active, tags}: Metadata, suffix: string): boolean {
  const tag = [tags].flat().find((one) => typeof one === 'string' && one.startsWith('active-'));
  const formats = tag ?? active;
  return typeof formats !== 'string' || formats.toLowerCase().split(/[-.,]/).includes(suffix);
}
