/** Works out expressions. One that only running the code would tell is `unknown`. */
import {limits} from '../../../base/settings/limits.js';
import {withLazy} from '../once.js';
import {exactRepr} from '../show/repr.js';
import {builtin} from '../standard-library.js';
import {dottedName, type Argument, type Loop, type Node} from '../syntax/nodes.js';
import {unparse} from '../syntax/unparse.js';
import type {Expression} from '../types.js';
import {
  constant,
  external,
  itemsOf,
  str,
  stringOf,
  truthOf,
  unknown,
  type Arguments,
  type Value,
} from '../values.js';
import {attributeOf} from './attributes.js';
import {callMethod, callValue, type Call} from './calls.js';
import {dictOf, itemOf, sliceOf} from './collections.js';
import {largest, operate, operateOnOne} from './operators.js';
import type {Place} from './place.js';
import {textOf} from './text.js';
import {subscriptType} from './typing.js';

const deepest = 200;

type Of<Type extends Node['type']> = Node & {type: Type};

export function evaluate(node: Node, place: Place): Value {
  const {unit} = place.scope;
  const {budget} = unit;
  if (budget.steps === 0) {
    const problem = `a page may work out at most ${limits.pythonSteps} Python expressions`;
    unit.warn(
      `${problem}; the rest is shown as it is written`,
      {file: unit.file, line: node.line},
      'limit',
    );
    budget.steps--;
  }
  if (node.type === 'other' && node.source.length > limits.expressionSize) {
    const problem = `a Python expression may have at most ${limits.expressionSize} characters`;
    unit.warn(`${problem}; it is not worked out`, {file: unit.file, line: node.line}, 'limit');
    return unknown('...');
  }
  if (budget.depth > deepest || budget.steps-- < 0) return unknown(node.source);
  budget.depth++;
  try {
    return workOut(node, place) ?? withLazy({kind: 'unknown'}, {written: () => unparse(node)});
  } finally {
    budget.depth--;
  }
}

export const expressionOf = (node: Node, place: Place): Expression =>
  withLazy(
    {source: node.source},
    {written: () => unparse(node), value: () => evaluate(node, place)},
  );

const missing = (node: Node, name: string): Value => ({
  ...unknown(unparse(node)),
  missing: name,
});

function sequence(nodes: Node[], place: Place): Value[] {
  return nodes.flatMap((node) => {
    if (node.type !== 'starred') return evaluate(node, place);
    const value = evaluate(node.value, place);
    if (value.kind === 'named-type' || value.kind === 'subscripted') {
      return subscriptType(external('typing.Unpack'), [value]);
    }
    const items = itemsOf(value);
    return items && items.length * nodes.length < largest * 10 ? items : unknown(node.source);
  });
}

/** Binds the names in `target`, as an assignment or a loop does. */
export function unpack(target: Node, value: Value, into: Map<string, Value>): Map<string, Value> {
  if (target.type !== 'tuple' && target.type !== 'list') return into.set(target.source, value);
  const items = itemsOf(value);
  for (const [index, part] of target.items.entries()) {
    const item = items?.length === target.items.length ? items[index] : undefined;
    unpack(part, item ?? unknown(part.source), into);
  }
  return into;
}

function loop(element: Node, [first, ...rest]: Loop[], place: Place): Value[] {
  if (!first) return [evaluate(element, place)];
  const items = itemsOf(evaluate(first.items, place));
  const gap = unknown(element.source);
  if (!items || place.scope.unit.budget.steps < 0) return [gap];
  // Spreading `place` for each item would take longer than the rest of a simple loop.
  const {scope, order, checking, aliased} = place;
  return items.flatMap((item) => {
    const locals = unpack(first.target, item, new Map(place.locals));
    const inner = {scope, order, checking, aliased, locals} satisfies Record<keyof Place, unknown>;
    const truths = first.tests.map((test) => truthOf(evaluate(test, inner)));
    if (truths.includes(false)) return [];
    return truths.includes(undefined) ? [gap] : loop(element, rest, inner);
  });
}

export function evaluateArguments(given: Argument[], place: Place): Arguments {
  const result: Arguments = {positional: [], named: new Map()};
  for (const {name, value: node} of given) {
    const value = evaluate(node, place);
    if (!name) result.positional.push(value);
    else if (name === '*')
      result.positional = [...result.positional, ...(itemsOf(value) ?? [value])];
    else if (name !== '**' || value.kind !== 'dict') result.named.set(name, value);
    else for (const [key, one] of value.entries) result.named.set(stringOf(key) ?? name, one);
  }
  return result;
}

export function callAt(node: Node, given: Arguments, place: Place): Call {
  const {line, source} = node;
  const span = {file: place.scope.unit.file, line, endLine: line + source.split('\n').length - 1};
  return {...given, written: unparse(node), span, place};
}

