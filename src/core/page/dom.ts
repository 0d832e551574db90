import type * as Parse5 from 'parse5';

type Element = Parse5.DefaultTreeAdapterTypes.Element;

export const isElement = (
  node: Parse5.DefaultTreeAdapterTypes.Node,
  ...tags: string[]
): node is Element => 'tagName' in node && (tags.length === 0 || tags.includes(node.tagName));

export const attributeOf = (node: Element, name: string): string | undefined =>
  node.attrs.find((attribute) => attribute.name === name)?.value;
