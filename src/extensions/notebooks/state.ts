/** What is known of a page's notebook while the page is read, and the ways in which other features join in. */
import type {Root} from 'mdast';
import {asRecord} from '../../base/settings/data.js';
import {element} from '../../base/tree/build.js';
import type {Content, MystElement, Source} from '../../base/tree/nodes.js';
import type {Context} from '../../core/extension/index.js';
import type {Metadata} from './cell-options.js';
import type {Cell} from './ipynb/cells.js';

export interface CodeCell {
  /** Without any `#|` lines, which have been read into `metadata`. */
  source: Source;
  language: string | undefined;
  metadata: Metadata;
  /** As nbformat has them. The hook `fillCells` may replace them. */
  outputs: Metadata[];
  /** The number that the kernel gave the cell when it last ran. */
  count?: number;
  /** The page as it is seen from the cell. */
  context: Context;
}

/** An output that comes in several forms. */
export interface Display {
  /** The forms, by media type. */
  data: Metadata;
  metadata: Metadata;
  /** The metadata of the cell, which says how to show the output. */
  options: Metadata;
}

/** The first extension to give nodes decides. Giving nothing leaves the cell or output as it would be. */
export interface NotebookHooks {
  readCell?(cell: Cell, context: Context): Content[] | undefined;
  /** Gets the nodes of all the cells of a notebook file. */
  finishNotebook?(content: Content[], context: Context): Content[];
  /** Is called when all of the page's cells are known, just before they are shown. */
  fillCells?(context: Context): void;
  showOutput?(display: Display, context: Context): Content[] | undefined;
}

export interface Notebook {
  /** All the metadata of a notebook file. It is empty for a Markdown page with cells. */
  metadata: Metadata;
  /** What nbformat has under `metadata.widgets`. It may be replaced together with the outputs. */
  widgets?: unknown;
  /** Each code cell, by the empty node that holds its place. */
  cells: Map<Content, CodeCell>;
  /** The cells that have a label and are not shown, by their labels. */
  removed: Map<string, MystElement>;
  aside: Set<Content>;
}

declare module '../../base/declarations.js' {
  interface PageState {
    notebook?: Notebook;
  }
}

declare module '../../core/extension/extension.js' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- merged declarations repeat their parameters
  interface Extension<Collected> {
    notebooks?: NotebookHooks;
  }
}

export const notebookOf = ({state}: Context): Notebook =>
  (state.notebook ??= {metadata: {}, cells: new Map(), removed: new Map(), aside: new Set()});

/** All the code cells of the page in order, those that it does not show included. */
export const cellsOf = ({state}: Context): CodeCell[] => [
  ...(state.notebook?.cells.values() ?? []),
];

/** The forms of each of the page's outputs. */
export const bundlesOf = (context: Context): Metadata[] =>
  cellsOf(context).flatMap(({outputs}) => outputs.map(({data}) => asRecord(data)));

export function fromHooks(
  context: Context,
  ask: (hooks: NotebookHooks) => Content[] | undefined,
): Content[] | undefined {
  for (const {notebooks: hooks} of context.extensions) {
    const nodes = hooks && ask(hooks);
    if (nodes) return nodes;
  }
  return undefined;
}

/**
 * Has nodes finished with the page, for other pages to show. The element that holds them is taken out
 * of the page at the stage `end`.
 */
export function setAside(nodes: Content[], root: Root, context: Context): MystElement {
  const holder = element('div', {}, nodes);
  root.children.push(holder);
  notebookOf(context).aside.add(holder);
  return holder;
}

export function dropAside(root: Root, {state: {notebook}}: Context): void {
  if (notebook?.aside.size)
    root.children = root.children.filter((node) => !notebook.aside.has(node));
}
