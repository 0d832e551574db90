/** A notebook's front matter: a part of its metadata, and any YAML that opens its first cell. */
import {asRecord} from '../../../base/settings/data.js';
import {readMapping, type Metadata} from '../cell-options.js';
import type {Cell} from './cells.js';

/** The rest of the metadata is the state of editors and widgets, which must not reach the page. */
const meaningful = new Set(
  `abbreviations abstract author authors bibliography date description kernelspec keywords label math
  myst mystnb numbering orphan short_title substitutions subtitle title tocdepth`.split(/\s+/),
);

/** Takes the YAML out of the first cell. Dashes around anything else are rules, and stay. */
function takeYaml(cell: Cell | undefined): Metadata {
  if (!cell || cell.type === 'code') return {};
  const {value, file, line} = cell.source;
  const [whole, yaml] = /^---[ \t]*\n(\w[^]*?)\n---[ \t]*(?:\n|$)/.exec(value) ?? [];
  const data = yaml && readMapping({value: yaml, file, line}).data;
  if (!whole || !data) return {};
  cell.source = {value: value.slice(whole.length), file, line: line + whole.split('\n').length - 1};
  return data;
}

export function takeFrontMatter(metadata: Metadata, cells: Cell[]): Metadata {
  const {name} = asRecord(metadata.language_info);
  return {
    ...Object.fromEntries(Object.entries(metadata).filter(([key]) => meaningful.has(key))),
    ...(name !== undefined && {language_info: {name}}),
    ...(asRecord(metadata.nbsphinx).orphan === true && {orphan: true}),
    ...takeYaml(cells[0]),
  };
}
