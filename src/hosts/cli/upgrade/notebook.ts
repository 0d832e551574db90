/** Finds the Markdown cells of a notebook in its JSON text, so that an edit can leave the rest alone. */
import {isRecord} from '../../../base/settings/data.js';
import {parseJson, placesOfCells, type Span} from '../../../extensions/notebooks/index.js';
import type {Carrier} from './moves.js';

export interface Cell extends Carrier {
  /** The cell's number among all the notebook's cells, from 1. */
  number: number;
  text: string;
}

/** The JSON to put between two lines of a cell's source, for a source that has had only one line. */
function separatorBefore(json: string, from: number): string | undefined {
  const before = json.slice(Math.max(0, from - 200), from);
  const space = /\[(\s*)$/.exec(before)?.[1];
  return space === undefined ? undefined : `,${space || (before.includes('": ') ? ' ' : '')}`;
}

function cellOf(json: string, spans: Span[], number: number): Cell {
  const [first, second] = spans as [Span, Span?];
  const separator = second ? json.slice(first[1], second[0]) : separatorBefore(json, first[0]);
  // For each character of the text, where it ends in the file.
  const ends = [first[0] + 1];
  for (const [from, to] of spans) {
    for (let at = from + 1; at < to - 1; ends.push(at)) {
      at += json[at] !== '\\' ? 1 : json[at + 1] === 'u' ? 6 : 2;
    }
  }
  return {
    number,
    text: spans.map((span) => JSON.parse(json.slice(...span)) as string).join(''),
    offsetOf: (index) => ends[index]!,
    encode: (text) =>
      (separator
        ? text.split('\n').map((line, index, all) => line + (index < all.length - 1 ? '\n' : ''))
        : [text]
      )
        .map((line) => JSON.stringify(line))
        .join(separator)
        .slice(1, -1),
  };
}

/** Throws when the text is not a notebook. */
export function markdownCells(json: string): Cell[] {
  let data: unknown;
  try {
    data = parseJson(json.replace(/^\uFEFF/, ''));
  } catch (cause) {
    throw new Error('it is not valid JSON', {cause});
  }
  if (!isRecord(data) || !Array.isArray(data.cells))
    throw new Error('it is not a notebook of version 4');
  const places = placesOfCells(json);
  return data.cells.flatMap((cell: unknown, index) => {
    const spans = places[index]?.source ?? [];
    const isMarkdown = isRecord(cell) && cell.cell_type === 'markdown';
    return isMarkdown && spans.length > 0 ? [cellOf(json, spans, index + 1)] : [];
  });
}
