/** Joins the pieces in which a cell's stdout and stderr arrive. */
import type {Metadata} from '../cell-options.js';
import {joined} from './cells.js';

const isStream = (output: Metadata | undefined, name: unknown): output is Metadata =>
  output?.output_type === 'stream' && output.name === name;

/** Joins pieces that follow each other, since a progress bar redraws what an earlier piece began. */
export function joinNeighbours(outputs: Metadata[]): Metadata[] {
  const merged: Metadata[] = [];
  for (const output of outputs) {
    const last = merged.at(-1);
    if (output.output_type === 'stream' && isStream(last, output.name))
      last.text = joined(last.text) + joined(output.text);
    else merged.push({...output});
  }
  return merged;
}

/** MyST-NB's `merge_streams`: each stream is shown once, where it began, and stdout before stderr. */
export function mergeStreams(outputs: Metadata[]): Metadata[] {
  const merged: Metadata[] = [];
  const streams = new Map<unknown, Metadata>();
  for (const output of outputs) {
    const text = joined(output.text).trimEnd();
    const begun = streams.get(output.name);
    if (output.output_type !== 'stream') {
      merged.push(output);
    } else if (!begun) {
      const stream = {...output, text};
      streams.set(output.name, stream);
      merged.push(stream);
    } else if (text) {
      // A piece that starts with a carriage return redraws the last line.
      begun.text = joined(begun.text) + (text.startsWith('\r') ? '' : '\n') + text;
    }
  }
  const at = merged.findIndex((output) => isStream(output, 'stderr'));
  if (at >= 0 && isStream(merged[at + 1], 'stdout'))
    merged.splice(at, 2, merged[at + 1]!, merged[at]!);
  return merged;
}
