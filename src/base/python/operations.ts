/** Operators, methods and built-in functions. Each gives nothing when its result cannot be known. */
import {pathOf} from './paths.js';
import {braceFormat, joined, percentFormat} from './strings.js';
import {
  FilePath,
  isUnknown,
  itemsOf,
  textOf,
  truthOf,
  type Dict,
  type Unknown,
  type Value,
} from './values.js';

export interface Arguments {
  positional: Value[];
  named: Dict;
  /** Stands for what an argument that cannot be known would add. */
  unknown: Unknown;
}

type Result = Value | undefined;

const isSingle = (value: Value): boolean => textOf(value) !== undefined;

export function entriesOf(value: Value, unknown: Unknown): [Value, Value][] {
  if (value instanceof Map) return [...value];
  return (itemsOf(value) ?? [unknown]).map((pair) =>
    Array.isArray(pair) && pair.length === 2 ? [pair[0]!, pair[1]!] : [unknown, unknown],
  );
}

function contains(whole: Value, part: Value): boolean | undefined {
  if (typeof whole === 'string' && typeof part === 'string') return whole.includes(part);
  const items = itemsOf(whole);
  if (!items || !isSingle(part)) return undefined;
  return items.includes(part) || (items.some(isUnknown) ? undefined : false);
}

export function operate(operator: string, left: Value, right: Value, unknown: Unknown): Result {
  const either = <T extends Value>(test: (value: Value) => value is T): boolean =>
    [left, right].some(test) && [left, right].every((value) => test(value) || isUnknown(value));
  switch (operator) {
    case '+':
    case '|':
      if (either(Array.isArray)) return [left, right].flatMap((side) => itemsOf(side) ?? [unknown]);
      if (either((value) => value instanceof Map)) {
        return new Map([left, right].flatMap((side) => entriesOf(side, unknown)));
      }
      if (operator === '|') return undefined;
      if (typeof left === 'string' && typeof right === 'string') return joined([left, right]);
      return typeof left === 'number' && typeof right === 'number' ? left + right : undefined;
    case '/':
      return left instanceof FilePath || right instanceof FilePath
        ? pathOf([left, right])
        : undefined;
    case '%':
      return typeof left === 'string' ? percentFormat(left, right) : undefined;
    case '==':
    case 'is':
      return [left, right].some(isUnknown) || ![left, right].some(isSingle)
        ? undefined
        : left === right;
    case 'in':
      return contains(right, left);
    case '!=':
    case 'is not':
    case 'not in': {
      const opposite = operate(operator === 'not in' ? 'in' : '==', left, right, unknown);
      return opposite === undefined ? undefined : !opposite;
    }
    default:
      return undefined;
  }
}

function stringMethod(text: string, name: string, {positional, named}: Arguments): Result {
  if (name === 'format') return braceFormat(text, positional, named);
  const items = name === 'join' && itemsOf(positional[0]);
  if (items) return joined(items.map(textOf), text);
  if (named.size > 0 || !positional.every((one) => typeof one === 'string')) return undefined;
  const [first = '', second] = positional;
  const byArity: Record<string, () => Result>[] = [
    {
      lower: () => text.toLowerCase(),
      upper: () => text.toUpperCase(),
      strip: () => text.trim(),
      split: () => text.match(/\S+/g)?.slice() ?? [],
    },
    {
      split: () => text.split(first),
      startswith: () => text.startsWith(first),
      endswith: () => text.endsWith(first),
    },
    {replace: () => joined(text.split(first), second)},
  ];
  const methods = byArity[positional.length] ?? {};
  return Object.hasOwn(methods, name) ? methods[name]!() : undefined;
}

function listMethod(list: Value[], name: string, {positional, unknown}: Arguments): Result {
  const [first = unknown, second = unknown] = positional;
  switch (name) {
    case 'copy':
      return [...list];
    case 'append':
    case 'add':
      list.push(first);
      return null;
    case 'extend':
    case 'update':
      for (const item of [...(itemsOf(first) ?? [unknown])]) list.push(item);
      return null;
    case 'insert':
      list.splice(typeof first === 'number' ? first : list.length, 0, second);
      return null;
    case 'remove':
    case 'discard':
      if (list.includes(first)) list.splice(list.indexOf(first), 1);
      else if (isUnknown(first)) list.push(unknown);
      return null;
    case 'pop':
    case 'clear':
      list.push(unknown);
      return undefined;
    default:
      return undefined;
  }
}

function dictMethod(dict: Dict, name: string, {positional, named, unknown}: Arguments): Result {
  const [key = unknown, fallback = null] = positional;
  const found = (): Result =>
    dict.has(key) ? dict.get(key) : contains(dict, key) === false ? fallback : undefined;
  switch (name) {
    case 'copy':
      return new Map(dict);
    case 'keys':
    case 'values':
      return [...dict[name]()];
    case 'items':
      return [...dict];
    case 'get':
      return found();
    case 'setdefault':
      if (!dict.has(key)) dict.set(key, fallback);
      return dict.get(key);
    case 'pop': {
      const value = found();
      dict.delete(key);
      return value;
    }
    case 'update':
      for (const source of [...positional, named]) {
        for (const [one, value] of entriesOf(source, unknown)) dict.set(one, value);
      }
      return null;
    default:
      return undefined;
  }
}

export function callMethod(self: Value, name: string, given: Arguments): Result {
  if (typeof self === 'string') return stringMethod(self, name, given);
  if (Array.isArray(self)) return listMethod(self, name, given);
  return self instanceof Map ? dictMethod(self, name, given) : undefined;
}

export function callFunction(name: string, given: Arguments): Result {
  const [first] = given.positional;
  switch (name) {
    case 'dict':
      return new Map(
        [...given.positional, given.named].flatMap((one) => entriesOf(one, given.unknown)),
      );
    case 'list':
    case 'tuple':
    case 'set':
    case 'frozenset':
      return first === undefined ? [] : itemsOf(first)?.slice();
    case 'str':
      return textOf(first);
    case 'bool':
      return truthOf(first ?? null);
    default:
      return undefined;
  }
}
