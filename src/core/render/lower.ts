/** What both kinds of output share: a resolved tree down to standard mdast, elements and components. */
import type {Root} from 'mdast';
import type {Settings} from '../../base/declarations.js';
import {component, element, text} from '../../base/tree/build.js';
import type {
  Asset,
  Content,
  MystComponent,
  MystElement,
  MystMath,
  MystSlot,
  Props,
} from '../../base/tree/nodes.js';

export interface Output {
  /** Renders an element whose children have been rendered already. */
  element(node: MystElement, inline: boolean): Content[];
  component(node: MystComponent, inline: boolean): Content[];
  slot(node: MystSlot, inline: boolean): Content;
  /** Renders any other node, which is one of mdast's own. */
  standard(node: Content, inline: boolean): Content[];
}

export const isAsset = (value: Props[string]): value is Asset =>
  typeof value === 'object' && value !== null && 'asset' in value;

const holdsInlines =
  /^(paragraph|heading|emphasis|strong|delete|link|tableCell|mdxJsxTextElement)$/;
const inlineOnly = /^(text|inlineCode|emphasis|strong|delete|break)$/;
const inlineHolders = /^(p|dt|summary|span|a|code|em|strong|sup|sub|kbd|abbr|cite|pre)$/;
/** HTML allows no anchor between these elements, so the anchor goes inside the next one. */
const items = /^(dt|dd|li|td|th)$/;

function math({value, html, error, display, number}: MystMath): MystComponent {
  if (html === undefined) return component('MathError', {source: value, message: error, display});
  // The child is for a table of contents, which takes a heading's text and no components.
  return component(
    'Math',
    {html, display: display || undefined, number: number && `(${number})`},
    !display && value,
  );
}

/** Replaces each run of targets with one anchor that has all their ids. */
function withAnchors(nodes: Content[], inline: boolean): Content[] {
  const result: Content[] = [];
  let ids: string[] = [];
  const flush = (into: Content[], isInline: boolean): void => {
    if (ids.length > 0) into.push(component('Anchor', {ids, inline: isInline || undefined}));
    ids = [];
  };
  for (const node of nodes) {
    if (node.type === 'mystTarget') {
      if (node.id) ids.push(node.id);
      continue;
    }
    if (ids.length > 0 && node.type === 'mystElement' && items.test(node.tag)) {
      const first: Content[] = [];
      flush(first, true);
      node.children = [...first, ...node.children];
    }
    if (ids.length > 0 && node.type === 'mystComponent' && node.data?.anchored) {
      node.props = {...node.props, ids};
      ids = [];
    }
    flush(result, inline);
    result.push(node.type === 'mystMath' ? math(node) : node);
  }
  flush(result, inline);
  return result;
}

export function lower(root: Root, output: Output, settings: Settings): void {
  const lowerAll = (nodes: Content[], within: boolean, verbatim: boolean): Content[] => {
    const inline = within || nodes.some(({type}) => inlineOnly.test(type));
    return withAnchors(nodes, inline).flatMap((node) => lowerOne(node, inline, verbatim));
  };

  const lowerOne = (node: Content, inline: boolean, verbatim: boolean): Content[] => {
    // mdast's own text would lose the spaces beside each line break.
    if (node.type === 'text' && verbatim) return [{type: 'mystVerbatim', value: node.value}];
    if (node.type === 'listItem' && settings.enableCheckboxes) enableCheckbox(node);
    if ('children' in node) {
      const holder: {children: Content[]} = node;
      const tag = node.type === 'mystElement' ? node.tag : '';
      const isPre = tag === 'pre' || !!node.data?.preformatted;
      const holds =
        holdsInlines.test(node.type) ||
        inlineHolders.test(tag) ||
        (inline && node.type === 'mystComponent');
      holder.children = lowerAll(node.children, holds, verbatim || isPre);
    }
    if (node.type === 'mystElement') return output.element(node, inline);
    if (node.type === 'mystComponent') return output.component(node, inline);
    return node.type === 'mystSlot' ? [output.slot(node, inline)] : output.standard(node, inline);
  };

  root.children = lowerAll(root.children, false, false);
}

function enableCheckbox(item: Content & {type: 'listItem'}): void {
  const [first] = item.children;
  if (typeof item.checked !== 'boolean' || first?.type !== 'paragraph') return;
  const box = element('input', {type: 'checkbox', defaultChecked: item.checked});
  first.children = [element('label', {}, [box, text(' '), first.children])];
  item.checked = null;
  item.data = {...item.data, props: {className: 'task-list-item'}};
}
