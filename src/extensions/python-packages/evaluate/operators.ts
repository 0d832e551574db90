/** Python's operators. Each gives nothing when its result cannot be known. */
import {
  constant,
  isCollection,
  isExternal,
  isNone,
  itemsOf,
  qualifiedName,
  type Text,
  type Value,
} from '../values.js';
import {percentFormat} from './text.js';
import {unionOf} from './typing.js';

/** The most characters or items that a computed value may have. */
export const largest = 200_000;

type Numeric = bigint | number;

export function numberOf(value: Value | undefined): Numeric | undefined {
  if (value?.kind === 'enum-member') return numberOf(value.value);
  if (value?.kind !== 'constant' || value.value === null) return undefined;
  return typeof value.value === 'boolean' ? BigInt(value.value) : value.value;
}

function onIntegers(operator: string, a: bigint, b: bigint): bigint | undefined {
  const remainder = b === 0n ? undefined : ((a % b) + b) % b;
  const isSmall = b >= 0n && b <= 256n;
  const results: Record<string, () => bigint | undefined> = {
    '+': () => a + b,
    '-': () => a - b,
    '*': () => a * b,
    '%': () => remainder,
    '//': () => (remainder === undefined ? undefined : (a - remainder) / b),
    '**': () => (isSmall ? a ** b : undefined),
    '<<': () => (isSmall ? a << b : undefined),
    '>>': () => (isSmall ? a >> b : undefined),
    '&': () => a & b,
    '|': () => a | b,
    '^': () => a ^ b,
  };
  const result = results[operator]?.();
  return result !== undefined && BigInt.asIntN(1024, result) === result ? result : undefined;
}

function arithmetic(operator: string, left: Numeric, right: Numeric): Numeric | undefined {
  const isExact = operator !== '/' && !(operator === '**' && right < 0);
  if (typeof left === 'bigint' && typeof right === 'bigint' && isExact) {
    return onIntegers(operator, left, right);
  }
  const [a, b] = [Number(left), Number(right)];
  return {'+': a + b, '-': a - b, '*': a * b, '/': b ? a / b : undefined, '**': a ** b}[operator];
}

/** Negative when `left` comes first, and `NaN` for values that differ but have no order. */
export function compare(left: Value, right: Value): number | undefined {
  const [a, b] = [left, right].map((one) => (one.kind === 'str' ? one.value : numberOf(one)));
  if (a !== undefined && b !== undefined) {
    return (typeof a === 'string') !== (typeof b === 'string') ? NaN : a < b ? -1 : a > b ? 1 : 0;
  }
  if (left === right) return left.kind === 'unknown' ? undefined : 0;
  if (isCollection(left) && isCollection(right)) {
    for (const [index, item] of left.items.slice(0, right.items.length).entries()) {
      const order = isCollection(item) ? undefined : compare(item, right.items[index]!);
      if (order !== 0) return order;
    }
    return left.items.length - right.items.length;
  }
  if (left.kind === 'external' && left.name === qualifiedName(right)) return 0;
  // An import inside `try` is taken to succeed, so the module that it gave is not `None`.
  if (left.kind === 'external' && !left.name.includes('.') && isNone(right)) return NaN;
  // Whatever a module that is not read holds or returns may be anything.
  const isOpaque = (one: Value): boolean =>
    one.kind === 'unknown' ||
    one.kind === 'external' ||
    (one.kind === 'instance' && one.of.kind === 'external' && one.of.name !== 'builtins.object');
  if (isOpaque(left) || isOpaque(right)) return undefined;
  return isNone(left) && isNone(right) ? 0 : NaN;
}

function contains(whole: Value, part: Value): boolean | undefined {
  if (whole.kind === 'str')
    return part.kind === 'str' ? whole.value.includes(part.value) : undefined;
  // Some packages show more of themselves when they see that they are being documented.
  if (isExternal(whole, 'sys.modules')) return part.kind === 'str' && part.value === 'sphinx';
  const orders = itemsOf(whole)?.map((item) => compare(item, part));
  return orders && (orders.includes(0) || (orders.includes(undefined) ? undefined : false));
}

