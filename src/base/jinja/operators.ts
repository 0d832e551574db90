/** Jinja's binary operators, and its slices. */
import {percentFormat} from './format.js';
import {
  bounded,
  compare,
  float,
  isEqual,
  isFloat,
  itemsOf,
  joinAll,
  numberOf,
  show,
} from './values.js';

type Operator = (left: unknown, right: unknown) => unknown;

const arithmetic =
  (run: (a: number, b: number) => number): Operator =>
  (left, right) => {
    const result = run(numberOf(left), numberOf(right));
    if (!Number.isFinite(result)) throw new Error('it divides by zero, or is too large');
    return isFloat(left) || isFloat(right) ? float(result) : result;
  };

const isSequence = (value: unknown): value is string | unknown[] =>
  typeof value === 'string' || Array.isArray(value);

function repeat(sequence: string | unknown[], times: unknown): unknown {
  const count = sequence.length > 0 ? Math.max(0, numberOf(times)) : 0;
  bounded(show(sequence).length * count);
  return typeof sequence === 'string'
    ? sequence.repeat(count)
    : Array<unknown[]>(count).fill(sequence).flat();
}

const contains = (whole: unknown, part: unknown): boolean =>
  typeof whole === 'string'
    ? whole.includes(show(part))
    : itemsOf(whole).some((item) => isEqual(item, part));

export const comparisons: Record<string, (left: unknown, right: unknown) => boolean> = {
  '==': isEqual,
  '!=': (a, b) => !isEqual(a, b),
  '<': (a, b) => compare(a, b) < 0,
  '<=': (a, b) => compare(a, b) <= 0,
  '>': (a, b) => compare(a, b) > 0,
  '>=': (a, b) => compare(a, b) >= 0,
  in: (a, b) => contains(b, a),
  'not in': (a, b) => !contains(b, a),
};

export const operators: Record<string, Operator> = {
  '+'(left, right) {
    if (typeof left === 'string' && typeof right === 'string') return joinAll([left, right], '');
    if (!Array.isArray(left) || !Array.isArray(right))
      return arithmetic((a, b) => a + b)(left, right);
    bounded(left.length + right.length);
    return itemsOf(left).concat(right);
  },
  '-': arithmetic((a, b) => a - b),
  '~': (left, right) => joinAll([left, right], ''),
  '*'(left, right) {
    if (isSequence(left)) return repeat(left, right);
    return isSequence(right) ? repeat(right, left) : arithmetic((a, b) => a * b)(left, right);
  },
  '/': (left, right) => arithmetic((a, b) => a / b)(float(numberOf(left)), right),
  '//': arithmetic((a, b) => Math.floor(a / b)),
  '%': (left, right) =>
    typeof left === 'string'
      ? percentFormat(left, right)
      : arithmetic((a, b) => a - b * Math.floor(a / b))(left, right),
  '**': arithmetic((a, b) => a ** b),
};

/** `whole[start:stop:step]` */
export function sliceOf(whole: unknown, bounds: unknown[]): unknown {
  const [start, stop, step = 1] = bounds.map((one) => (one === null ? undefined : numberOf(one)));
  if (step === 0) throw new Error('the step of a slice is zero');
  const items = itemsOf(whole);
  const mirrored = (index: number | undefined): number | undefined =>
    index === undefined ? undefined : -index - 1;
  const range =
    step > 0 ? items.slice(start, stop) : items.reverse().slice(mirrored(start), mirrored(stop));
  const taken = range.filter((_, index) => index % step === 0);
  return typeof whole === 'string' ? taken.join('') : taken;
}
