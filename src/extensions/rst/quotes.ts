/**
 *     An indented block is a quotation.
 *
 *     -- Its attribution
 */
import type {BlockContent} from 'mdast';
import {paragraph, withProps} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import {parseInline} from './inline.js';
import {indented, indentOf, isIndented, skipBlank, skipWhile} from './lines.js';
import {placed, reworded, type Construct} from './page.js';

const dash = /^(?:---?(?!-)|—) *(?=[^ ])/;

/** The lines of the first attribution below `from`, which must be indented alike after the first. */
function findAttribution(lines: string[], from: number): [start: number, end: number] {
  for (let at = from + 1; at < lines.length; at++) {
    if (lines[at - 1] !== '' || !dash.test(lines[at]!)) continue;
    const end = skipWhile(lines, at, Boolean);
    if (new Set(lines.slice(at + 1, end).map(indentOf)).size <= 1) return [at, end];
  }
  return [lines.length, lines.length];
}

export const blockQuote: Construct = (block, at, scope) => {
  if (!isIndented(block.lines[at])) return undefined;
  const {lines, first, end} = indented(block, at);
  const nodes: Content[] = [];
  for (let from = 0; from < lines.length;) {
    const [start, stop] = findAttribution(lines, from);
    const children = scope.nested({lines: lines.slice(from, start), first: first + from});
    if (start < stop) {
      const written = lines.slice(start, stop).map((line) => line.trim());
      const author = reworded(written.join('\n').replace(dash, ''), first + start, scope);
      const source = parseInline(author, first + start, scope);
      children.push(withProps(paragraph(['—', source]), {className: 'myst-attribution'}));
    }
    const quote: Content = {type: 'blockquote', children: children as BlockContent[]};
    nodes.push(placed(quote, first + from, first + stop - 1));
    from = skipBlank(lines, stop);
  }
  return {nodes, end};
};
