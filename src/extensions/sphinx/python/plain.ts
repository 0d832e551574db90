/** Converts between Python's values and plain data. */
import {isRecord} from '../../../base/settings/data.js';
import {limits} from '../../../base/settings/limits.js';
import type {Origin} from '../../../base/tree/nodes.js';
import {Budget, isContainer, isUnknown, sizeOf, textOf, type Result, type Value} from './values.js';

/** A part of a value that cannot be worked out. */
export interface Gap {
  /** Absent for a value that is known but is not data, such as a function. */
  origin?: Origin;
  /** The dict key that it stands under, if any. */
  key?: string;
}

/**
 * Gives the known parts as plain data, and lists the others in `gaps`. A list inside another value
 * is taken for a tuple, whose items mean nothing once one is left out.
 */
export function toPlain(whole: Value, gaps: Gap[], budget = new Budget()): unknown {
  const convert = (value: Value, depth: number, key?: string): unknown => {
    if (depth > limits.nesting) throw new RangeError('too deep');
    budget.spend(10 + sizeOf(value));
    if (isUnknown(value)) {
      const {guess} = value.hints;
      gaps.push({origin: value.origin, key});
      return guess === undefined ? undefined : convert(guess, depth + 1, key);
    }
    if (typeof value !== 'object' || value === null) return value;
    if (!isContainer(value)) {
      if (textOf(value) === undefined) gaps.push({key});
      return textOf(value);
    }
    if (Array.isArray(value)) {
      const items = value.map((item) => convert(item, depth + 1, key));
      const known = items.filter((item) => item !== undefined);
      return depth > 0 && known.length < items.length ? undefined : known;
    }
    const entries = [...value].map(([name, item]) => {
      const text = textOf(name);
      if (isUnknown(name)) gaps.push({origin: name.origin, key});
      return [text, text === undefined ? undefined : convert(item, depth + 1, key ?? text)];
    });
    return Object.fromEntries(entries.filter(([, item]) => item !== undefined));
  };
  return convert(whole, 0);
}

export function fromPlain(data: unknown, budget = new Budget()): Value {
  budget.spend(10);
  if (Array.isArray(data)) return data.map((item) => fromPlain(item, budget));
  if (data instanceof Date) return data.toISOString().slice(0, 10);
  if (isRecord(data))
    return new Map(Object.entries(data).map(([key, item]) => [key, fromPlain(item, budget)]));
  return (data ?? null) as Value;
}

/**
 * Applies a function of plain data, such as those that Jinja's expressions use. It gives nothing
 * when a value is partly unknown, or when the function throws.
 */
export function withPlain(
  values: Value[],
  budget: Budget,
  run: (...data: never[]) => unknown,
): Result {
  const gaps: Gap[] = [];
  const data = values.map((value) => toPlain(value, gaps, budget));
  let result: unknown;
  try {
    result = gaps.length > 0 ? undefined : run(...(data as never[]));
  } catch {
    return undefined;
  }
  return result === undefined ? undefined : fromPlain(result, budget);
}
