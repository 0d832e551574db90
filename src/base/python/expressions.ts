/** Works out expressions. One that needs more than literals and variables is `Unknown`. */
import {callFunction, callMethod, entriesOf, operate, type Arguments} from './operations.js';
import {callPathFunction, pathAttribute, pathConstants, pathMethod, sysPath} from './paths.js';
import {childrenOf, split, written, type Node, type Scope} from './scope.js';
import {joined, quotesOf, unescape} from './strings.js';
import {
  FilePath,
  isUnknown,
  itemsOf,
  sizeOf,
  textOf,
  truthOf,
  Unknown,
  type Value,
} from './values.js';

type Result = Value | undefined;
type Reader = (parts: Node[], scope: Scope, node: Node) => Result;

const unknownIn = ({origin}: Scope): Unknown => new Unknown(origin);
const inside = (parts: Node[]): Node[] => parts.slice(1, -1);

export function evaluate(node: Node | undefined, scope: Scope): Value {
  const result = node && readers[node.name]?.(childrenOf(node), scope, node);
  const value = result === undefined ? unknownIn(scope) : result;
  // Naming a variable copies nothing.
  scope.budget.spend(10 + (node?.name === 'VariableName' ? 0 : sizeOf(value)));
  return value;
}

/** `a, *b, c` */
function sequence(nodes: Node[], scope: Scope): Value[] {
  return split(nodes, ',').flatMap(([first, second]) => {
    if (first!.name !== '*') return [evaluate(first, scope)];
    const items = itemsOf(evaluate(second, scope)) ?? [unknownIn(scope)];
    scope.budget.spend(items.length);
    return items;
  });
}

/** One expression, or a tuple without brackets. */
export const evaluateAll = (nodes: Node[], scope: Scope): Value =>
  nodes.length === 1 ? evaluate(nodes[0], scope) : sequence(nodes, scope);

/** Assigns to a name, an item, or several of them. */
export function assign(targets: Node[], value: Value, scope: Scope): void {
  const [target] = targets;
  if (!target) return;
  if (targets.length > 1) {
    const runs = split(targets, ',');
    const items = Array.isArray(value) && value.length === runs.length ? value : [];
    for (const [index, run] of runs.entries()) {
      const item = run.length === 1 ? items[index] : undefined;
      assign(run.slice(-1), item === undefined ? unknownIn(scope) : item, scope);
    }
  } else if (target.name === 'VariableName' || written(target, scope) === sysPath) {
    scope.variables.set(written(target, scope), value);
  } else if (target.name !== 'MemberExpression') {
    assign(inside(childrenOf(target)), value, scope);
  } else if (target.lastChild?.name === 'Subscript') {
    const whole = evaluate(target.firstChild!, scope);
    const key = evaluateAll(inside(childrenOf(target.lastChild)), scope);
    if (whole instanceof Map) whole.set(key, value);
    else if (Array.isArray(whole)) {
      if (typeof key === 'number' && Math.abs(key) < whole.length) whole.splice(key, 1, value);
      else if (whole === scope.variables.get(sysPath))
        whole.unshift(...(itemsOf(value) ?? [value]));
      else whole.push(unknownIn(scope));
    }
  }
}

function stringOf(parts: Node[], scope: Scope, node: Node): Result {
  const {open, close, raw} = quotesOf(written(node, scope));
  const isFormat = node.name === 'FormatString';
  const literal = (from: number, to: number): string | undefined => {
    const text = scope.source.slice(from, to);
    // The grammar misses a field that follows a backslash.
    if (isFormat && text.replaceAll('{{', '').includes('{')) return undefined;
    const single = isFormat ? text.replace(/([{}])\1/g, '$1') : text;
    return raw ? single : unescape(single);
  };
  const pieces: (string | undefined)[] = [];
  let at = node.from + open;
  for (const field of parts.filter(({name}) => name === 'FormatReplacement')) {
    const [expression, ...format] = inside(childrenOf(field));
    const isPlain = format.every((part) => written(part, scope) === '!s');
    pieces.push(literal(at, field.from), isPlain ? textOf(evaluate(expression, scope)) : undefined);
    at = field.to;
  }
  return joined([...pieces, literal(at, node.to - close)]);
}

function dictOf(nodes: Node[], scope: Scope): Map<Value, Value> {
  return new Map(
    split(nodes, ',').flatMap(([first, second, third]): [Value, Value][] => {
      if (first!.name === '**') return entriesOf(evaluate(second, scope), unknownIn(scope));
      const key = second?.name === 'AssignOp' ? written(first!, scope) : evaluate(first, scope);
      return [[key, evaluate(third, scope)]];
    }),
  );
}

/** `element for names in items if test`, with one `for`. */
function comprehension(nodes: Node[], outer: Scope): Value[] | undefined {
  const [element = [], loop = [], ...more] = split(nodes, 'for');
  const [names = [], rest = []] = split(loop, 'in');
  const [source = [], ...tests] = split(rest, 'if');
  const items = itemsOf(evaluateAll(source, outer));
  if (!items || more.length > 0) return undefined;
  outer.budget.spend(outer.variables.size);
  const scope = {...outer, variables: new Map(outer.variables)};
  return [...items].flatMap((item): Value[] => {
    assign(names, item, scope);
    const truths = tests.map((test) => truthOf(evaluateAll(test, scope)));
    if (truths.includes(false)) return [];
    if (truths.includes(undefined)) return [unknownIn(scope)];
    const values = split(element, ':').map((part) => evaluateAll(part, scope));
    return values.length === 1 ? values : [values];
  });
}

