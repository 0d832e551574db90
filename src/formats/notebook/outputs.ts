/** The stored outputs of a code cell. */
import {cellOption, hasTag, type Metadata} from '../../directives/books/cell-options.js';
import type {Context} from '../../directives/types.js';
import {asRecord} from '../../settings/data.js';
import type {Content} from '../../tree/nodes.js';
import {joined} from './cells.js';
import {displayNodes, textOutput} from './display.js';
import type {Store} from './images.js';

/** A stream arrives in pieces, and a progress bar redraws what an earlier piece began. */
function mergeStreams(outputs: Metadata[]): Metadata[] {
  const merged: Metadata[] = [];
  for (const output of outputs) {
    const last = merged.at(-1);
    if (
      output.output_type === 'stream' &&
      last?.output_type === 'stream' &&
      last.name === output.name
    ) {
      last.text = joined(last.text) + joined(output.text);
    } else {
      merged.push({...output});
    }
  }
  return merged;
}

function streamNodes({name, text}: Metadata, metadata: Metadata, context: Context): Content[] {
  if (name !== 'stderr') return hasTag(metadata, 'remove-stdout') ? [] : textOutput(joined(text));
  if (hasTag(metadata, 'remove-stderr')) return [];
  const policy = cellOption('output_stderr', metadata, context) ?? context.settings.nbOutputStderr;
  if (policy !== 'show' && policy !== 'remove')
    context.warn('notebook', 'the cell wrote to stderr');
  return policy === 'remove' || policy === 'remove-warn' ? [] : textOutput(joined(text), 'stderr');
}

function errorNodes({ename, evalue, traceback}: Metadata): Content[] {
  const lines = Array.isArray(traceback) ? traceback.map(joined) : [];
  return textOutput(lines.join('\n') || `${joined(ename)}: ${joined(evalue)}`, 'error');
}

export function outputNodes(
  outputs: Metadata[],
  metadata: Metadata,
  context: Context,
  store: Store,
): Content[] {
  const image = asRecord(cellOption('image', metadata, context));
  return mergeStreams(outputs).flatMap((output) => {
    if (output.output_type === 'stream') return streamNodes(output, metadata, context);
    if (output.output_type === 'error') return errorNodes(output);
    const display = {data: asRecord(output.data), metadata: asRecord(output.metadata), image};
    return displayNodes(display, context, store);
  });
}
