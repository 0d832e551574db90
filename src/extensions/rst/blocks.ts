/** Lines to block nodes. */
import {limits} from '../../base/settings/limits.js';
import {code} from '../../base/tree/build.js';
import type {Content, Origin, Source} from '../../base/tree/nodes.js';
import {lineInFile} from '../../base/tree/text.js';
import {definitionList, fieldList, optionList} from './definitions.js';
import {comment, directive, explicitMarker, note, substitution, targets} from './explicit.js';
import {gridTable} from './grid-table.js';
import {skipBlank, type Block} from './lines.js';
import {bulletList, enumeratedList} from './lists.js';
import {endOfStretch, tooManyLines} from './oversized.js';
import {placed, type Construct, type Match, type Page, type Scope} from './page.js';
import {doctest, lineBlock, textBlock} from './paragraphs.js';
import {blockQuote} from './quotes.js';
import {simpleTable} from './simple-table.js';
import {overlinedTitle, transition, underlinedTitle} from './titles.js';

/** In docutils' order of precedence. What none of them reads is a paragraph. */
const constructs: Construct[] = [
  blockQuote,
  bulletList,
  enumeratedList,
  fieldList,
  optionList,
  doctest,
  lineBlock,
  gridTable,
  simpleTable,
  note,
  targets,
  substitution,
  directive,
  comment,
  transition,
  overlinedTitle,
  underlinedTitle,
  definitionList,
];

function readOne(block: Block, at: number, scope: Scope): Match {
  for (const construct of constructs) {
    const match = construct(block, at, scope);
    if (match) return match;
  }
  return textBlock(block, at, scope);
}

export function parseBlocks(block: Block, scope: Scope): Content[] {
  const {lines, first} = block;
  const result: Content[] = [];
  // The lines before this index have been measured. A text that is short as a whole needs no measuring.
  let measured = lines.length > limits.blockLines ? 0 : Infinity;
  for (let at = skipBlank(lines, 0); at < lines.length;) {
    if (at >= measured) measured = endOfStretch(lines, at);
    const isTooLong = Math.min(measured, lines.length) - at > limits.blockLines;
    const {nodes, end, abuts} = isTooLong
      ? tooManyLines(block, at, measured, scope)
      : readOne(block, at, scope);
    for (const node of nodes) result.push(placed(node, first + at, first + end - 1));
    const next = lines[end];
    if (next && !abuts && !(explicitMarker.test(lines[at]!) && explicitMarker.test(next))) {
      scope.warn('expected a blank line above this one, or more indentation', first + end);
    }
    at = skipBlank(lines, end);
  }
  return result;
}

/** The scope of a text that starts at `start`. */
export function scopeOf(page: Page, start: Source, depth = 0): Scope {
  const origin = (line: number): Origin => ({file: start.file, line: lineInFile(start, line)});
  return {
    page,
    depth,
    origin,
    warn: (message, line) => page.warn('rst', message, origin(line)),
    nested(block) {
      if (depth < limits.nesting) return parseBlocks(block, scopeOf(page, start, depth + 1));
      const message = `blocks are nested more than ${limits.nesting} deep; the rest is shown as text`;
      page.warn('limit', message, origin(block.first));
      return [placed(code(block.lines.join('\n')), block.first)];
    },
  };
}
