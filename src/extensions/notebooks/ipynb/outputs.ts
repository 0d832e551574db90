/** The stored outputs of a code cell. */
import {asRecord} from '../../../base/settings/data.js';
import type {Content} from '../../../base/tree/nodes.js';
import type {Context} from '../../../core/extension/index.js';
import {cellOption, hasTag, type Metadata} from '../cell-options.js';
import {joined} from './cells.js';
import {displayNodes, textOutput} from './display.js';
import type {Store} from './images.js';
import {preferredForms} from './priorities.js';
import {joinNeighbours, mergeStreams} from './streams.js';

function streamNodes({name, text}: Metadata, metadata: Metadata, context: Context): Content[] {
  if (name !== 'stderr') return hasTag(metadata, 'remove-stdout') ? [] : textOutput(joined(text));
  if (hasTag(metadata, 'remove-stderr')) return [];
  const policy = cellOption('output_stderr', metadata, context);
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
  const priorities = cellOption('mime_priority_overrides', {}, context);
  const join = cellOption('merge_streams', metadata, context) ? mergeStreams : joinNeighbours;
  return join(outputs).flatMap((output) => {
    if (output.output_type === 'stream') return streamNodes(output, metadata, context);
    if (output.output_type === 'error') return errorNodes(output);
    const data = preferredForms(asRecord(output.data), priorities);
    const display = {data, metadata: asRecord(output.metadata), image};
    return displayNodes(display, context, store);
  });
}
