/** Python's values, as far as they can be known without running anything. */
import {limits} from '../../../base/settings/limits.js';
import type {Origin} from '../../../base/tree/nodes.js';

export interface Hints {
  /** The value that it had before a statement that may or may not have run. */
  guess?: Value;
  /** Its full name, when it is a module or something in one. */
  imported?: string;
  /** The keyword arguments of the call that gave it. */
  keywords?: Dict;
}

/** A value that only running the file would tell. */
export class Unknown {
  constructor(
    readonly origin: Origin,
    readonly hints: Hints = {},
  ) {}
}

/** A `pathlib.Path`. */
export class FilePath {
  constructor(readonly name: string) {}
}

export interface Arguments {
  positional: Value[];
  named: Dict;
  /** Stands for what an argument that cannot be known would add. */
  unknown: Unknown;
}

/** Nothing means that the value cannot be known. */
export type Result = Value | undefined;

export class Callable {
  constructor(readonly call: (given: Arguments) => Result) {}
}

/** What an object of the standard library does besides having attributes. */
export interface Behaviour {
  /** Python's `str`, and `format` with a specification. */
  format?(specification: string): string | undefined;
  /** What calling it does, for a class that has attributes of its own. */
  call?: Callable;
  items?: Value[];
  item?(key: Value): Result;
  setItem?(key: Value, value: Value): void;
  has?(key: Value): boolean | undefined;
}

/** An object of the standard library, such as an open file or a date. */
export class Instance {
  constructor(
    readonly attributes: Record<string, Result>,
    readonly behaviour: Behaviour = {},
  ) {}
}

/** Tuples and sets are lists. A list with an unknown item, or a dict with such a key, may have more. */
export type Value =
  string | number | boolean | null | Unknown | FilePath | Callable | Instance | Value[] | Dict;
export type Dict = Map<Value, Value>;

/** Bounds the work on one file, in which a few lines can double a value many times. */
export class Budget {
  constructor(private left = limits.settingsSize) {}

  spend(amount: number): void {
    this.left -= amount;
    if (this.left < 0) throw new RangeError('over budget');
  }
}

/** The error for a spent budget, a string that is too long, or recursion that is too deep. */
export const isOverLimit = (error: unknown): boolean => (error as Error).name === 'RangeError';

export const isUnknown = (value: unknown): value is Unknown => value instanceof Unknown;

export const isContainer = (value: Result): value is Value[] | Dict =>
  Array.isArray(value) || value instanceof Map;

/** What a loop over the value goes through. */
export function itemsOf(value: Result): Value[] | undefined {
  if (value instanceof Map) return [...value.keys()];
  if (value instanceof Instance) return value.behaviour.items;
  if (typeof value === 'string') return [...value];
  return Array.isArray(value) ? value : undefined;
}

/** The items, when none of them is unknown. */
export function allItemsOf(value: Result): Value[] | undefined {
  const items = itemsOf(value);
  return items?.some(isUnknown) ? undefined : items;
}

export function entriesOf(value: Value, unknown: Unknown): [Value, Value][] {
  if (value instanceof Map) return [...value];
  // A helper that builds a dict of settings is usually given some of them as keywords.
  if (isUnknown(value)) return [...(value.hints.keywords ?? []), [unknown, unknown]];
  return (itemsOf(value) ?? [unknown]).map((pair) =>
    Array.isArray(pair) && pair.length === 2 ? [pair[0]!, pair[1]!] : [unknown, unknown],
  );
}

export function sizeOf(value: Value): number {
  if (value instanceof Map) return value.size;
  return typeof value === 'string' || Array.isArray(value) ? value.length : 0;
}

export function truthOf(value: Result): boolean | undefined {
  if (value === undefined || isUnknown(value)) return undefined;
  if (!isContainer(value)) return Boolean(value);
  const items = itemsOf(value)!;
  return items.length > 0 && items.every(isUnknown) ? undefined : items.length > 0;
}

/** Python's `str`, for single values. */
export function textOf(value: Result): string | undefined {
  if (value === null) return 'None';
  if (value instanceof FilePath) return value.name;
  if (value instanceof Instance) return value.behaviour.format?.('');
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}
