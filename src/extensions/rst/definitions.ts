/**
 * term : classifier      :field: Its value.      -a, --all=WHAT  What it does.
 *    Its definition.
 */
import {element, inlineCode, inlines, text} from '../../base/tree/build.js';
import type {Content, Inline} from '../../base/tree/nodes.js';
import {explicitMarker} from './explicit.js';
import {fieldMarker, readFields, type Field} from './fields.js';
import {parseInline} from './inline.js';
import {hanging, indented, isIndented, repeat, type Block} from './lines.js';
import {bullet, isEnumerated} from './lists.js';
import {placed, reworded, type Construct, type Scope} from './page.js';

function entry(term: Inline[], line: number, body: Block, scope: Scope): Content[] {
  return [
    placed(element('dt', {}, term), line),
    placed(element('dd', {}, scope.nested(body)), body.first),
  ];
}

export const fieldList: Construct = (block, at, scope) => {
  const fields = readFields(block, at);
  if (fields.length === 0) return undefined;
  const nameOf = ({name, first}: Field): string =>
    scope.page.keepsFieldNames ? name : reworded(name, first, scope);
  const entries = fields.map((field) =>
    entry(parseInline(nameOf(field), field.first, scope), field.first, field, scope),
  );
  return {nodes: [element('dl', {className: 'myst-fields'}, entries)], end: fields.at(-1)!.end};
};

const argument = String.raw`(?:[a-zA-Z][\w-]*|<[^<>]+>)`;
const option = String.raw`(?:[-+][a-zA-Z\d](?: ?${argument})?|(?:--|/)[a-zA-Z\d][\w-]*(?:[ =]${argument})?)`;
const optionMarker = new RegExp(`^${option}(?:, ${option})*(?:  +|$)`);

export const optionList: Construct = (block, at, scope) => {
  const entries: Content[][] = [];
  const end = repeat(block, at, (index) => {
    const marker = optionMarker.exec(block.lines[index]!)?.[0];
    const body = marker ? hanging(block, index, marker.length) : undefined;
    if (!marker || !body?.lines.some(Boolean)) return undefined;
    entries.push(entry([inlineCode(marker.trimEnd())], body.first, body, scope));
    return body.end;
  });
  if (entries.length === 0) return undefined;
  return {nodes: [element('dl', {className: 'option-list'}, entries)], end};
};

/** Wraps what follows each ` : ` of a term, outside its markup. */
function withClassifiers(term: Inline[]): Inline[] {
  const parts: Inline[][] = [[]];
  for (const node of term) {
    const pieces = node.type === 'text' ? node.value.split(/(?<! ) +: +/).map(text) : [node];
    pieces.forEach((piece, index) => {
      if (index > 0) parts.push([]);
      if (piece.type !== 'text' || piece.value) parts.at(-1)!.push(piece);
    });
  }
  const [name, ...classifiers] = parts;
  return inlines([
    name,
    classifiers.map((part) => element('span', {className: 'classifier'}, [' : ', part])),
  ]);
}

const otherStarts = [bullet, fieldMarker, optionMarker, explicitMarker, /^(?:>>>|\|)(?: |$)/];

const startsOther = (line: string): boolean =>
  isEnumerated(line) || otherStarts.some((pattern) => pattern.test(line));

export const definitionList: Construct = (block, at, scope) => {
  const entries: Content[][] = [];
  const end = repeat(block, at, (index) => {
    const line = block.first + index;
    const written = block.lines[index]!;
    if (!isIndented(block.lines[index + 1])) return undefined;
    // An overline above an inset title looks like a term too.
    if (
      index > at &&
      (startsOther(written) || (block.lines[index + 2] === written && !/\w/.test(written)))
    ) {
      return undefined;
    }
    const body = indented(block, index + 1);
    // The term and each of its classifiers are passages of their own.
    const term = written
      .split(' : ')
      .map((part) => reworded(part, line, scope))
      .join(' : ');
    entries.push(entry(withClassifiers(parseInline(term, line, scope)), line, body, scope));
    return body.end;
  });
  return entries.length > 0
    ? {nodes: [element('dl', {className: 'myst-terms'}, entries)], end}
    : undefined;
};
