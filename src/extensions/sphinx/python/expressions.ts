/** Works out expressions. One that needs more than we can follow gives an `Unknown`. */
import {joined} from '../../../base/python/strings.js';
import {
  parseExpression,
  type Argument,
  type Loop,
  type Node,
  type ParameterNode,
} from '../../python-packages/index.js';
import {builtin} from './builtins.js';
import {bind, doubtItems, innerFrame, unknownIn, variable, type Frame} from './frame.js';
import {functionOf, type Parameter} from './functions.js';
import {callMethod} from './methods.js';
import {formatField, isComparison, itemOf, operate, sliceOf} from './operators.js';
import {
  Callable,
  entriesOf,
  FilePath,
  Instance,
  isContainer,
  isUnknown,
  itemsOf,
  sizeOf,
  truthOf,
  Unknown,
  type Arguments,
  type Result,
  type Value,
} from './values.js';

type Of<Type extends Node['type']> = Extract<Node, {type: Type}>;

export function evaluate(node: Node, frame: Frame): Value {
  const result = resultOf(node, frame);
  const value = result === undefined ? unknownIn(frame) : result;
  // Naming a variable copies nothing.
  frame.budget.spend(10 + (node.type === 'name' ? 0 : sizeOf(value)));
  return value;
}

/** Assigns to a name, or to a tuple of them. Other targets are left to the caller's `assignItem`. */
export function assign(target: Node, value: Value, frame: Frame, assignItem?: typeof assign): void {
  if (target.type === 'name') return bind(target.name, value, frame);
  if (target.type !== 'tuple' && target.type !== 'list') return assignItem?.(target, value, frame);
  const items = [...(itemsOf(value) ?? [])];
  const star = target.items.findIndex(({type}) => type === 'starred');
  if (star >= 0) items.splice(star, 0, items.splice(star, items.length - target.items.length + 1));
  for (const [index, one] of target.items.entries()) {
    const item = items.length === target.items.length ? items[index]! : unknownIn(frame);
    assign(one.type === 'starred' ? one.value : one, item, frame, assignItem);
  }
}

export const parametersOf = (nodes: ParameterNode[], frame: Frame): Parameter[] =>
  nodes.map((one) => ({...one, initial: one.default && evaluate(one.default, frame)}));

function spread(node: Node, frame: Frame): Value[] {
  const items = itemsOf(evaluate(node, frame)) ?? [unknownIn(frame)];
  frame.budget.spend(items.length);
  return items;
}

function looped([loop, ...inner]: Loop[], element: Node, frame: Frame): Value[] {
  if (!loop) return [evaluate(element, frame)];
  return [...spread(loop.items, frame)].flatMap((item) => {
    assign(loop.target, item, frame);
    const truths = loop.tests.map((test) => truthOf(evaluate(test, frame)));
    if (truths.includes(false)) return [];
    return isUnknown(item) || truths.includes(undefined)
      ? [unknownIn(frame)]
      : looped(inner, element, frame);
  });
}

function argumentsOf(nodes: Argument[], frame: Frame): Arguments {
  const given: Arguments = {positional: [], named: new Map(), unknown: unknownIn(frame)};
  for (const {name, value} of nodes) {
    if (name === undefined) given.positional.push(evaluate(value, frame));
    else if (name === '*') given.positional = given.positional.concat(spread(value, frame));
    else if (name !== '**') given.named.set(name, evaluate(value, frame));
    else
      for (const entry of entriesOf(evaluate(value, frame), given.unknown))
        given.named.set(...entry);
  }
  frame.budget.spend(given.positional.reduce<number>((sum, one) => sum + sizeOf(one), 0));
  return given;
}

/** `isStatement` says that the result is not used, so the call must be there to change something. */
export function call(node: Of<'call'>, frame: Frame, isStatement = false): Result {
  const named = evaluate(node.callee, frame);
  const callee = named instanceof Instance ? named.behaviour.call : named;
  const given = argumentsOf(node.arguments, frame);
  if (callee instanceof Callable) return callee.call(given);
  const isLogging = /\b(log\w*|pprint|warn\w*)\b/i.test(node.callee.source);
  if (isStatement && !isLogging) {
    for (const value of [...given.positional, ...given.named.values()])
      doubtItems(value, given.unknown);
  }
  return new Unknown(frame.session.origin, {keywords: given.named});
}

/** An import is looked up only when its value is needed, so most imported modules are never read. */
function settled(value: Result, {session}: Frame): Result {
  if (!isUnknown(value)) return value;
  const {hints} = value;
  return hints.imported ? session.imported(hints.imported) : new Unknown(session.origin, hints);
}

