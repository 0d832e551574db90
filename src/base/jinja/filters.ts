/** All of Jinja's built-in filters but `random`, with which no two builds would be alike. */
import {fixed} from './format.js';
import {listFilters, pick} from './list-filters.js';
import {textFilters} from './text-filters.js';
import {
  defined,
  float,
  isFloat,
  isNumber,
  isTrue,
  itemsOf,
  lookUp,
  mapBounded,
  numberOf,
  repr,
  show,
  taking,
  Undefined,
  type Callable,
} from './values.js';

/** `NaN` for what is neither a number nor the text of one. */
function toNumber(value: unknown): number {
  if (isNumber(defined(value))) return numberOf(value);
  return typeof value === 'string' && value.trim() ? Number(value.replaceAll('_', '')) : NaN;
}

const keepingType = (value: unknown, result: number): unknown =>
  isFloat(value) ? float(result) : result;

const orDefault = taking('default_value boolean', (value, otherwise = '', whenFalse) =>
  value instanceof Undefined || (isTrue(whenFalse) && !isTrue(value)) ? otherwise : value,
);

function fileSize(bytes: number, isBinary: boolean): string {
  const base = isBinary ? 1024 : 1000;
  if (bytes < base) return bytes === 1 ? '1 Byte' : `${Math.trunc(bytes)} Bytes`;
  const prefixes = [...(isBinary ? 'KMGTPEZY' : 'kMGTPEZY')];
  const power = prefixes.findLastIndex((_, index) => bytes >= base ** (index + 1));
  return `${fixed(bytes / base ** (power + 1), 1)} ${prefixes[power]}${isBinary ? 'iB' : 'B'}`;
}

export const filters: Record<string, Callable> = {
  ...textFilters,
  ...listFilters,
  abs: (value) => keepingType(value, Math.abs(numberOf(value))),
  d: orDefault,
  default: orDefault,
  filesizeformat: taking('binary', (value, binary) => fileSize(toNumber(value), isTrue(binary))),
  float: taking('default', (value, otherwise = float(0)) =>
    Number.isNaN(toNumber(value)) ? otherwise : float(toNumber(value)),
  ),
  int: taking('default base', (value, otherwise = 0, base = 10) => {
    const hasBase = typeof value === 'string' && base !== 10;
    const number = hasBase
      ? parseInt(value.replace(/^0[bo]/i, ''), numberOf(base))
      : toNumber(value);
    return Number.isNaN(number) ? otherwise : Math.trunc(number);
  }),
  map: (value, [name, ...rest], named) =>
    mapBounded(itemsOf(value), (item) => {
      if (name !== undefined) return lookUp(filters, show(name), 'filter')(item, rest, named);
      const picked = pick(item, named.attribute);
      return picked instanceof Undefined ? (named.default ?? picked) : picked;
    }),
  pprint: repr,
  round: taking('precision method', (value, precision = 0, method = 'common') => {
    const [number, digits] = [numberOf(value), numberOf(precision)];
    const scale = 10 ** digits;
    if (method === 'ceil' || method === 'floor') return float(Math[method](number * scale) / scale);
    const rounded =
      digits < 0 ? Number(fixed(number * scale, 0)) * 10 ** -digits : Number(fixed(number, digits));
    return keepingType(value, rounded);
  }),
};
