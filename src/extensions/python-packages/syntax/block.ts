/**
 * Indexes the body of a module, class or function by the names that it binds. Nothing is worked
 * out here, so an index depends on one file's text alone and is shared by every page.
 */
import {splitOutside} from '../../../base/tree/text.js';
import {once} from '../once.js';
import type {LazyNode, Node} from './nodes.js';
import {parseExpression, parseHeader, type Header} from './parse.js';
import type {Fault, Statement} from './statements.js';

/** What must hold for a statement to run. An `except` block or a loop has no test. */
export interface Guard {
  test?: LazyNode;
  holds: boolean;
  order: number;
  isLoop?: boolean;
}

export interface Definition {
  decorators: LazyNode[];
  /** The line of its first decorator. */
  firstLine: number;
  typeParameters?: string;
  body(): Block;
}

export type Form =
  | ({form: 'def'; isAsync: boolean; header(): Header | undefined} & Definition)
  | ({form: 'class'; bases: LazyNode} & Definition)
  /** `target` is set when the value is unpacked. Without a `value`, the name is only declared. */
  | {form: 'assign'; value?: LazyNode; annotation?: LazyNode; target?: Node}
  | {form: 'type'; value: LazyNode; typeParameters?: string}
  /** `name += value`, a call such as `name.append(…)`, or `name[key] = value`. */
  | {form: 'update'; operator?: string; key?: Node; value: LazyNode}
  /** `module` may start with dots. `member` is absent for a plain `import`. */
  | {form: 'import'; module: string; member?: string}
  | {form: 'delete'};

export type Binding = Form & {
  name: string;
  order: number;
  guards: Guard[];
  statement: Statement;
  /** The statement below it, which may be its docstring. */
  next?: Statement;
};

export interface Block {
  doc?: LazyNode;
  /**
   * In the order of the source. `*` has the star imports and `return` the return statements. An
   * assignment to an attribute stands under its dotted name, such as `self.size`.
   */
  bindings: Map<string, Binding[]>;
  /** For each object that has such assignments, the names of the attributes. */
  attributes: Map<string, Set<string>>;
  /** The loops, and the statements that are only a call, whose effects are not followed. */
  effects: (Statement & {order: number})[];
  faults: Fault[];
}