function attributeOf(whole: Value, name: string, frame: Frame): Result {
  const {session, budget} = frame;
  if (isUnknown(whole))
    return whole.hints.imported && session.imported(`${whole.hints.imported}.${name}`);
  if (whole instanceof Instance)
    return Object.hasOwn(whole.attributes, name) ? whole.attributes[name] : undefined;
  if (whole instanceof FilePath) return session.pathAttribute(whole, name);
  if (typeof whole !== 'string' && !isContainer(whole)) return undefined;
  // Adding one item does not go through the others.
  if (name !== 'append') budget.spend(sizeOf(whole));
  return new Callable((given) => callMethod(whole, name, given, budget));
}

function binary({operator, left, right}: Of<'binary'>, frame: Frame): Result {
  const first = evaluate(left, frame);
  if (operator === 'and' || operator === 'or') {
    const truth = truthOf(first);
    if (truth === undefined) return undefined;
    return truth === (operator === 'or') ? first : evaluate(right, frame);
  }
  // The parser reads `a < b < c` as `(a < b) < c`.
  const isChain =
    isComparison(operator) &&
    left.type === 'binary' &&
    isComparison(left.operator) &&
    left.source.endsWith(left.right.source);
  if (isChain && first !== true) return first;
  const sides = [isChain ? evaluate(left.right, frame) : first, evaluate(right, frame)] as const;
  frame.budget.spend(sizeOf(sides[0]) + sizeOf(sides[1]));
  return operate(operator, ...sides, frame);
}

/** `name := value`, for which the parser has no node. */
function namedExpression({source, line}: Node, frame: Frame): Result {
  const [, name, text] = /^\s*(\w+)\s*:=([^]+)$/.exec(source.replace(/^\(([^]*)\)$/, '$1')) ?? [];
  if (!name || !text) return undefined;
  bind(name, evaluate(parseExpression(text, line), frame), frame);
  return variable(name, frame);
}

function resultOf(node: Node, frame: Frame): Result {
  const of = (inner: Node): Value => evaluate(inner, frame);
  switch (node.type) {
    case 'name': {
      const value = variable(node.name, frame);
      return value === undefined ? builtin(node.name, frame) : settled(value, frame);
    }
    case 'constant':
      return typeof node.value === 'bigint' ? Number(node.value) : node.value;
    case 'string':
      // A character that is given by its Unicode name is not looked up.
      return /^[^r"']*["'][^]*(?<!\\)\\N\{/i.test(node.source) ? undefined : node.value;
    case 'format':
      // The grammar misses a field that follows a backslash.
      if (/\\N?\{(?!\{)/.test(node.source)) return undefined;
      return joined(
        node.parts.map((part) =>
          typeof part === 'string' ? part : formatField(of(part.value), part.conversion, frame),
        ),
      );
    case 'list':
    case 'tuple':
    case 'set':
      return node.items.flatMap((item) =>
        item.type === 'starred' ? spread(item.value, frame) : [of(item)],
      );
    case 'dict':
      return new Map(
        node.entries.flatMap(([key, value]): [Value, Value][] =>
          key ? [[of(key), of(value)]] : entriesOf(of(value), unknownIn(frame)),
        ),
      );
    case 'comprehension': {
      const items = looped(node.loops, node.element, innerFrame(frame));
      return node.form === 'dict' ? new Map(entriesOf(items, unknownIn(frame))) : items;
    }
    case 'attribute':
      return attributeOf(of(node.object), node.name, frame);
    case 'subscript':
      return node.index.type === 'slice'
        ? sliceOf(
            of(node.object),
            node.index.bounds.map((end) => end && of(end)),
          )
        : itemOf(of(node.object), of(node.index));
    case 'call':
      return call(node, frame);
    case 'binary':
      return binary(node, frame);
    case 'unary': {
      const value = of(node.value);
      if (node.operator === 'not')
        return truthOf(value) === undefined ? undefined : !truthOf(value);
      return node.operator === '-' && typeof value === 'number' ? -value : undefined;
    }
    case 'conditional': {
      const truth = truthOf(of(node.test));
      return truth === undefined ? undefined : of(truth ? node.yes : node.no);
    }
    case 'lambda': {
      const parameters = parametersOf(node.parameters, frame);
      return functionOf(
        () => parameters,
        frame,
        (inner) => evaluate(node.body, inner),
      );
    }
    case 'other':
      return namedExpression(node, frame);
    default:
      return undefined;
  }
}
