/** Replaces the passages of parsed Markdown for which an extension has other words. */
import type {Heading, Paragraph, TableCell} from 'mdast';
import {inlines} from '../../base/tree/build.js';
import type {Content, Origin, Source} from '../../base/tree/nodes.js';
import {lineInFile} from '../../base/tree/text.js';
import {walk, wordsBeforeExpanding} from '../../base/tree/walk.js';
import type {Reword} from '../extension/reading.js';
import {placeAt} from './positions.js';

type Block = Heading | Paragraph | TableCell;

/** The source of a block's text as markdown-it has it, which is without the marks of the quotes and lists around it. */
function passageOf({type, children, position}: Block, text: string): string | undefined {
  const start = children[0]?.position?.start.offset;
  const end = children.at(-1)?.position?.end.offset;
  if (start === undefined || end === undefined || !position) return undefined;
  const written = text.slice(start, end);
  if (type === 'tableCell') return written.replaceAll('\\|', '|');
  return written.replace(new RegExp(`\\n[ \\t>]{0,${position.start.column - 1}}`, 'g'), '\n');
}

/** `parse` reads inline Markdown. The lines of `nodes` count from the start of `source`. */
export function rewordMarkdown(
  nodes: Content[],
  source: Source,
  reword: Reword,
  parse: (text: string) => Content[],
): void {
  const originOf = ({position}: Content): Origin => ({
    file: source.file,
    line: lineInFile(source, position?.start.line ?? 1),
  });
  walk(nodes, (node) => {
    if (node.type !== 'paragraph' && node.type !== 'heading' && node.type !== 'tableCell')
      return true;
    const passage = passageOf(node, source.value);
    const other = passage && reword(passage, originOf(node));
    if (other) {
      // Links to the heading must go on working, whether or not the translator has kept its id.
      const id =
        node.type === 'heading' && !/\{#.*\}$/.test(other) && /\s*\{#[^{}]+\}$/.exec(passage)?.[0];
      const children = parse(other + (id || ''));
      placeAt(children, source, node.position!.start.line);
      node.data = {...node.data, originalText: wordsBeforeExpanding(node.children)};
      node.children = inlines(children);
    }
    walk(node.children, (inner) => {
      if (inner.type === 'image' && inner.alt)
        inner.alt = reword(inner.alt, originOf(node)) ?? inner.alt;
    });
    return false;
  });
}