const identifier = String.raw`[\p{L}_][\p{L}\p{N}\p{M}_]*`;
const dotted = new RegExp(`^${identifier}(?:\\.${identifier})*$`, 'u');
const defines = new RegExp(`^(async\\s+)?(def|class|type)\\s+(${identifier})\\s*`, 'u');
const changes = /^(\w+)\.(?:append|extend|insert|remove|add|discard|update|sort|pop|clear)\(/;

export const isString = ({text}: Statement): boolean => /^\(?\s*[rubf]{0,2}["']/i.test(text);

function piece({text, line}: Statement, from = 0, to?: number): LazyNode {
  const lineAt = (): number => line + text.slice(0, from).split('\n').length - 1;
  return once(() => parseExpression(text.slice(from, to), lineAt()));
}

function namesIn(target: Node): string[] {
  if (target.type === 'starred') return namesIn(target.value);
  if (target.type === 'tuple' || target.type === 'list') return target.items.flatMap(namesIn);
  return dotted.test(target.source) ? [target.source] : [];
}

export function importsOf(text: string): [string, Form][] | undefined {
  const plain = text.replace(/#.*|\\\n|[()]/g, ' ');
  const [, from, list] = /^(?:from\s*([^]+?)\s*)?\bimport\b([^]+)$/.exec(plain) ?? [];
  return list?.split(',').flatMap((item): [string, Form][] => {
    const [name, alias] = item.trim().split(/\s+as\s+/);
    if (!name) return [];
    if (from)
      return [[alias ?? name, {form: 'import', module: from.replace(/\s/g, ''), member: name}]];
    const top = name.split('.')[0]!;
    return [[alias ?? top, {form: 'import', module: alias ? name : top}]];
  });
}

function assignmentsOf(statement: Statement): [string, Form][] | undefined {
  const {text, colon} = statement;
  // The defaults of a lambda are not assignments.
  const lambda = /(?<==\s*)lambda\b/.exec(text)?.index ?? Infinity;
  const equals = statement.equals.filter((at) => at < lambda);
  const [first = text.length] = equals;
  const value = equals.length > 0 ? piece(statement, equals.at(-1)! + 1) : undefined;
  if (colon !== undefined && colon < first) {
    const name = text.slice(0, colon).trim();
    const annotation = piece(statement, colon + 1, first);
    return dotted.test(name) ? [[name, {form: 'assign', value, annotation}]] : [];
  }
  if (!value) return undefined;
  const [, updated, operator] = /^([^]*?)\s*([-+*/%&|^@<>]+)$/.exec(text.slice(0, first)) ?? [];
  if (updated) return dotted.test(updated) ? [[updated, {form: 'update', operator, value}]] : [];
  return equals.flatMap((end, index): [string, Form][] => {
    const start = index > 0 ? equals[index - 1]! + 1 : 0;
    const name = text.slice(start, end).trim();
    if (dotted.test(name)) return [[name, {form: 'assign', value}]];
    const target = piece(statement, start, end)();
    if (target.type === 'subscript' && target.object.type === 'name') {
      return [[target.object.name, {form: 'update', key: target.index, value}]];
    }
    return namesIn(target).map((one) => [one, {form: 'assign', value, target}]);
  });
}

function definitionOf(statement: Statement, above: Statement[]): [string, Form] | undefined {
  const {text, line} = statement;
  const [start, isAsync, keyword, name] = defines.exec(text) ?? [];
  if (!start || !name) return undefined;
  const after = text.slice(start.length);
  const bracketed = after.startsWith('[') ? splitOutside(after, ']')[0]! : undefined;
  const typeParameters = bracketed?.slice(1).replace(/\s+/g, ' ').trim();
  const rest = after.slice(bracketed ? bracketed.length + 1 : 0);
  if (keyword === 'type') {
    const [equals] = statement.equals;
    return equals
      ? [name, {form: 'type', typeParameters, value: piece(statement, equals + 1)}]
      : undefined;
  }
  const definition: Definition = {
    decorators: above.map((decorator) => piece(decorator, 1)),
    firstLine: above[0]?.line ?? line,
    typeParameters,
    body: once(() => indexBlock(statement.body ?? [])),
  };
  if (keyword === 'class') {
    const bases = once(() => parseExpression(`bases${rest.trim() || '()'}`, line));
    return [name, {form: 'class', bases, ...definition}];
  }
  const header = once(() => parseHeader(rest, line));
  return [name, {form: 'def', isAsync: Boolean(isAsync), header, ...definition}];
}

/** Nothing when the statement binds no name. */
function bindingsOf(statement: Statement, decorators: Statement[]): [string, Form][] | undefined {
  const {text} = statement;
  const definition = definitionOf(statement, decorators);
  if (definition) return [definition];
  if (/^(import|from)\b/.test(text)) return importsOf(text);
  if (/^return\b/.test(text)) return [['return', {form: 'assign', value: piece(statement, 6)}]];
  if (/^del\b/.test(text)) {
    return namesIn(piece(statement, 3)()).map((name) => [name, {form: 'delete'}]);
  }
  const changed = changes.exec(text)?.[1];
  if (changed) return [[changed, {form: 'update', value: piece(statement)}]];
  return isString(statement) ? [] : assignmentsOf(statement);
}

export function indexBlock(statements: Statement[]): Block {
  const block: Block = {bindings: new Map(), attributes: new Map(), effects: [], faults: []};
  if (statements[0] && isString(statements[0])) block.doc = piece(statements[0]);
  let order = 0;

  function add(binding: Binding): void {
    const {name} = binding;
    if (!block.bindings.get(name)?.push(binding)) block.bindings.set(name, [binding]);
    const dot = name.lastIndexOf('.');
    if (dot < 0) return;
    const object = name.slice(0, dot);
    block.attributes.set(
      object,
      (block.attributes.get(object) ?? new Set()).add(name.slice(dot + 1)),
    );
  }

  function read(list: Statement[], guards: Guard[]): void {
    let decorators: Statement[] = [];
    /** The tests that have failed when the next `elif` or `else` is reached. */
    let failed: Guard[] = [];
    for (const [index, statement] of list.entries()) {
      const {text, body} = statement;
      const keyword = /^(?:async\s+)?(\w*)/.exec(text)![1]!;
      order++;
      if (text.startsWith('@')) {
        decorators.push(statement);
        continue;
      }
      if (body && keyword !== 'def' && keyword !== 'class') {
        if (keyword !== 'elif' && keyword !== 'else') failed = [];
        const own: Guard[] = [];
        const isLoop = keyword === 'for' || keyword === 'while';
        if (keyword === 'if' || keyword === 'elif') {
          own.push({test: piece(statement, keyword.length), holds: true, order});
        } else if (!['else', 'try', 'finally', 'with'].includes(keyword)) {
          own.push({holds: true, order, isLoop});
        }
        if (isLoop) block.effects.push({...statement, order});
        // Python itself allows no more than 100 levels of indentation.
        if (guards.length < 1000) read(body, [...guards, ...failed, ...own]);
        if (own[0]?.test) failed.push({...own[0], holds: false});
      } else {
        const bindings = bindingsOf(statement, decorators);
        const next = list[index + 1];
        for (const [name, form] of bindings ?? [])
          add({...form, name, order, guards, statement, next});
        if (!bindings && /^[\w.]+\(/.test(text)) block.effects.push({...statement, order});
        else if (!bindings && !isStatement(statement)) {
          block.faults.push({problem: 'this is not a statement', line: statement.line});
        }
      }
      decorators = [];
    }
  }

  read(statements, []);
  return block;
}

const isStatement = (statement: Statement): boolean =>
  /^(pass|raise|assert|global|nonlocal|break|continue|yield|await|print|\.\.\.)(?!\w)/.test(
    statement.text,
  ) || piece(statement)().type !== 'invalid';
