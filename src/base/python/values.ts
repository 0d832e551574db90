/** Python's values, as far as they can be known without running anything. */
import {limits} from '../settings/limits.js';
import type {Origin} from '../tree/nodes.js';

/** What only running the file would tell. `guess` is the value before a doubtful assignment. */
export class Unknown {
  constructor(
    readonly origin: Origin,
    readonly guess?: Value,
    /** The full name of a module that is not read, or of something in one. */
    readonly imported?: string,
  ) {}
}

/** A `pathlib.Path`. */
export class FilePath {
  constructor(readonly name: string) {}
}

/** Tuples and sets are lists. A list with an unknown item, or a dict with such a key, may have more. */
export type Value = string | number | boolean | null | Unknown | FilePath | Value[] | Dict;
export type Dict = Map<Value, Value>;

/** Bounds the work on one file, in which a few lines can double a value many times. */
export class Budget {
  private left = limits.settingsSize;

  spend(amount: number): void {
    this.left -= amount;
    if (this.left < 0) throw new RangeError('over budget');
  }
}

export const isUnknown = (value: unknown): value is Unknown => value instanceof Unknown;

/** What a loop over the value goes through. */
export function itemsOf(value: Value | undefined): Value[] | undefined {
  if (value instanceof Map) return [...value.keys()];
  return Array.isArray(value) ? value : undefined;
}

export const sizeOf = (value: Value): number =>
  value instanceof Map
    ? value.size
    : typeof value === 'string' || Array.isArray(value)
      ? value.length
      : 0;

export function truthOf(value: Value): boolean | undefined {
  if (isUnknown(value)) return undefined;
  const items = itemsOf(value);
  if (!items) return Boolean(value);
  return items.length > 0 && items.every(isUnknown) ? undefined : items.length > 0;
}

/** Python's `str`, for single values. */
export function textOf(value: Value | undefined): string | undefined {
  if (value === null) return 'None';
  if (value instanceof FilePath) return value.name;
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}

export interface Gap {
  origin: Origin;
  /** The dict key that it stands under, if any. */
  key?: string;
}

/**
 * The known parts as plain data, with the others listed in `gaps`. A list inside another value is
 * a tuple, whose items mean nothing once one is left out.
 */
export function toPlain(whole: Value, gaps: Gap[]): unknown {
  const budget = new Budget();
  const convert = (value: Value, depth: number, key?: string): unknown => {
    budget.spend(depth > limits.nesting ? Infinity : 10 + sizeOf(value));
    if (isUnknown(value)) {
      gaps.push({origin: value.origin, key});
      return value.guess === undefined ? undefined : convert(value.guess, depth + 1, key);
    }
    if (Array.isArray(value)) {
      const items = value.map((item) => convert(item, depth + 1, key));
      const known = items.filter((item) => item !== undefined);
      return depth > 0 && known.length < items.length ? undefined : known;
    }
    if (value instanceof FilePath) return value.name;
    if (!(value instanceof Map)) return value;
    const entries = [...value].map(([name, item]) => {
      const text = textOf(name);
      if (isUnknown(name)) gaps.push({origin: name.origin, key});
      return [text, text === undefined ? undefined : convert(item, depth + 1, key ?? text)];
    });
    return Object.fromEntries(entries.filter(([, item]) => item !== undefined));
  };
  return convert(whole, 0);
}
