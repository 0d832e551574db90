/** Pastes the values that a page has glued itself, and prepares them for other pages. */
import type {Root} from 'mdast';
import {asString} from '../../base/settings/data.js';
import {element} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import {rewrite, type Parent} from '../../base/tree/walk.js';
import {copyOf, type Context} from '../../core/extension/index.js';
import {bareLatex, joined, markdownNodes, setAside} from '../notebooks/index.js';
import type {Glued, MystGlue} from './nodes.js';
import {formsOf, missing, pasteAny, pasteText, textOf, valuesOf, type Value} from './values.js';

declare module '../../base/declarations.js' {
  interface PageState {
    /** For each key, what gives the value's forms once the page is finished. */
    glued?: Map<string, () => Glued>;
  }
}

const labelOf = ({options}: MystGlue): string | undefined => asString(options?.label);

function paste(node: MystGlue, value: Value, page: Context): Content[] {
  const context = page.at(node.origin);
  const {warn} = page;
  if (node.form === 'text') return pasteText(node, textOf(value.display), warn);
  if (node.form === 'any') return pasteAny(node, formsOf(value));

  const [type, name] = node.form === 'md' ? ['text/markdown', 'Markdown'] : ['text/latex', 'LaTeX'];
  const written = joined(value.display.data[type]);
  if (!written) return missing(node, `the glued value "${node.key}" is not ${name}`, warn);
  if (node.form === 'md')
    return markdownNodes(written, node.format, context, node.place === 'inline');
  return context.math(bareLatex(written), {display: true, label: labelOf(node)});
}

/** An equation whose value is missing keeps its label and number, so that references to it still work. */
function holdPlace(node: Content, page: Context): Content[] | undefined {
  if (node.type !== 'mystGlue' || !labelOf(node)) return undefined;
  return [node, ...page.at(node.origin).math('\\ldots', {display: true, label: labelOf(node)})];
}

/** A role that has a paragraph or a table cell to itself has room for a table or a chart. */
function giveRoom(node: Content): Content[] | undefined {
  if (node.type !== 'paragraph' && node.type !== 'tableCell') return undefined;
  const [only, ...others] = node.children;
  if (only?.type !== 'mystGlue' || only.form !== 'any' || others.length > 0) return undefined;
  only.place = 'alone';
  return node.type === 'paragraph' ? [only] : undefined;
}

/** `within` are the keys of the values that `root` is a part of. */
function pasteAll(
  root: Parent,
  values: Map<string, Value>,
  context: Context,
  within: string[],
): void {
  rewrite(root, giveRoom);
  const withBlocks = new Set<Parent | Content>();
  rewrite(root, (node, parent) => {
    // A browser would end a paragraph at the table or chart that has been pasted into it.
    if (node.type === 'paragraph' && withBlocks.has(node))
      return [element('div', {className: 'myst-paragraph'}, node.children)];
    const value = node.type === 'mystGlue' && !node.doc && values.get(node.key);
    if (!value) return undefined;
    const needsRoom = node.form === 'any' && parent.type === 'paragraph' && !formsOf(value).inline;
    if (needsRoom) withBlocks.add(parent);
    if (within.includes(node.key))
      return missing(node, `the glued value "${node.key}" pastes itself`, context.warn);
    // A value that is MyST may paste others.
    const pasted = {
      type: parent.type,
      children: paste(needsRoom ? {...node, place: 'block'} : node, value, context),
    };
    if (node.form === 'md') pasteAll(pasted, values, context, [...within, node.key]);
    return pasted.children;
  });
}

export function pasteOwnValues(root: Root, context: Context): void {
  const {state} = context;
  const values = valuesOf(context);
  if (state.hasGlue) {
    pasteAll(root, values, context, []);
    rewrite(root, (node) => holdPlace(node, context));
  }
  if (!context.folder.site) return;
  for (const [key, value] of values) {
    const {text, block, inline} = formsOf(value);
    const [finishedBlock, finishedInline] = [block, inline].map(
      (nodes) => nodes && setAside(nodes, root, context),
    );
    const finished = (nodes: Content[]): Content[] => copyOf(nodes, context);
    (state.glued ??= new Map()).set(key, () => ({
      text,
      block: finished(finishedBlock!.children),
      inline: finishedInline && finished(finishedInline.children),
    }));
  }
}

export const collectValues = (
  _: Root,
  {state: {glued}}: Context,
): Record<string, Glued> | undefined =>
  glued && Object.fromEntries([...glued].map(([key, forms]) => [key, forms()]));
