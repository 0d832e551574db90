/** Footnotes, `[1]_`, `[#name]_`, `[#]_` and `[*]_`, and citations, `[name]_`. */
import type {BlockContent, FootnoteDefinition, FootnoteReference} from 'mdast';
import {element, target, text} from '../../tree/build.js';
import {normalizeLabel} from '../../tree/names.js';
import type {Content, Inline, Origin} from '../../tree/nodes.js';
import {simpleName} from './characters.js';

export const noteLabel = String.raw`#(?:${simpleName})?|\*|${simpleName}`;

const isFootnote = (label: string): boolean => /^(?:\d+$|[#*])/.test(label);

const identifierOf = (label: string): string => normalizeLabel(label.replace(/^#(?=.)/, ''));

/** A citation is a label, which any page may cite. */
export function noteReference(label: string, origin: Origin): Inline {
  if (isFootnote(label)) return {type: 'footnoteReference', identifier: identifierOf(label), label};
  const children = [text(`[${label}]`)];
  return {type: 'mystReference', role: 'ref', target: label, explicit: true, children, origin};
}

export function noteDefinition(label: string, body: Content[]): Content[] {
  if (isFootnote(label)) {
    const children = body as BlockContent[];
    return [{type: 'footnoteDefinition', identifier: identifierOf(label), label, children}];
  }
  const entry = [element('dt', {}, `[${label}]`), element('dd', {}, body)];
  return [target(label), element('dl', {className: 'citation'}, entry)];
}

/** Pairs the footnotes that have no name by their order. `nodes` is the whole page, in order. */
export function pairFootnotes(nodes: Content[]): void {
  const definitions = nodes.filter((node) => node.type === 'footnoteDefinition');
  const references = nodes.filter((node) => node.type === 'footnoteReference');
  const numbered = numbersOf(definitions);
  for (const list of [definitions, references]) {
    const counts: Record<string, number> = {'#': 0, '*': 0};
    for (const node of list) {
      if (Object.hasOwn(counts, node.identifier)) node.identifier += ++counts[node.identifier]!;
    }
  }
  references.forEach((node: FootnoteReference) => {
    node.identifier = numbered.get(node.identifier)?.identifier ?? node.identifier;
  });
}

/** A `[#]` footnote can also be cited by the number that docutils gives it: the first free one. */
function numbersOf(definitions: FootnoteDefinition[]): Map<string, FootnoteDefinition> {
  const taken = new Set(definitions.map(({identifier}) => identifier));
  const numbered = new Map<string, FootnoteDefinition>();
  let number = 0;
  for (const node of definitions.filter(({label}) => label?.startsWith('#'))) {
    do number++;
    while (taken.has(String(number)));
    numbered.set(String(number), node);
  }
  return numbered;
}
