/**
 * > [!NOTE]
 * > GitHub's alerts.
 */
import type {Blockquote} from 'mdast';
import {component} from '../../../base/tree/build.js';
import type {Content} from '../../../base/tree/nodes.js';
import type {Reader} from '../reader.js';

const marker = /^\[!(note|tip|important|warning|caution)\][ \t]*(?:\n|$)/i;

/** Turns a quote that starts with `[!NOTE]` into an admonition. Any other quote stays as it is. */
export function alert(quote: Blockquote, reader: Reader): Content {
  const [first] = quote.children;
  if (first?.type !== 'paragraph' || !(reader.uses('alert') || reader.settings.gfmOnly))
    return quote;
  const [start, next] = first.children;
  if (start?.type !== 'text') return quote;
  const [written, kind] = marker.exec(start.value) ?? [];
  if (!written || (next && next.type !== 'break' && !written.endsWith('\n'))) return quote;
  start.value = start.value.slice(written.length);
  if (!start.value) first.children.splice(0, next?.type === 'break' ? 2 : 1);
  const props = {...quote.data?.props, kind: kind!.toLowerCase()};
  return {...component('Admonition', props, quote.children), position: quote.position};
}
