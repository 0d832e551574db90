/** The stored outputs of a code cell. */
import {asRecord, asString} from '../../../base/settings/data.js';
import type {Content} from '../../../base/tree/nodes.js';
import type {Context} from '../../../core/extension/index.js';
import {cellOption, hasTag, type Metadata} from '../cell-options.js';
import {joined} from './cells.js';
import {displayNodes} from './display.js';
import {preferredForms} from './priorities.js';
import {joinNeighbours, mergeStreams} from './streams.js';
import {textOutput} from './terminal.js';

function streamNodes({name, text}: Metadata, metadata: Metadata, context: Context): Content[] {
  const lexer = asString(cellOption('text_lexer', metadata, context));
  if (name !== 'stderr')
    return hasTag(metadata, 'remove-stdout')
      ? []
      : textOutput(joined(text), context, undefined, lexer);
  if (hasTag(metadata, 'remove-stderr')) return [];
  const policy = cellOption('output_stderr', metadata, context);
  if (policy !== 'show' && policy !== 'remove')
    context.warn('notebook', 'the cell wrote to stderr');
  return policy === 'remove' || policy === 'remove-warn'
    ? []
    : textOutput(joined(text), context, 'stderr', lexer);
}

function errorNodes(
  {ename, evalue, traceback}: Metadata,
  context: Context,
  lexer?: string,
): Content[] {
  const lines = Array.isArray(traceback) ? traceback.map(joined) : [];
  return textOutput(
    lines.join('\n') || `${joined(ename)}: ${joined(evalue)}`,
    context,
    'error',
    lexer,
  );
}

export function outputNodes(outputs: Metadata[], metadata: Metadata, context: Context): Content[] {
  const priorities = cellOption('mime_priority_overrides', {}, context);
  const join = cellOption('merge_streams', metadata, context) ? mergeStreams : joinNeighbours;
  return join(outputs).flatMap((output) => {
    if (output.output_type === 'stream') return streamNodes(output, metadata, context);
    if (output.output_type === 'error')
      return errorNodes(output, context, asString(cellOption('error_lexer', metadata, context)));
    const data = preferredForms(asRecord(output.data), priorities);
    const display = {data, metadata: asRecord(output.metadata), options: metadata};
    return displayNodes(display, context);
  });
}
