/**
 * {#id .class key="value"}
 * A block, or [a span]{.class}.
 */
import type {Construct} from 'micromark-util-types';
import type {MystAttributes} from '../../base/tree/nodes.js';
import type {Lookahead} from './lookahead.js';
import {rawBlock} from './raw-block.js';
import {rawSpan} from './raw-span.js';

const item =
  /\s*(?:%[^%]*(?:%|$)|([#.])([^\s{}"'=#.%][^\s{}"'=]*)|([\w:-]+)(?:=(?:"((?:[^"\\]|\\[^])*)"|'([^']*)'|([^\s{}"']+)))?)(?=[\s,]|$),?/y;

/** Reads what is between the braces. With `bareKeys`, as in mystmd, a key alone is a flag. */
export function readAttributes(text: string, bareKeys = false): Record<string, string> | undefined {
  const attributes = new Map<string, string>();
  const end = text.trimEnd().length;
  for (item.lastIndex = 0; item.lastIndex < end;) {
    const match = item.exec(text);
    if (!match) return undefined;
    const [, sigil, word, written, doubleQuoted, singleQuoted, bare] = match;
    const value = word ?? doubleQuoted?.replace(/\\(["\\])/g, '$1') ?? singleQuoted ?? bare;
    const key = sigil ? (sigil === '#' ? 'id' : 'class') : written;
    if (!key) continue;
    if (value === undefined && !bareKeys) return undefined;
    const classes = key === 'class' && attributes.get(key);
    attributes.set(key, classes ? `${classes} ${value}` : (value ?? ''));
  }
  return Object.fromEntries(attributes);
}

function attributesNode(written: string): MystAttributes | undefined {
  const attributes = readAttributes(written.slice(1, -1));
  if (!attributes || Object.keys(attributes).length === 0) return undefined;
  return {type: 'mystAttributes', attributes, written};
}

export const blockAttributes: Construct = rawBlock('attr_block', (line, {interrupts}) => {
  const written = line.trimEnd();
  const node = !interrupts && written.endsWith('}') && attributesNode(written);
  return node && {...node, block: true};
});

const braces = /\{(?:[^{}"]|"(?:[^"\\]|\\[^]){0,2000}"){1,2000}\}/y;
const headingId = /\{#[^\s{}]+\}(?=[ \t#]*$)/my;
const takesAttributes = new Set(['link', 'image', 'codeText', 'autolink', 'mystNode']);

export function inlineAttributes(source: Lookahead, on: 'all' | 'images'): Construct {
  return rawSpan('attr', (offset, {events}) => {
    const before = events.at(-1)?.[1].type ?? '';
    const follows =
      on === 'all'
        ? takesAttributes.has(before) || source.text[offset - 1] === ']'
        : before === 'image';
    const node = follows ? attributesNode(source.match(braces, offset)?.[0] ?? '') : undefined;
    return node && {end: offset + node.written.length, node: () => node};
  });
}

/** Keeps Docusaurus's `## Heading {#id}` as text in MDX, where it would be a bad expression. */
export function headingIdText(source: Lookahead): Construct {
  return rawSpan('headingId', (offset) => {
    const written = source.match(headingId, offset)?.[0];
    if (!written) return undefined;
    return {end: offset + written.length, node: () => ({type: 'text', value: written})};
  });
}
