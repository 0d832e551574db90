/** Jinja's built-in filters for lists and mappings. */
import {operators} from './operators.js';
import {tests} from './tests.js';
import {
  bounded,
  compare,
  isTrue,
  itemOf,
  itemsOf,
  joinAll,
  lookUp,
  numberOf,
  pairsOf,
  repr,
  show,
  taking,
  tuple,
  Undefined,
  type Callable,
} from './values.js';

/** What an `attribute` argument such as `"author.name"` picks from an item. */
export function pick(item: unknown, attribute: unknown = null): unknown {
  const path = attribute === null ? [] : show(attribute).split('.');
  return path.reduce((whole, key) => itemOf(whole, /^\d+$/.test(key) ? Number(key) : key), item);
}

type Key = (item: unknown) => unknown;

/** Jinja compares text without regard to case, unless it is told otherwise. */
const keyOf =
  (attribute: unknown, caseSensitive: unknown): Key =>
  (item) => {
    const key = pick(item, attribute);
    return typeof key === 'string' && !isTrue(caseSensitive) ? key.toLowerCase() : key;
  };

const sorted = (items: unknown[], key: Key, reverse?: unknown): unknown[] =>
  items.toSorted((a, b) => compare(key(a), key(b)) * (isTrue(reverse) ? -1 : 1));

function grouped(items: unknown[], key: Key): unknown[][] {
  const groups = new Map<string, unknown[]>();
  for (const item of items) {
    const name = repr(key(item));
    if (!groups.get(name)?.push(item)) groups.set(name, [item]);
  }
  return [...groups.values()];
}

const extreme = (isLargest: boolean): Callable =>
  taking('case_sensitive attribute', (value, caseSensitive, attribute) =>
    itemOf(sorted(itemsOf(value), keyOf(attribute, caseSensitive), isLargest), 0),
  );

const selecting =
  (wanted: boolean, byAttribute: boolean): Callable =>
  (value, positional, named) => {
    const [attribute, name, ...rest] = byAttribute ? positional : [null, ...positional];
    const test = name === undefined ? isTrue : lookUp(tests, show(name), 'test');
    return itemsOf(value).filter((item) => test(pick(item, attribute), rest, named) === wanted);
  };

/** Cuts the items into `count` lists, where `start` gives the index at which each begins. */
function cut(
  items: unknown[],
  count: number,
  start: (index: number) => number,
  fill: unknown,
): unknown[][] {
  bounded(count * start(1) * repr(fill).length);
  return Array.from({length: bounded(count)}, (_, index) => {
    const part = items.slice(start(index), start(index + 1));
    return fill === null ? part : part.concat(Array(start(1) - part.length).fill(fill));
  });
}

const length: Callable = (value) => itemsOf(value).length;

export const listFilters: Record<string, Callable> = {
  attr: taking('name', itemOf),
  batch: taking('linecount fill_with', (value, size, fill = null) => {
    const items = itemsOf(value);
    return cut(
      items,
      Math.ceil(items.length / numberOf(size)),
      (index) => index * numberOf(size),
      fill,
    );
  }),
  count: length,
  dictsort: taking('case_sensitive by reverse', (value, caseSensitive, by, reverse) =>
    sorted(pairsOf(value), keyOf(by === 'value' ? 1 : 0, caseSensitive), reverse),
  ),
  first: (value) => itemOf(itemsOf(value), 0),
  groupby: taking(
    'attribute default case_sensitive',
    (value, attribute, otherwise, caseSensitive) => {
      const nameOf: Key = (item) =>
        pick(item, attribute) instanceof Undefined && otherwise !== undefined
          ? otherwise
          : pick(item, attribute);
      const key: Key = (item) => keyOf(null, caseSensitive)(nameOf(item));
      return grouped(sorted(itemsOf(value), key), key).map((list) =>
        tuple([nameOf(list[0]), list]),
      );
    },
  ),
  items: (value) => (value instanceof Undefined ? [] : pairsOf(value)),
  join: taking('d attribute', (value, separator = '', attribute) =>
    joinAll(
      itemsOf(value).map((item) => pick(item, attribute)),
      show(separator),
    ),
  ),
  last: (value) => itemOf(itemsOf(value), -1),
  length,
  list: itemsOf,
  max: extreme(true),
  min: extreme(false),
  reject: selecting(false, false),
  rejectattr: selecting(false, true),
  reverse: (value) =>
    typeof value === 'string' ? itemsOf(value).reverse().join('') : itemsOf(value).reverse(),
  select: selecting(true, false),
  selectattr: selecting(true, true),
  slice: taking('slices fill_with', (value, slices, fill = null) => {
    const [items, count] = [itemsOf(value), numberOf(slices)];
    const start = (index: number): number =>
      index * Math.floor(items.length / count) + Math.min(index, items.length % count);
    return cut(items, count, start, fill);
  }),
  sort: taking('reverse case_sensitive attribute', (value, reverse, caseSensitive, attribute) => {
    const attributes = typeof attribute === 'string' ? attribute.split(',') : [attribute];
    return sorted(
      itemsOf(value),
      (item) => attributes.map((one) => keyOf(one, caseSensitive)(item)),
      reverse,
    );
  }),
  sum: taking('attribute start', (value, attribute, start = 0) =>
    itemsOf(value).reduce((sum, item) => operators['+']!(sum, pick(item, attribute)), start),
  ),
  unique: taking('case_sensitive attribute', (value, caseSensitive, attribute) =>
    grouped(itemsOf(value), keyOf(attribute, caseSensitive)).map(([first]) => first),
  ),
};
