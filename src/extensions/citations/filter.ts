/** The `:filter:` of a bibliography: a Python expression, which is interpreted and never run. */
import {python} from '../../base/files/libraries.js';
import type {Node} from '../../base/python/tree.js';
import type {Entry} from './bibtex.js';
import {invertedName, peopleOf} from './people.js';
import {texText} from './tex.js';

export interface Candidate {
  entry: Entry;
  /** The page of the bibliography, and the pages that cite the entry. */
  docname: string;
  docnames: Set<string>;
}

type Value = string | boolean | Set<string>;
type Expression = (candidate: Candidate) => Value;

const isTrue = (value: Value): boolean => (value instanceof Set ? value.size > 0 : !!value);
const setOf = (value: Value): Set<string> => (value instanceof Set ? value : new Set());
const isSubset = (a: Set<string>, b: Set<string>): boolean => [...a].every((item) => b.has(item));
const atMost = (a: Value, b: Value): boolean => (a instanceof Set ? isSubset(a, setOf(b)) : a <= b);
const equal = (a: Value, b: Value): boolean =>
  a instanceof Set ? atMost(a, b) && atMost(b, a) : a === b;
const contains = (item: Value, all: Value): boolean =>
  all instanceof Set ? all.has(String(item)) : String(all).includes(String(item));

const operators = new Map<string, (a: Value, b: Value) => Value>([
  ['and', (a, b) => isTrue(a) && isTrue(b)],
  ['or', (a, b) => isTrue(a) || isTrue(b)],
  ['==', equal],
  ['!=', (a, b) => !equal(a, b)],
  ['<=', atMost],
  ['>=', (a, b) => atMost(b, a)],
  ['<', (a, b) => atMost(a, b) && !equal(a, b)],
  ['>', (a, b) => atMost(b, a) && !equal(a, b)],
  ['in', contains],
  ['not in', (a, b) => !contains(a, b)],
  ['%', (text, pattern) => new RegExp(String(pattern), 'i').test(String(text))],
  ['|', (a, b) => new Set([...setOf(a), ...setOf(b)])],
  ['&', (a, b) => new Set([...setOf(a)].filter((item) => setOf(b).has(item)))],
]);

function variable(name: string, {entry, docname, docnames}: Candidate): Value {
  if (name === 'type' || name === 'key') return entry[name].toLowerCase();
  if (name === 'cited') return docnames.size > 0;
  if (name === 'docname') return docname;
  if (name === 'docnames') return docnames;
  if (name === 'author' || name === 'editor') {
    return peopleOf(entry, name).map(invertedName).join(' and ');
  }
  return texText(entry.fields.get(name));
}

function partsOf(node: Node): Node[] {
  const parts = [];
  for (let part = node.firstChild; part; part = part.nextSibling) {
    if (!/^[(){},]$/.test(part.name)) parts.push(part);
  }
  return parts;
}

const isComparison = (node: Node): boolean => node.getChild('CompareOp') !== null;

function compile(node: Node, source: string): Expression {
  const textOf = ({from, to}: Node): string => source.slice(from, to);
  const written = textOf(node);
  const parts = partsOf(node);
  const last = (): Expression => compile(parts.at(-1)!, source);

  if (/^(Script|ExpressionStatement|ParenthesizedExpression)$/.test(node.name)) {
    if (parts.length === 1) return last();
  } else if (node.name === 'VariableName') {
    return (candidate) => variable(written, candidate);
  } else if (node.name === 'Boolean') {
    return () => written === 'True';
  } else if (node.name === 'String') {
    const inner = written.replace(/^r?./i, '').slice(0, -1);
    const value = /^r/i.test(written) ? inner : inner.replace(/\\(["'\\])/g, '$1');
    return () => value;
  } else if (node.name === 'SetExpression') {
    const items = parts.map((part) => compile(part, source));
    return (candidate) => new Set(items.map((item) => String(item(candidate))));
  } else if (node.name === 'UnaryExpression' && parts[0]!.name === 'not') {
    const operand = last();
    return (candidate) => !isTrue(operand(candidate));
  } else if (node.name === 'BinaryExpression') {
    const operator = operators.get(parts.slice(1, -1).map(textOf).join(' '));
    const [left, right] = [compile(parts[0]!, source), last()];
    if (operator && isComparison(node) && isComparison(parts[0]!)) {
      // `a < b < c` means `a < b and b < c`.
      const middle = compile(parts[0]!.lastChild!, source);
      return (one) => isTrue(left(one)) && operator(middle(one), right(one));
    }
    if (operator) return (candidate) => operator(left(candidate), right(candidate));
  }
  throw new Error(written ? `"${written}" has no meaning in a filter` : 'it is incomplete');
}

/**
 * Compiles a `filter` option. Throws when it is not valid; the test that it gives throws at a
 * malformed `%` pattern.
 */
export function compileFilter(source: string): (candidate: Candidate) => boolean {
  const line = source.replaceAll('\n', ' ').trim();
  const expression = compile(python().parser.parse(line).topNode, line);
  return (candidate) => isTrue(expression(candidate));
}