function call(node: Of<'call'>, place: Place): Value | undefined {
  const {callee} = node;
  const details = callAt(node, evaluateArguments(node.arguments, place), place);
  return callee.type === 'attribute'
    ? callMethod(evaluate(callee.object, place), callee.name, details)
    : callValue(evaluate(callee, place), details);
}

function named(node: Of<'name' | 'attribute'>, place: Place): Value | undefined {
  const {scope} = place;
  const dotted = dottedName(node);
  if (dotted && place.aliased && Object.hasOwn(scope.unit.typeAliases, dotted)) {
    return {kind: 'forward', text: scope.unit.typeAliases[dotted]!, isFinal: true};
  }
  if (/^_*(TYPE_CHECKING|MYPY)$/.test(node.name))
    return constant(Boolean(place.checking) || scope.unit.isStub);
  if (node.type === 'name') {
    const value = place.locals?.get(node.name) ?? scope.lookUp(node.name, place);
    return value ?? builtin(node.name) ?? missing(node, node.name);
  }
  const assigned = dotted && scope.find(dotted, place.order);
  if (assigned) return assigned.value();
  const object = evaluate(node.object, place);
  if (object.kind === 'unknown') return object.missing ? missing(node, object.missing) : undefined;
  const value = attributeOf(object, node.name);
  return value ?? (object.kind === 'module' ? missing(node, dotted ?? node.name) : undefined);
}

function subscript({object, index}: Of<'subscript'>, place: Place): Value | undefined {
  const whole = evaluate(object, place);
  if (index.type === 'slice') {
    return sliceOf(
      whole,
      index.bounds.map((bound) => bound && evaluate(bound, place)),
    );
  }
  if (itemsOf(whole)) return itemOf(whole, evaluate(index, place));
  if (whole.kind === 'instance' || (whole.kind === 'unknown' && !whole.missing)) return undefined;
  const given = sequence(index.type === 'tuple' ? index.items : [index], place);
  if (whole.kind !== 'class' || whole.flavor !== 'enum') return subscriptType(whole, given);
  return attributeOf(whole, stringOf(given[0]) ?? '');
}

function binary(node: Of<'binary'>, place: Place): Value | undefined {
  const {operator} = node;
  const left = evaluate(node.left, place);
  if (operator !== 'and' && operator !== 'or') {
    return operate(operator, left, evaluate(node.right, place));
  }
  const truth = truthOf(left);
  const settles = operator === 'or';
  if (truth === settles) return left;
  const right = evaluate(node.right, place);
  // `unknown and False` is false whatever the first part is.
  return truth !== undefined || (right.kind === 'constant' && right.value === settles)
    ? right
    : undefined;
}

function format({parts, line}: Of<'format'>, place: Place): Value | undefined {
  const texts = parts.map((part) => {
    if (typeof part === 'string') return part;
    const value = evaluate(part.value, place);
    return part.conversion === '!r'
      ? exactRepr(value)
      : /^(!s)?$/.test(part.conversion)
        ? textOf(value)
        : undefined;
  });
  const value = texts.join('');
  if (texts.includes(undefined) || value.length > largest) return undefined;
  const lines = value.split('\n').map((_, index) => line + index);
  return {...str(value), place: {file: place.scope.unit.file, lines}};
}

function workOut(node: Node, place: Place): Value | undefined {
  switch (node.type) {
    case 'name':
    case 'attribute':
      return named(node, place);
    case 'constant':
      return constant(node.value);
    case 'ellipsis':
      return external('builtins.Ellipsis');
    case 'string': {
      const {value, lines, isBytes} = node;
      return {kind: isBytes ? 'bytes' : 'str', value, place: {file: place.scope.unit.file, lines}};
    }
    case 'format':
      return format(node, place);
    case 'list':
    case 'tuple':
    case 'set':
      return {kind: node.type, items: sequence(node.items, place)};
    case 'dict': {
      const entries = node.entries.flatMap(([key, item]): [Value, Value][] => {
        const value = evaluate(item, place);
        if (key) return [[evaluate(key, place), value]];
        return value.kind === 'dict' && value.entries.length < largest
          ? value.entries
          : [[unknown('...'), value]];
      });
      return {kind: 'dict', entries};
    }
    case 'comprehension': {
      const items = loop(node.element, node.loops, place);
      if (node.form !== 'dict') return {kind: node.form, items};
      return dictOf({positional: [{kind: 'list', items}], named: new Map()});
    }
    case 'subscript':
      return subscript(node, place);
    case 'call':
      return call(node, place);
    case 'binary':
      return binary(node, place);
    case 'unary': {
      const value = evaluate(node.value, place);
      if (node.operator !== 'not') return operateOnOne(node.operator, value);
      return truthOf(value) === undefined ? undefined : constant(!truthOf(value));
    }
    case 'conditional': {
      const truth = truthOf(evaluate(node.test, place));
      return truth === undefined ? undefined : evaluate(truth ? node.yes : node.no, place);
    }
    case 'lambda':
      return place.scope.lambda(node, place);
    default:
      return undefined;
  }
}
