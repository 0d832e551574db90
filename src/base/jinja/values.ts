/** The values of Jinja's expressions, which behave as Python's do. */
import {isRecord} from '../settings/data.js';
import {limits} from '../settings/limits.js';

/** A float with no fraction, which Python prints as `2.0`. Any other number is a plain number. */
export class WholeFloat {
  constructor(readonly value: number) {}
}

/** What a name or attribute that does not exist gives. Using it throws, but it can be tested for. */
export class Undefined extends Error {
  constructor(readonly variable: string) {
    super(`"${variable}" is not defined`);
  }
}

/** In a template, what does not exist is false, empty and prints as nothing. */
export class Missing extends Undefined {}

export type Named = Record<string, unknown>;

/** A filter, test or method, with the value that it is applied to. */
export type Callable<Self = unknown> = (self: Self, positional: unknown[], named: Named) => unknown;

/** Gives `run` its arguments in the order of `parameters`, whether they came by place or by name. */
export const taking =
  <Self>(parameters: string, run: (self: Self, ...given: unknown[]) => unknown): Callable<Self> =>
  (self, positional, named) => {
    const names = parameters.split(' ').filter(Boolean);
    const stray = Object.keys(named).find((name) => !names.includes(name));
    if (stray) throw new Error(`there is no argument "${stray}"`);
    if (positional.length > names.length) throw new Error('there are too many arguments');
    return run(
      self,
      ...names.map((name, at) => (at < positional.length ? positional[at] : named[name])),
    );
  };

export function lookUp<Item>(table: Record<string, Item>, name: string, noun: string): Item {
  if (!Object.hasOwn(table, name)) throw new Error(`there is no ${noun} "${name}"`);
  return table[name]!;
}

const tuples = new WeakSet<unknown[]>();

export function tuple(items: unknown[]): unknown[] {
  tuples.add(items);
  return items;
}

export const isTuple = (value: unknown): value is unknown[] =>
  Array.isArray(value) && tuples.has(value);

export const isDict = (value: unknown): value is Named =>
  isRecord(value) && !(value instanceof WholeFloat) && !(value instanceof Undefined);

export const float = (value: number): number | WholeFloat =>
  Number.isInteger(value) ? new WholeFloat(value) : value;

export const isNumber = (value: unknown): boolean =>
  typeof value === 'number' || typeof value === 'boolean' || value instanceof WholeFloat;

export const isFloat = (value: unknown): boolean =>
  value instanceof WholeFloat || (typeof value === 'number' && !Number.isInteger(value));

export function defined<Value>(value: Value): Value {
  if (value instanceof Undefined) throw value;
  return value;
}

export function numberOf(value: unknown): number {
  if (!isNumber(value)) throw new Error(`${repr(value)} is not a number`);
  return value instanceof WholeFloat ? value.value : Number(value);
}

/** A length that is about to be made. A short expression could otherwise fill the memory. */
export function bounded(size: number): number {
  if (size > limits.substitutedSize) throw new Error('its value is too large');
  return size;
}

/** As `map`, but it stops once the results are too large together. */
export function mapBounded<Item, Result>(items: Item[], change: (item: Item) => Result): Result[] {
  let size = 0;
  return items.map((item) => {
    const result = change(item);
    size = bounded(size + (result instanceof Undefined ? 0 : show(result).length) + 1);
    return result;
  });
}

export function joinAll(items: unknown[], separator: string): string {
  bounded(items.length * separator.length);
  return mapBounded(items, show).join(separator);
}

export function itemsOf(value: unknown): unknown[] {
  if (value instanceof Missing) return [];
  if (typeof value === 'string' || Array.isArray(value)) return [...value];
  if (isDict(value)) return Object.keys(value);
  throw new Error(`${repr(value)} has no items`);
}

export function pairsOf(value: unknown): unknown[][] {
  if (!isDict(value)) throw new Error(`${repr(value)} is not a mapping`);
  return Object.entries(value).map(tuple);
}

export function isTrue(value: unknown): boolean {
  if (value instanceof Missing) return false;
  if (Array.isArray(value) || isDict(value)) return Object.keys(value).length > 0;
  return isNumber(value) ? numberOf(value) !== 0 : Boolean(defined(value));
}

export function isEqual(a: unknown, b: unknown): boolean {
  if (isNumber(a) && isNumber(b)) return numberOf(a) === numberOf(b);
  if (!isDict(a) || !isDict(b)) return repr(a) === repr(b);
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && isEqual(a[key], b[key]))
  );
}

export function compare(a: unknown, b: unknown): number {
  if (typeof a === 'string' && typeof b === 'string') return Number(a > b) - Number(a < b);
  if (!Array.isArray(a) || !Array.isArray(b)) return numberOf(a) - numberOf(b);
  const at = a.findIndex((item, index) => index < b.length && !isEqual(item, b[index]));
  return at < 0 ? a.length - b.length : compare(a[at], b[at]);
}

/** Only a value's own items can be reached, so nothing of JavaScript's is. */
export function itemOf(whole: unknown, key: unknown): unknown {
  const isList = typeof defined(whole) === 'string' || Array.isArray(whole);
  const name = show(key);
  const found =
    isList && typeof key === 'number'
      ? itemsOf(whole).at(key)
      : isDict(whole) && Object.hasOwn(whole, name)
        ? whole[name]
        : undefined;
  return found === undefined ? new Undefined(name) : found;
}

/** Python's `str`. */
export const show = (value: unknown): string => (typeof value === 'string' ? value : repr(value));

function quote(text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\(.)/g, (all, next) => (next === '"' ? next : all));
  return text.includes("'") && !text.includes('"')
    ? `"${escaped}"`
    : `'${escaped.replaceAll("'", "\\'")}'`;
}

/** Python's `repr`. */
export function repr(value: unknown): string {
  if (value instanceof Missing) return '';
  if (typeof defined(value) === 'function') throw new Error('it is a function, and was not called');
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (value instanceof WholeFloat) return value.value.toFixed(1);
  if (isDict(value)) {
    const pairs = mapBounded(Object.entries(value), ([key, item]) => `${repr(key)}: ${repr(item)}`);
    return `{${pairs.join(', ')}}`;
  }
  if (!Array.isArray(value)) return String(value ?? 'None');
  const items = mapBounded(value, repr).join(', ');
  return isTuple(value) ? `(${items}${value.length === 1 ? ',' : ''})` : `[${items}]`;
}
