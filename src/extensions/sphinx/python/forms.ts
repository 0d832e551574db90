/** Tells what kind of statement a text is, and parses its expressions. */
import {splitOutside} from '../../../base/tree/text.js';
import {
  importsOf,
  parseExpression,
  parseHeader,
  type Header,
  type Node,
  type Statement,
} from '../../python-packages/index.js';

export interface Import {
  /** The name that it binds, or `*`. */
  name: string;
  module: string;
  member?: string;
}

export type Form =
  | {kind: 'assign'; targets: Node[]; value: Node}
  | {kind: 'update'; target: Node; operator: string; value: Node}
  | {kind: 'expression' | 'return' | 'del' | 'if' | 'elif'; value: Node}
  | {kind: 'for'; target: Node; value: Node}
  | {kind: 'with'; items: {value: Node; target?: Node}[]}
  | {kind: 'import'; imports: Import[]}
  | {kind: 'def'; name: string; header(): Header | undefined}
  | {kind: 'class'; name: string}
  | {kind: 'global'; names: string[]}
  | {kind: 'else' | 'try' | 'except' | 'finally' | 'break' | 'continue' | 'raise'}
  /** A `block` is one that is not followed, such as `while` or `match`. */
  | {kind: 'block' | 'decorator' | 'pass' | 'invalid'};

function withItems(text: string, line: number): Extract<Form, {kind: 'with'}> {
  const parts = splitOutside(text, ',').filter((part) => part.trim());
  const items = parts.map((part) => {
    const [, value = part, target] = /^([^]*)\bas\s+([\w\s,()]+)$/.exec(part) ?? [];
    return {
      value: parseExpression(value, line),
      target: target ? parseExpression(target, line) : undefined,
    };
  });
  // Since Python 3.10, brackets may stand around all the items.
  const inner = /^\s*\(([^]*)\)$/.exec(text)?.[1];
  return inner && parts.length === 1 && items[0]!.value.type === 'invalid'
    ? withItems(inner, line)
    : {kind: 'with', items};
}

function assignmentOf({text, line, colon, equals: all}: Statement): Form {
  const piece = (from: number, to?: number): Node => parseExpression(text.slice(from, to), line);
  // The defaults of a lambda are not assignments.
  const lambda = /=\s*lambda\b/.exec(text)?.index ?? Infinity;
  const equals = all.filter((at) => at <= lambda);
  const [first = text.length] = equals;
  const isAnnotated = colon !== undefined && colon < first;
  if (equals.length === 0)
    return isAnnotated ? {kind: 'pass'} : {kind: 'expression', value: piece(0)};
  const value = piece(equals.at(-1)! + 1);
  if (isAnnotated) return {kind: 'assign', targets: [piece(0, colon)], value};
  const [operator] = /[-+*/%&|^@<>]{1,2}$/.exec(text.slice(0, first)) ?? [];
  if (operator) return {kind: 'update', target: piece(0, first - operator.length), operator, value};
  const targets = equals.map((end, index) => piece(index > 0 ? equals[index - 1]! + 1 : 0, end));
  return {kind: 'assign', targets, value};
}

function parse(statement: Statement): Form {
  const {text, line, body} = statement;
  const [, keyword = '', rest = ''] = /^(\w*)([^]*)$/.exec(text)!;
  const [, name = '', afterName = ''] = /^\s*(\w*)([^]*)$/.exec(rest)!;
  switch (keyword) {
    case 'if':
    case 'elif':
    case 'del':
    case 'return':
      return {kind: keyword, value: parseExpression(rest.trim() || 'None', line)};
    case 'for': {
      const [, target = '', items = ''] = /^([^]+?)\bin\b([^]+)$/.exec(rest) ?? [];
      return {
        kind: 'for',
        target: parseExpression(target, line),
        value: parseExpression(items, line),
      };
    }
    case 'with':
      return withItems(rest, line);
    case 'import':
    case 'from': {
      const imports = importsOf(text)?.flatMap(([bound, one]) =>
        one.form === 'import' ? {...one, name: bound} : [],
      );
      return imports ? {kind: 'import', imports} : {kind: 'invalid'};
    }
    case 'def':
      return {kind: 'def', name, header: () => parseHeader(afterName, line)};
    case 'class':
      return {kind: 'class', name};
    case 'global':
      return {kind: 'global', names: rest.match(/\w+/g) ?? []};
    case 'else':
    case 'try':
    case 'except':
    case 'finally':
    case 'break':
    case 'continue':
    case 'raise':
      return {kind: keyword};
    case 'pass':
    case 'assert':
    case 'nonlocal':
      return {kind: 'pass'};
    default:
      if (text.startsWith('@')) return {kind: 'decorator'};
      if (!text || (keyword === 'async' && name === 'def') || (keyword === 'type' && name))
        return {kind: 'pass'};
      return body ? {kind: 'block'} : assignmentOf(statement);
  }
}

const forms = new WeakMap<Statement, Form>();

export function formOf(statement: Statement): Form {
  if (!forms.has(statement)) forms.set(statement, parse(statement));
  return forms.get(statement)!;
}

export function isInvalid(form: Form): boolean {
  const nodes = [
    ...('value' in form ? [form.value] : []),
    ...('target' in form ? [form.target] : []),
    ...(form.kind === 'assign' ? form.targets : []),
    ...(form.kind === 'with' ? form.items.map(({value}) => value) : []),
  ];
  return form.kind === 'invalid' || nodes.some(({type}) => type === 'invalid');
}