function test(operator: string, left: Value, right: Value): boolean | undefined {
  if (operator.endsWith('in')) {
    const isIn = contains(right, left);
    return isIn === undefined ? undefined : isIn === (operator === 'in');
  }
  const order = compare(left, right);
  if (order === undefined) return undefined;
  const ordered = {'<': order < 0, '<=': order <= 0, '>': order > 0, '>=': order >= 0}[operator];
  return ordered ?? (order === 0) === (operator === '==' || operator === 'is');
}

/** Keeps the lines of the file for both parts, so that a fault in a joined docstring has its place. */
function concatenate(left: Text, right: Text): Text {
  const value = left.value + right.value;
  if (!left.place || left.place.file !== right.place?.file) return {...left, value};
  const lines = [...left.place.lines, ...right.place.lines.slice(1)];
  return {...left, value, place: {file: left.place.file, lines}};
}

function onSequences(operator: string, left: Value, right: Value): Value | undefined {
  const times = Math.max(0, Number(numberOf(right) ?? NaN));
  if (left.kind === 'str' || left.kind === 'bytes') {
    if (operator === '%') return percentFormat(left, right);
    if (operator === '*' && times * left.value.length < largest)
      return {kind: left.kind, value: left.value.repeat(times)};
    const fits = right.kind === left.kind && left.value.length + right.value.length < largest;
    return operator === '+' && fits ? concatenate(left, right) : undefined;
  }
  if (left.kind === 'dict' && right.kind === 'dict' && operator === '|') {
    const entries = [...left.entries, ...right.entries];
    return entries.length < largest ? {kind: 'dict', entries} : undefined;
  }
  const known = [left, right].find(isCollection);
  if (!known) return undefined;
  // One side that is unknown leaves a gap in the result, so that the other is not lost.
  const [a = [], b = []] = [left, right].map(
    (side) =>
      itemsOf(side) ?? [
        side.kind === 'unknown' ? side : {kind: 'unknown' as const, written: '...'},
      ],
  );
  if (operator === '+' || operator === '|') {
    return a.length + b.length < largest ? {...known, items: [...a, ...b]} : undefined;
  }
  if (operator === '-' && isCollection(left) && isCollection(right)) {
    return {...left, items: a.filter((item) => !contains(right, item))};
  }
  if (operator !== '*' || known !== left || !(times * (a.length + 1) < largest)) return undefined;
  return {...known, items: Array.from({length: times}, () => a).flat()};
}

const typeKinds = new Set(['class', 'external', 'subscripted', 'union', 'forward', 'named-type']);
const isType = (value: Value): boolean => typeKinds.has(value.kind) || isNone(value);

export function operate(operator: string, left: Value, right: Value): Value | undefined {
  if (/^([<>=!]=|[<>]|is|is not|in|not in)$/.test(operator)) {
    const truth = test(operator, left, right);
    return truth === undefined ? undefined : constant(truth);
  }
  const [a, b] = [numberOf(left), numberOf(right)];
  if (a !== undefined && b !== undefined && left.kind !== 'enum-member') {
    const result = arithmetic(operator, a, b);
    return result === undefined ? undefined : constant(result);
  }
  const sides = [left, right];
  if (operator === '|' && sides.some(isType)) {
    return sides.every((side) => isType(side) || side.kind === 'unknown')
      ? unionOf(sides)
      : undefined;
  }
  return onSequences(operator, left, right);
}

export function operateOnOne(operator: string, value: Value): Value | undefined {
  const number = value.kind === 'constant' ? numberOf(value) : undefined;
  if (number === undefined) return undefined;
  if (operator === '~') return typeof number === 'bigint' ? constant(~number) : undefined;
  return constant(operator === '-' ? -number : number);
}
