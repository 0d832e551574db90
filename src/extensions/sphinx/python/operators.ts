/** Python's operators, subscripts and slices. Each gives nothing when its result cannot be known. */
import {braceFormat, percentFormat} from '../../../base/jinja/format.js';
import {comparisons, operators} from '../../../base/jinja/operators.js';
import {tuple} from '../../../base/jinja/values.js';
import {unknownIn, type Frame} from './frame.js';
import {pathOf} from './library/paths.js';
import {withPlain} from './plain.js';
import {
  allItemsOf,
  entriesOf,
  FilePath,
  Instance,
  isContainer,
  isUnknown,
  itemsOf,
  textOf,
  type Result,
  type Value,
} from './values.js';

export function contains(whole: Value, part: Value): boolean | undefined {
  if (whole instanceof Instance) return whole.behaviour.has?.(part);
  if (typeof whole === 'string') return typeof part === 'string' ? whole.includes(part) : undefined;
  const items = itemsOf(whole);
  if (!items || (typeof part === 'object' && part !== null)) return undefined;
  return items.includes(part) || (items.some(isUnknown) ? undefined : false);
}

/** Joins lists or dicts. A side that is unknown leaves the other side's items known. */
function union(left: Value, right: Value, frame: Frame): Result {
  const sides = [left, right];
  const known = sides.filter((side) => !isUnknown(side));
  if (known.length === 0) return undefined;
  if (known.every(Array.isArray))
    return sides.flatMap((side) => itemsOf(side) ?? [unknownIn(frame)]);
  if (!known.every((side) => side instanceof Map)) return undefined;
  return new Map(sides.flatMap((side) => entriesOf(side, unknownIn(frame))));
}

const opposites: Record<string, string> = {'is not': 'is', 'not in': 'in'};

export const isComparison = (operator: string): boolean =>
  /^(is|in|not)\b|^[=!<>]=$|^[<>]$/.test(operator);

export function operate(operator: string, left: Value, right: Value, frame: Frame): Result {
  const apply = (run: ((a: unknown, b: unknown) => unknown) | undefined): Result =>
    run && withPlain([left, right], frame.budget, run);
  if (opposites[operator]) {
    const opposite = operate(opposites[operator], left, right, frame);
    return opposite === undefined ? undefined : !opposite;
  }
  if (operator === 'in') return contains(right, left);
  if (operator === 'is') return isUnknown(left) || isUnknown(right) ? undefined : left === right;
  if (isComparison(operator)) return apply(comparisons[operator]);
  if (left instanceof FilePath || right instanceof FilePath) {
    if (operator === '/') return pathOf([left, right]);
  }
  if (operator === '%' && typeof left === 'string')
    return apply((_, values) =>
      percentFormat(left, Array.isArray(values) ? tuple(values) : values),
    );
  if (/[+|]/.test(operator) && [left, right].some(isContainer)) return union(left, right, frame);
  if (operator === '|' && typeof left === 'number' && typeof right === 'number')
    return left | right;
  if (operator === '-' && Array.isArray(left)) {
    const removed = allItemsOf(right);
    return removed && left.filter((item) => !removed.includes(item));
  }
  // Jinja marks a whole float with an object, which stands for a plain number here.
  return apply((a, b) => {
    const result = operators[operator]?.(a, b);
    return typeof result === 'object' && result && 'value' in result ? result.value : result;
  });
}

export function itemOf(whole: Value, key: Value): Result {
  if (whole instanceof Map) return whole.get(key);
  if (whole instanceof Instance) return whole.behaviour.item?.(key);
  if (typeof key !== 'number' || (typeof whole !== 'string' && !Array.isArray(whole)))
    return undefined;
  return whole.at(key);
}

export function sliceOf(whole: Value, [from, to, step]: Result[]): Result {
  const isEnd = (end: Result): end is number | undefined =>
    end === undefined || typeof end === 'number';
  if (typeof whole !== 'string' && !Array.isArray(whole)) return undefined;
  if (step === -1 && from === undefined && to === undefined && Array.isArray(whole))
    return whole.toReversed();
  return isEnd(from) && isEnd(to) && step === undefined ? whole.slice(from, to) : undefined;
}

/** One field of an f-string. `conversion` is what follows its expression, such as `!r` or `:>8`. */
export function formatField(value: Value, conversion: string, frame: Frame): string | undefined {
  if (conversion === '') return textOf(value);
  if (value instanceof Instance)
    return value.behaviour.format?.(conversion.replace(/^(!s)?:?/, ''));
  if (!/^[!:][^{]*$/.test(conversion) || isContainer(value)) return undefined;
  return textOf(
    withPlain([value], frame.budget, (data) => braceFormat(`{${conversion}}`, [data], {})),
  );
}
