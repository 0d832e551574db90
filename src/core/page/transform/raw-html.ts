/** Raw HTML to elements, since React takes no other kind. Markdown between tags ends up inside them. */
import type {DefaultTreeAdapterTypes as Dom} from 'parse5';
import {parse5} from '../../../base/files/libraries.js';
import {limits} from '../../../base/settings/limits.js';
import {code, component, element, text} from '../../../base/tree/build.js';
import type {Content} from '../../../base/tree/nodes.js';
import type {Parent} from '../../../base/tree/walk.js';
import {excessInHtml} from '../../syntax/html-limits.js';
import {voidTags} from '../../syntax/mdx-faults.js';
import {isElement} from '../dom.js';
import type {Place, Reader} from '../reader.js';
import type {Scope} from '../types.js';
import {placeholder, toElement} from './html-element.js';

/** React refuses any text inside these elements, even white space. */
const textless = new Set(['table', 'thead', 'tbody', 'tfoot', 'tr', 'colgroup']);

const blocks =
  /^<(address|article|aside|blockquote|center|details|div|dl|fieldset|figure|footer|form|h[1-6]|header|hr|nav|ol|p|pre|section|table|ul)[\s/>]/i;

/** A browser closes a `<p>` at such a tag, and React then finds a page that it did not render. */
const endsParagraph = (node: Content): boolean => node.type === 'html' && blocks.test(node.value);

/** The HTML minifier drops the white space beside these, which React then misses as it hydrates. */
function losesSpace({tagName, namespaceURI, parentNode}: Dom.Element): boolean {
  const parent = parentNode?.nodeName ?? '';
  const mayHaveSpan =
    namespaceURI.endsWith('xhtml') && !textless.has(parent) && parent !== 'myst-head';
  return mayHaveSpan && /^(script|style|link|meta|template|noscript)$/.test(tagName);
}

/** Rewrites what writers who know MDX expect to work: `/>` on any tag, and `<head>` in the body. */
const asMdxWould = (html: string): string =>
  html
    .replace(/<([a-z][\w-]*)((?:\s[^<>]*)?)\/>/gi, (written, tag: string, rest: string) =>
      voidTags.test(tag) ? written : `<${tag}${rest}></${tag}>`,
    )
    .replace(/<(\/?)head>/g, '<$1myst-head>');

export function convertHtml(parent: Parent, reader: Reader, page: Scope): void {
  const {children} = parent;
  for (const [index, child] of children.entries()) {
    if (!('children' in child)) continue;
    const holdsBlock = child.type === 'paragraph' && child.children.some(endsParagraph);
    convertHtml(child, reader, page);
    if (holdsBlock) children[index] = element('div', child.data?.props, child.children);
  }
  if (!children.some(({type}) => type === 'html')) return;

  // Each node's place is marked by a comment, which an HTML parser leaves wherever it stands.
  let whole = '';
  const starts: number[] = [];
  for (const [index, node] of children.entries()) {
    starts.push(whole.length);
    whole += node.type === 'html' ? asMdxWould(node.value) : `<!--myst:${index}-->`;
  }
  const excess = excessInHtml(whole);
  if (excess) {
    const origin = reader.originOf(children.find(({type}) => type === 'html')!);
    reader.warn('limit', `${excess}; they are shown as text`, origin);
    parent.children = children.map((node) => (node.type === 'html' ? text(node.value) : node));
    return;
  }
  const unplaced = new Set(children.filter(({type}) => type !== 'html'));

  let current = 0;
  const placeOf = (node: Dom.Element): Place => {
    const offset = node.sourceCodeLocation?.startOffset ?? starts[current]!;
    while (offset >= (starts[current + 1] ?? Infinity)) current++;
    const source = children[current]!;
    const scope = reader.scopes.get(source) ?? page;
    const {file, line} = reader.originOf(source, scope);
    const above =
      whole.slice(Math.max(starts[current]!, offset - 20_000), offset).split('\n').length - 1;
    return {reader, scope, origin: {file, line: scope.fixedLine ?? line + above}};
  };

  const take = (index: string): Content[] => {
    const node = children[Number(index)];
    return node && unplaced.delete(node) ? [node] : [];
  };

  const convert = (node: Dom.ChildNode, depth: number): Content[] => {
    if ('data' in node) return node.data.startsWith('myst:') ? take(node.data.slice(5)) : [];
    if ('value' in node) {
      if (textless.has(node.parentNode?.nodeName ?? '')) return [];
      return node.value
        .split(placeholder)
        .flatMap((part, index) => (index % 2 ? take(part) : text(part)));
    }
    if (!isElement(node)) return [];
    const place = placeOf(node);
    const at = node.sourceCodeLocation;
    const written = (): string => whole.slice(at?.startOffset, at?.endOffset);
    if (depth > limits.treeDepth) {
      reader.warn('limit', `more than ${limits.treeDepth} levels of HTML`, place.origin);
      return [code(written().replace(placeholder, ''), 'html')];
    }
    if (
      depth === 0 &&
      at &&
      /<[^<>]+\son[a-z]+=/i.test(written()) &&
      !written().includes('<!--myst:')
    ) {
      return [component('Html', {html: parse5().serializeOuter(node)})];
    }
    const inside = (): Content[] => node.childNodes.flatMap((child) => convert(child, depth + 1));
    const made = toElement(node, inside, place);
    return [losesSpace(node) ? element('span', {}, made) : made];
  };

  const {childNodes} = parse5().parseFragment(whole, {sourceCodeLocationInfo: true});
  const converted = childNodes.flatMap((node) => convert(node, 0));
  // What an unclosed comment or `<script>` swallowed still belongs on the page.
  parent.children = [...converted, ...unplaced];
}
