/** A notebook's JSON, checked as far as we rely on it. */
import {normalizeText} from '../../../base/files/decode.js';
import {asRecord, isRecord} from '../../../base/settings/data.js';
import type {Source} from '../../../base/tree/nodes.js';
import {messageOf, type Warn} from '../../../base/warnings/types.js';
import type {Metadata} from '../cell-options.js';
import {parseJson} from './json.js';
import {sourceLines} from './places.js';

export interface Cell {
  type: 'markdown' | 'code' | 'raw';
  source: Source;
  metadata: Metadata;
  outputs: Metadata[];
  count?: number;
  attachments: Metadata;
}

/** Jupyter writes text as one string or as a list of its lines. */
export const joined = (value: unknown): string =>
  [value]
    .flat()
    .filter((part) => typeof part === 'string')
    .join('');

function parse({value, file, line}: Source, warn: Warn): unknown {
  try {
    return parseJson(value);
  } catch (error) {
    const position = Number(/position (\d+)/.exec(messageOf(error))?.[1] ?? 0);
    const conflict = value.search(/^<{7} /m);
    const at = line + value.slice(0, conflict < 0 ? position : conflict).split('\n').length - 1;
    const cause =
      conflict < 0 ? messageOf(error).replace(/ at position [^]*/, '') : 'it has a merge conflict';
    warn('notebook', `the notebook is not valid JSON: ${cause}`, {file, line: at});
    return undefined;
  }
}

export function readNotebook(source: Source, warn: Warn): {metadata: Metadata; cells: Cell[]} {
  const {file} = source;
  const json = parse(source, warn);
  const {cells, metadata, worksheets} = asRecord(json);
  if (!Array.isArray(cells)) {
    const problem = worksheets
      ? 'the notebook is older than format 4; save it again with Jupyter'
      : 'the file is no notebook: it has no list of "cells"';
    if (json !== undefined) warn('notebook', problem, source);
    return {metadata: {}, cells: []};
  }

  const lines = sourceLines(source);
  const read = (cell: Metadata, index: number): Cell => {
    const line = lines[index] ?? source.line;
    const {cell_type: type, outputs} = cell;
    const known = type === 'markdown' || type === 'code' || type === 'raw';
    if (!known) {
      const problem = `cell ${index + 1} has no known "cell_type", and was read as Markdown`;
      warn('notebook', problem, {file, line});
    }
    return {
      type: known ? type : 'markdown',
      source: {value: normalizeText(joined(cell.source)), file, line},
      metadata: asRecord(cell.metadata),
      outputs: Array.isArray(outputs) ? outputs.filter(isRecord) : [],
      count: typeof cell.execution_count === 'number' ? cell.execution_count : undefined,
      attachments: asRecord(cell.attachments),
    };
  };
  return {metadata: asRecord(metadata), cells: cells.map(asRecord).map(read)};
}
