/** {{ expression }}, in a line or as a block of its own. */
import type {Construct} from 'micromark-util-types';
import type {MystSubstitution} from '../../base/tree/nodes.js';
import type {Lookahead} from './lookahead.js';
import {rawBlock} from './raw-block.js';
import {rawSpan} from './raw-span.js';

type Delimiters = [open: string, close: string];

const node = (written: string): MystSubstitution => ({
  type: 'mystSubstitution',
  value: written.slice(2, -2).trim(),
  written,
});

export function inlineSubstitution(source: Lookahead, [open, close]: Delimiters): Construct {
  return rawSpan('substitution_inline', (offset) => {
    if (source.text[offset + 1] !== open) return undefined;
    const end = source.nextInParagraph(close + close, offset + 2);
    return end === undefined ? undefined : {end: end + 2, node};
  });
}

export function blockSubstitution([open, close]: Delimiters): Construct {
  return rawBlock('substitution_block', (line, {interrupts}) => {
    const written = line.trimEnd();
    const alone = written.indexOf(close + close, 2) === written.length - 2;
    const opens = !interrupts && written[1] === open && written.length > 4;
    return opens && alone && {...node(written), block: true};
  });
}
