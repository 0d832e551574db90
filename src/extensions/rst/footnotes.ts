/** Footnotes, `[1]_`, `[#name]_`, `[#]_` and `[*]_`, and citations, `[name]_`. */
import type {BlockContent, FootnoteDefinition, Root} from 'mdast';
import {element, target, text} from '../../base/tree/build.js';
import {normalizeLabel} from '../../base/tree/names.js';
import type {Content, Inline, Origin} from '../../base/tree/nodes.js';
import {rewrite} from '../../base/tree/walk.js';
import type {Context} from '../../core/extension/index.js';
import {simpleName} from './characters.js';
import {allNodes} from './page.js';

export const noteLabel = String.raw`#(?:${simpleName})?|\*|${simpleName}`;

const isFootnote = (label: string): boolean => /^(?:\d+$|[#*])/.test(label);

const identifierOf = (label: string): string => normalizeLabel(label.replace(/^#(?=.)/, ''));

/** A citation is a label, which any page may cite. */
export function noteReference(label: string, origin: Origin): Inline {
  if (isFootnote(label)) return {type: 'rstFootnoteReference', label, origin};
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

/** As in docutils, each `[#]` footnote has the first free number, in the order of the definitions. */
function numberFootnotes(definitions: FootnoteDefinition[]): void {
  const taken = new Set(definitions.map(({identifier}) => identifier));
  let number = 0;
  for (const node of definitions.filter(({label}) => label?.startsWith('#'))) {
    do number++;
    while (taken.has(String(number)));
    node.identifier = String(number);
  }
}

/** Gives `#` and `*` their rank, by which a footnote that has no name is paired. */
function ranker(): (identifier: string) => string {
  const counts = {'#': 0, '*': 0};
  return (name) => (name === '#' || name === '*' ? `${name}${++counts[name]}` : name);
}

/** Makes mdast's references of ours. In a MyST page, the numbers are left to MyST's own rule. */
export function pairFootnotes(root: Root, {markup, warn}: Context): void {
  const definitions = allNodes(root.children).filter((node) => node.type === 'footnoteDefinition');
  const [rankDefinition, rankReference] = [ranker(), ranker()];
  for (const node of definitions) node.identifier = rankDefinition(node.identifier);
  const byName = new Map(definitions.toReversed().map((node) => [node.identifier, node]));
  if (markup === 'rst') numberFootnotes(definitions);
  const byNumber = new Map(definitions.map((node) => [node.identifier, node]));

  rewrite(root, (node) => {
    if (node.type !== 'rstFootnoteReference') return undefined;
    const {label, origin, position} = node;
    const name = rankReference(identifierOf(label));
    const identifier = (byName.get(name) ?? byNumber.get(name))?.identifier;
    if (identifier) return [{type: 'footnoteReference', identifier, label, position}];
    warn('xref_missing', `no footnote for "[${label}]_"`, origin);
    return [text(`[${label}]_`)];
  });
}
