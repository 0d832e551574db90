/** From `__doc__`, `#:` comments and the strings below assignments to lines. */
import type {Origin} from '../../base/tree/nodes.js';
import {expandTabs} from '../../base/tree/text.js';
import {isString, type Binding} from './syntax/block.js';
import type {Node} from './syntax/nodes.js';
import {parseExpression} from './syntax/parse.js';
import type {Statement} from './syntax/statements.js';
import type {Docstring, Line} from './types.js';
import type {Text, Value} from './values.js';

/** Removes the margin of all lines but the first, and the blank lines at both ends. */
export function dedentDocstring(lines: Line[]): Line[] {
  const margin = lines
    .slice(1)
    .reduce(
      (least, {text}) => (text.trim() ? Math.min(least, text.search(/\S/)) : least),
      Infinity,
    );
  const flush = lines.map((line, index) => ({
    ...line,
    text: index === 0 ? line.text.trim() : line.text.slice(margin).trimEnd(),
  }));
  const hasText = ({text}: Line): boolean => text !== '';
  return flush.slice(Math.max(0, flush.findIndex(hasText)), flush.findLastIndex(hasText) + 1);
}

/** A string that code has made has no lines of its own, and stands at `origin`. */
export function linesOf({value, place}: Text, origin: Origin): Line[] {
  const lines = value.split('\n').map((text, index) => ({
    // Python also ends a line at a form feed, which Click uses to cut a command's help short.
    text: expandTabs(text.replace(/[\v\f\r]/g, ''), 8),
    file: place?.file ?? origin.file,
    line: place?.lines[index] ?? place?.lines.at(-1) ?? origin.line,
  }));
  return dedentDocstring(lines);
}

/** The docstring that `__doc__ = value` gives. When that is unknown, the earlier one is kept. */
export function docstringOf(
  value: Value | undefined,
  origin: Origin,
  earlier?: Docstring,
): Docstring {
  if (value?.kind === 'str') return {doc: linesOf(value, origin), rawDoc: value};
  if (!value || value.kind === 'constant') return {doc: undefined, rawDoc: undefined};
  return {doc: earlier?.doc, rawDoc: earlier?.rawDoc, isDocPartial: true};
}

/** The properties of a docstring that is worked out at its first use. */
export const lazyDocstring = (
  docstring: () => Docstring,
): {[Name in keyof Docstring]-?: () => Docstring[Name]} => ({
  doc: () => docstring().doc,
  rawDoc: () => docstring().rawDoc,
  isDocPartial: () => docstring().isDocPartial,
});

/** The string that a statement is, if it is no more than that. */
export function docstringNode(
  statement: Statement | undefined,
): (Node & {type: 'string'}) | undefined {
  const node =
    statement && isString(statement) ? parseExpression(statement.text, statement.line) : undefined;
  return node?.type === 'string' && !node.isBytes ? node : undefined;
}

/** What documents an assignment: the string below it, or else `#:` beside it or above it. */
export function commentOf({form, statement, next}: Binding, file: string): Line[] | undefined {
  if (form !== 'assign' && form !== 'type') return undefined;
  const below = docstringNode(next);
  if (below) {
    const {value, lines, line} = below;
    return linesOf({kind: 'str', value, place: {file, lines}}, {file, line});
  }
  const {after, above} = statement;
  const comments = after?.text.startsWith('#:')
    ? [after]
    : above.slice(above.findLastIndex(({text}) => !text.startsWith('#:')) + 1);
  if (comments.length === 0) return undefined;
  return dedentDocstring(
    comments.map(({text, line}) => ({text: text.replace(/^#: ?/, ''), file, line})),
  );
}
