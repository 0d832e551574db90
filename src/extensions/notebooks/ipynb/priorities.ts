/** MyST-NB's `mime_priority_overrides`, which changes the form in which an output is shown. */
import type {Metadata} from '../cell-options.js';

/** MyST-NB's priorities for HTML. The lowest number wins. */
const standard: [string, number | null][] = [
  ['application/vnd.jupyter.widget-view+json', 10],
  ['application/javascript', 20],
  ['text/html', 30],
  ['image/svg+xml', 40],
  ['image/png', 50],
  ['image/gif', 60],
  ['image/jpeg', 70],
  ['text/markdown', 80],
  ['text/latex', 90],
  ['text/plain', 100],
];

/** The forms of an output, without those that the overrides put behind another or switch off. */
export function preferredForms(data: Metadata, overrides: unknown): Metadata {
  const changed = (Array.isArray(overrides) ? overrides : [])
    .filter((row): row is unknown[] => Array.isArray(row))
    .filter(([builder, type]) => (builder === 'html' || builder === '*') && String(type) in data)
    .map(([, type, rank]): [string, number | null] => [
      String(type),
      typeof rank === 'number' ? rank : null,
    ]);
  if (changed.length === 0) return data;
  const [best] = [...new Map([...standard, ...changed])]
    .filter(([type, rank]) => rank !== null && type in data)
    .sort(([, a], [, b]) => a! - b!)
    .map(([type]) => type);
  // The plain text stays, because it describes an image.
  const isKept = (type: string): boolean => type === best || (!!best && type === 'text/plain');
  return Object.fromEntries(Object.entries(data).filter(([type]) => isKept(type)));
}