function argumentsOf(list: Node, scope: Scope): Arguments {
  const nodes = inside(childrenOf(list));
  const unknown = unknownIn(scope);
  if (nodes.some(({name}) => name === 'for')) {
    return {positional: [comprehension(nodes, scope) ?? unknown], named: new Map(), unknown};
  }
  const runs = split(nodes, ',');
  const isNamed = (run: Node[]): boolean => run[0]!.name === '**' || run[1]?.name === 'AssignOp';
  return {
    positional: runs.flatMap((run) => (isNamed(run) ? [] : sequence(run, scope))),
    named: new Map(runs.flatMap((run) => (isNamed(run) ? [...dictOf(run, scope)] : []))),
    unknown,
  };
}

const call: Reader = ([callee, list], scope) => {
  if (!callee || !list) return undefined;
  const given = argumentsOf(list, scope);
  scope.budget.spend(given.positional.reduce<number>((sum, one) => sum + sizeOf(one), 0));
  const isMethod = callee.lastChild?.name === 'PropertyName';
  const name = written(isMethod ? callee.lastChild! : callee, scope);
  const self = evaluate(isMethod ? callee.firstChild! : callee, scope);
  if (isUnknown(self) && self.imported) {
    const imported = isMethod ? `${self.imported}.${name}` : self.imported;
    if (imported !== 'site.addsitedir')
      return callPathFunction(imported, given.positional, scope.folder);
    return callMethod(importedValue(sysPath, scope), 'append', given);
  }
  if (!isMethod) return callFunction(name, given);
  if (self instanceof FilePath) return pathMethod(self, name, given.positional, scope.folder);
  scope.budget.spend(sizeOf(self));
  return callMethod(self, name, given);
};

/** What a full name in a module that is not read stands for. */
export const importedValue = (name: string, {variables, origin}: Scope): Value =>
  (name === sysPath ? variables.get(name) : pathConstants.get(name)) ??
  new Unknown(origin, undefined, name);

function attribute(whole: Value, name: string, scope: Scope): Result {
  if (whole instanceof FilePath) return pathAttribute(whole, name);
  return isUnknown(whole) && whole.imported
    ? importedValue(`${whole.imported}.${name}`, scope)
    : undefined;
}

const member: Reader = ([object, subscript, property], scope) => {
  const whole = evaluate(object, scope);
  if (subscript?.name !== 'Subscript')
    return property && attribute(whole, written(property, scope), scope);
  const [index] = inside(childrenOf(subscript));
  if (whole instanceof Map) return whole.get(evaluate(index, scope));
  if (typeof whole !== 'string' && !Array.isArray(whole)) return undefined;
  if (index?.name !== 'Slice') {
    const at = evaluate(index, scope);
    return typeof at === 'number' ? whole.at(at) : undefined;
  }
  const parts = childrenOf(index);
  const colon = parts.findIndex(({name}) => name === ':');
  const [from, to] = [parts[colon - 1], parts[colon + 1]].map((end) => end && evaluate(end, scope));
  const isEnd = (end: Result): end is number | undefined =>
    end === undefined || typeof end === 'number';
  return isEnd(from) && isEnd(to) && !parts[colon + 2] ? whole.slice(from, to) : undefined;
};

const binary: Reader = (parts, scope) => {
  const operator = inside(parts)
    .map((part) => written(part, scope))
    .join(' ');
  const left = evaluate(parts[0], scope);
  if (operator === 'and' || operator === 'or') {
    const truth = truthOf(left);
    if (truth === undefined) return undefined;
    return truth === (operator === 'or') ? left : evaluate(parts.at(-1), scope);
  }
  const right = evaluate(parts.at(-1), scope);
  scope.budget.spend(sizeOf(left) + sizeOf(right));
  return operate(operator, left, right, unknownIn(scope));
};

const listOf: Reader = (parts, scope) => sequence(inside(parts), scope);
const listFromLoop: Reader = (parts, scope) => comprehension(inside(parts), scope);

const readers: Record<string, Reader> = {
  None: () => null,
  Boolean: (_, scope, node) => written(node, scope) === 'True',
  Number(_, scope, node) {
    const value = Number(written(node, scope).replaceAll('_', ''));
    return Number.isFinite(value) ? value : undefined;
  },
  String: stringOf,
  FormatString: stringOf,
  ContinuedString: (parts, scope) => joined(parts.map((part) => textOf(evaluate(part, scope)))),
  VariableName(_, scope, node) {
    const value = scope.variables.get(written(node, scope));
    return isUnknown(value) ? new Unknown(scope.origin, value.guess, value.imported) : value;
  },
  ParenthesizedExpression: (parts, scope) => evaluateAll(inside(parts), scope),
  ArrayExpression: listOf,
  TupleExpression: listOf,
  SetExpression: listOf,
  DictionaryExpression: (parts, scope) => dictOf(inside(parts), scope),
  ComprehensionExpression: listFromLoop,
  ArrayComprehensionExpression: listFromLoop,
  SetComprehensionExpression: listFromLoop,
  DictionaryComprehensionExpression(parts, scope) {
    const pairs = comprehension(inside(parts), scope);
    return pairs && new Map(entriesOf(pairs, unknownIn(scope)));
  },
  MemberExpression: member,
  CallExpression: call,
  BinaryExpression: binary,
  UnaryExpression([operator, operand], scope) {
    const value = evaluate(operand, scope);
    if (operator!.name === 'not') return truthOf(value) === undefined ? undefined : !truthOf(value);
    return written(operator!, scope) === '-' && typeof value === 'number' ? -value : undefined;
  },
  ConditionalExpression([yes, , test, , no], scope) {
    const truth = truthOf(evaluate(test, scope));
    return truth === undefined ? undefined : evaluate(truth ? yes : no, scope);
  },
};
