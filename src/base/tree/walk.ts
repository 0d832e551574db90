import type {MdxJsxFlowElement, MdxJsxTextElement} from 'mdast-util-mdx';
import {squeeze} from './names.js';
import type {Content, MystElement} from './nodes.js';

export interface Parent {
  type: string;
  children: Content[];
}

export const childrenOf = (node: Content): Content[] => ('children' in node ? node.children : []);

export const isTag = <Tag extends string>(
  node: Content,
  ...tags: Tag[]
): node is MystElement & {tag: Tag} =>
  node.type === 'mystElement' && tags.includes(node.tag as Tag);

/** An image is Markdown's own node, or an `img` element once it has attributes. */
export const isImage = (node: Content): boolean => node.type === 'image' || isTag(node, 'img');

export type JsxElement = MdxJsxFlowElement | MdxJsxTextElement;

export const isJsx = (node: Content): node is JsxElement =>
  node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement';

/** Visits every node, parents first. Returning `false` skips a node's children. */
export function walk(list: readonly Content[], visit: (node: Content) => unknown): void {
  for (const node of list) {
    if (visit(node) !== false && 'children' in node) walk(node.children, visit);
  }
}

/** Replaces nodes in place, children first. Returning nothing keeps a node. */
export function rewrite(
  parent: Parent,
  replace: (node: Content, parent: Parent) => Content[] | undefined,
): void {
  // Most passes change little, so a list is copied only from its first change.
  let changed: Content[] | undefined;
  parent.children.forEach((node, index, all) => {
    if ('children' in node) rewrite(node, replace);
    const replacement = replace(node, parent);
    if (!replacement) return void changed?.push(node);
    changed ??= all.slice(0, index);
    for (const one of replacement) changed.push(one);
  });
  if (changed) parent.children = changed;
}

/** The words of some nodes, without markup. */
export function plainText(list: readonly Content[]): string {
  let result = '';
  for (const node of list) {
    if (node.type === 'text' || node.type === 'inlineCode' || node.type === 'mystMath') {
      result += node.value;
    } else if (node.type === 'break') {
      result += ' ';
    } else if (node.type === 'textDirective') {
      result += `:${node.name}${node.children.length ? `[${plainText(node.children)}]` : ''}`;
    } else if ('children' in node) {
      result += plainText(node.children);
    }
  }
  return result;
}

/** The words of some nodes on one line. Gives nothing when there are none. */
export const wordsIn = (list: readonly Content[]): string | undefined =>
  squeeze(plainText(list)) || undefined;

/** The words of some nodes whose roles have not run yet. Each role counts as its content. */
export const wordsBeforeExpanding = (list: readonly Content[]): string =>
  plainText(
    list.map((node) => (node.type === 'mystRole' ? {type: 'text', value: node.value} : node)),
  );
