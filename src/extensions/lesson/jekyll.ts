/** The Carpentries' Jekyll lessons mark a block quote or code as a box with `{: .challenge}` below it. */
import type {Root} from 'mdast';
import type {Content} from '../../base/tree/nodes.js';
import {childrenOf, type Parent} from '../../base/tree/walk.js';
import type {Context} from '../../core/extension/index.js';
import {kinds, lessonBox} from './boxes.js';

type Kind = (typeof kinds)[number];

/** Removes the mark at the very end of a node, and gives its kind. */
function takeMark(node: Content): Kind | undefined {
  if (node.type !== 'text') {
    const children = childrenOf(node);
    const last = children.at(-1);
    const kind = last && takeMark(last);
    if (kind && isEmptied(last)) children.pop();
    return kind;
  }
  const match = /(?:^|\n)\{: *\.([\w-]+) *\}$/.exec(node.value);
  const kind = kinds.find(({name, aliases = []}) => [name, ...aliases].includes(match?.[1] ?? ''));
  if (match && kind) node.value = node.value.slice(0, match.index);
  return kind;
}

const isEmptied = (node: Content): boolean =>
  node.type === 'text' ? !node.value : node.type === 'paragraph' && node.children.length === 0;

/** Markdown reads a mark as the end of the quote's last paragraph or, after code, as a paragraph. */
function kindOf(node: Content, next: Content | undefined): Kind | undefined {
  const [first] = next?.type === 'paragraph' ? next.children : [];
  const isMarks = first?.type === 'text' && /^\{:[^\n]*\}$/.test(first.value);
  if (next && isMarks) return takeMark(next);
  return node.type === 'blockquote' ? takeMark(node) : undefined;
}

function convert(parent: Parent, context: Context): void {
  const marks = new Set<Content | undefined>();
  parent.children = parent.children.flatMap((node, index, all) => {
    if (marks.has(node) && isEmptied(node)) return [];
    const next = all[index + 1];
    const kind = /^(blockquote|code)$/.test(node.type) ? kindOf(node, next) : undefined;
    if ('children' in node) convert(node, context);
    if (!kind) return [node];
    marks.add(next);
    const [first, ...rest] = node.type === 'blockquote' ? node.children : [node];
    const parts =
      first?.type === 'heading'
        ? {title: first.children, body: rest}
        : {title: [], body: first ? [first, ...rest] : []};
    return lessonBox(kind, parts, context);
  });
}

export function convertJekyllBoxes(root: Root, context: Context): void {
  if (context.settings.sphinxLessonTransformBlockQuotes) convert(root, context);
}
