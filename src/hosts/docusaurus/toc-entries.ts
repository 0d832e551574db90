/** Adds the targets that have an entry, such as described objects, to the page's table of contents. */
import type {ArrayExpression} from 'estree';
import {valueToEstree} from 'estree-util-value-to-estree';
import type {Element} from 'hast';
import {toHtml} from 'hast-util-to-html';
import type {Heading, Root} from 'mdast';
import type {VFile} from 'vfile';
import {asRecord} from '../../base/settings/data.js';
import {walk} from '../../base/tree/walk.js';
import type {MdxOptions} from './pipeline.js';

/** An item of a page's `toc` export. Its `value` is HTML. */
interface Item {
  value: string;
  id: string;
  level: number;
}

/** The items that follow each heading. Those before any listed heading are under `undefined`. */
type Items = Map<Heading | undefined, Item[]>;

const deepestLevel = 6;

const element = (
  tagName: string,
  className: string,
  ...children: (Element | string)[]
): Element => ({
  type: 'element',
  tagName,
  properties: {className: [className]},
  children: children.map((value) => (typeof value === 'string' ? {type: 'text', value} : value)),
});

/** The column is narrow, so the theme hides the part of a title that repeats the entry above it. */
function htmlOf(title: string, above: string | undefined): string {
  const repeated = [`${above}.`, `${above}::`].find((start) => above && title.startsWith(start));
  const parts = repeated
    ? [element('span', 'myst-toc-owner', repeated), title.slice(repeated.length)]
    : [title];
  return toHtml(element('code', 'myst-toc-entry', ...parts));
}

function itemsOf(root: Root): Items {
  const items: Items = new Map();
  let heading: Heading | undefined;
  /** The latest title at each depth. */
  const titles: string[] = [];
  walk(root.children, (node) => {
    if (node.type === 'heading' && node.depth > 1) heading = node;
    if (node.type !== 'mystTarget' || !node.entry || !node.id) return;
    const {title, depth} = node.entry;
    const level = Math.min((heading?.depth ?? 1) + depth, deepestLevel);
    titles[depth] = title;
    if (!items.has(heading)) items.set(heading, []);
    items.get(heading)!.push({value: htmlOf(title, titles[depth - 1]), id: node.id, level});
  });
  return items;
}

/** The list in the `toc` export that Docusaurus has added. One that the page has written has its text. */
function tocOf(root: Root): ArrayExpression | undefined {
  for (const node of root.children) {
    const [first] = (node.type === 'mdxjsEsm' && !node.value && node.data?.estree?.body) || [];
    if (first?.type !== 'ExportNamedDeclaration') continue;
    if (first.declaration?.type !== 'VariableDeclaration') continue;
    const {id, init} = first.declaration.declarations[0]!;
    if (id.type === 'Identifier' && id.name === 'toc' && init?.type === 'ArrayExpression')
      return init;
  }
  return undefined;
}

function idOf(item: ArrayExpression['elements'][number]): unknown {
  for (const one of item?.type === 'ObjectExpression' ? item.properties : []) {
    if (one.type !== 'Property' || one.value.type !== 'Literal') continue;
    const key = one.key.type === 'Identifier' ? one.key.name : asRecord(one.key).value;
    if (key === 'id') return one.value.value;
  }
  return undefined;
}

function insert(items: Items, toc: ArrayExpression): void {
  const byId = new Map<unknown, Item[]>();
  for (const [heading, list] of items) if (heading) byId.set(heading.data?.headingId, list);
  const trees = (list: Item[] = []) => list.map((item) => valueToEstree(item));
  toc.elements = [
    ...trees(items.get(undefined)),
    ...toc.elements.flatMap((item) => [item, ...trees(byId.get(idOf(item)))]),
  ];
}

/** `siteLevel` is the deepest level that the site's tables of contents show. */
export function withTocEntries(options: MdxOptions, siteLevel = 3): MdxOptions {
  const found = new WeakMap<VFile, Items>();
  const find = () => (tree: Root, file: VFile) => void found.set(file, itemsOf(tree));
  const add = () => (tree: Root, file: VFile) => {
    const items = found.get(file);
    const toc = items?.size ? tocOf(tree) : undefined;
    if (!items || !toc) return;
    insert(items, toc);
    // The methods of a class in a section are deeper than a site usually shows.
    const deepest = [...items.values()].flat().reduce((most, one) => Math.max(most, one.level), 0);
    if (deepest > siteLevel) asRecord(file.data.frontMatter).toc_max_heading_level ??= deepest;
  };
  return {
    ...options,
    // Rendering, which is the first of the others, takes the targets out of the tree.
    beforeDefaultRemarkPlugins: [find, ...(options.beforeDefaultRemarkPlugins ?? [])],
    remarkPlugins: [add, ...(options.remarkPlugins ?? [])],
  };
}
