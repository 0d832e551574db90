/** Gives `{#id .class key=value}` to the block below it, or to the inline before it. */
import {element, target, text, withProps} from '../../../base/tree/build.js';
import type {Content, MystAttributes, Props} from '../../../base/tree/nodes.js';
import {messageOf} from '../../../base/warnings/types.js';
import {addOptions} from '../../syntax/fence.js';
import type {Place, Reader} from '../reader.js';
import type {Scope} from '../types.js';
import {convert, converters} from './values.js';

type Attributes = Record<string, string>;

const inlineTypes = /^(link|image)(Reference)?$|^(inlineCode|mystRole|mystMath|mystSubstitution)$/;
const blockTypes =
  /^(paragraph|heading|list|blockquote|code|table|thematicBreak|html|myst(Directive|ColonFence|Element|Target|Comment))$/;

const listStyles = ['decimal', 'lower-alpha', 'upper-alpha', 'lower-roman', 'upper-roman'];

export function attachAttributes(nodes: Content[], reader: Reader, scope: Scope): Content[] {
  const result: Content[] = [];
  const spans = new SpanFinder(result);
  let waiting: MystAttributes[] = [];
  const placeOf = (node: Content): Place => ({reader, scope, origin: reader.originOf(node, scope)});

  for (const node of nodes) {
    if (node.type === 'mystAttributes' && node.block) {
      waiting.push(node);
    } else if (node.type === 'mystAttributes') {
      const before = inlineTypes.test(result.at(-1)?.type ?? '') ? result.pop() : spans.close();
      result.push(
        ...(before ? apply(before, node.attributes, placeOf(node)) : [text(node.written)]),
      );
    } else if (waiting[0] && node.type !== 'mystTarget' && node.type !== 'mystComment') {
      const takes = blockTypes.test(node.type) || node.type === 'mystMath';
      result.push(
        ...(takes ? apply(node, merge(waiting), placeOf(waiting[0])) : [...asText(waiting), node]),
      );
      waiting = [];
    } else {
      result.push(node);
    }
  }
  return [...result, ...asText(waiting)];
}

const asText = (list: MystAttributes[]): Content[] =>
  list.map(({written, position}) => ({type: 'paragraph', children: [text(written)], position}));

function merge(list: MystAttributes[]): Attributes {
  const all = list.map(({attributes}) => attributes);
  const classes = all.flatMap((one) => one.class ?? []).join(' ');
  return Object.assign({}, ...all, classes && {class: classes});
}

/** Finds the `[` that the `]` at the end of a growing list of nodes closes, in one pass over them. */
class SpanFinder {
  private readonly open: {index: number; at: number}[] = [];
  private scanned = 0;

  constructor(private readonly nodes: Content[]) {}

  /** Takes the span off the end of the list. */
  close(): Content | undefined {
    const {nodes} = this;
    const last = nodes.at(-1);
    if (last?.type !== 'text' || !last.value.endsWith(']')) return undefined;
    let start: {index: number; at: number} | undefined;
    for (; this.scanned < nodes.length; this.scanned++) {
      const node = nodes[this.scanned]!;
      for (const {0: mark, index: at} of node.type === 'text'
        ? node.value.matchAll(/[[\]]/g)
        : []) {
        if (mark === '[') this.open.push({index: this.scanned, at});
        else start = this.open.pop();
      }
    }
    if (!start) return undefined;
    last.value = last.value.slice(0, -1);
    const [first, ...inside] = nodes.splice(start.index);
    const {value} = first as {value: string};
    nodes.push(text(value.slice(0, start.at)));
    this.scanned = nodes.length;
    return element('span', {}, [value.slice(start.at + 1), inside]);
  }
}

function apply(node: Content, attributes: Attributes, place: Place): Content[] {
  const {id, ...others} = attributes;
  if (node.type === 'mystDirective') {
    addOptions(node, attributes, place.origin.line - (node.position?.start.line ?? 1));
    return [node];
  }
  for (const [key, value] of Object.entries(others)) {
    try {
      applyOne(node, key, value, place);
    } catch (error) {
      place.reader.warn('attribute', `attribute "${key}": ${messageOf(error)}`, place.origin);
    }
  }
  return id ? [{...target(id), origin: place.origin}, node] : [node];
}

function applyOne(node: Content, key: string, value: string, {reader, scope, origin}: Place): void {
  const set = (props: Props): void => void withProps(node, props);
  const isImage = node.type === 'image' || node.type === 'imageReference';
  if (key === 'class') {
    set({className: converters.classes(value)});
  } else if (isImage && /^(w|width|h|height)$/.test(key)) {
    const size = {[key[0] === 'w' ? 'width' : 'height']: converters.length(value)};
    set({style: {...(node.data?.props?.style as object), ...size}});
  } else if (isImage && /^(a|align)$/.test(key)) {
    const side = convert(['left', 'center', 'right', 'top', 'middle', 'bottom'], value);
    set({className: `myst-image align-${side}`});
  } else if (node.type === 'list' && key === 'style') {
    set({style: {listStyleType: convert(listStyles, value) as string}});
  } else if (node.type === 'list' && key === 'start') {
    node.start = converters.integer(value);
  } else if (node.type === 'blockquote' && key === 'attribution') {
    const words = reader.parse({...origin, value}, {...scope, nesting: 1}, true);
    node.children.push(element('p', {className: 'myst-attribution'}, ['— ', words]));
  } else if (node.type === 'code') {
    if (key === 'lineno-start') converters.integer(value);
    node.data = {...node.data, options: {...node.data?.options, [key]: value}};
  } else if (node.type === 'inlineCode' && /^(l|lexer|language)$/.test(key)) {
    set({className: `myst-language-${converters.classes(value)}`});
  } else if (/^(title|lang|dir|target|rel)$|^(data|aria)-[a-z-]+$/.test(key)) {
    set({[key]: value});
  }
}
