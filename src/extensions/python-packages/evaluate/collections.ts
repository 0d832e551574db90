/** Items, slices and methods of lists and dicts. A change gives a new value and leaves the old. */
import {isCollection, itemsOf, none, str, unknown, type Arguments, type Value} from '../values.js';
import {compare, numberOf, operate} from './operators.js';

const gap = unknown('...');

export function itemOf(whole: Value, key: Value): Value | undefined {
  if (whole.kind === 'dict') return whole.entries.findLast(([one]) => compare(one, key) === 0)?.[1];
  const index = numberOf(key);
  return index === undefined ? undefined : itemsOf(whole)?.at(Number(index));
}

export function sliceOf(whole: Value, bounds: (Value | undefined)[]): Value | undefined {
  const [from, to, step] = bounds.map((bound) => bound && Number(numberOf(bound)));
  if (step !== undefined || Number.isNaN(from) || Number.isNaN(to)) return undefined;
  if (whole.kind === 'str') return str(whole.value.slice(from, to));
  return isCollection(whole) ? {...whole, items: whole.items.slice(from, to)} : undefined;
}

export function dictOf({positional: [source], named}: Arguments): Value {
  const pairOf = (item: Value): [Value, Value] => {
    const [key = gap, value = gap] = isCollection(item) ? item.items : [];
    return [key, value];
  };
  const entries =
    source?.kind === 'dict' ? source.entries : source ? (itemsOf(source) ?? [gap]).map(pairOf) : [];
  const keywords = [...named].map(([name, value]): [Value, Value] => [str(name), value]);
  return {kind: 'dict', entries: [...entries, ...keywords]};
}

/** Nothing when some of the items have no order among them. */
export function sorted(items: Value[]): Value[] | undefined {
  const isOrdered = items.every((item) => !Number.isNaN(compare(item, items[0]!) ?? NaN));
  return isOrdered ? items.toSorted((a, b) => compare(a, b) ?? 0) : undefined;
}

/** The same collection with a gap in it, after a change that cannot be followed. */
export function doubted(value: Value): Value {
  if (value.kind === 'dict') return {...value, entries: [...value.entries, [gap, gap]]};
  return isCollection(value) ? {...value, items: [...value.items, gap]} : gap;
}

/** What a list, set or dict is after one of its methods has changed it. */
export function afterCall(before: Value, method: string, given: Arguments): Value {
  const [first = gap, second = gap] = given.positional;
  if (before.kind === 'dict') {
    return (method === 'update' && operate('|', before, dictOf(given))) || doubted(before);
  }
  if (!isCollection(before)) return before;
  const {items} = before;
  switch (method) {
    case 'append':
    case 'add':
      return {...before, items: [...items, first]};
    case 'extend':
    case 'update':
      return operate('+', before, first) ?? doubted(before);
    case 'insert':
      return {...before, items: items.toSpliced(Number(numberOf(first) ?? 0), 0, second)};
    case 'remove':
    case 'discard':
      return {...before, items: items.filter((item) => compare(item, first) !== 0)};
    case 'sort':
      return {...before, items: sorted(items) ?? items};
    default:
      return doubted(before);
  }
}

export function callOnCollection(self: Value, name: string, given: Arguments): Value | undefined {
  const [first = gap, second = none] = given.positional;
  if (name === 'copy') return self;
  if (self.kind !== 'dict') return name === 'union' ? operate('|', self, first) : undefined;
  const list = (items: Value[]): Value => ({kind: 'list', items});
  switch (name) {
    case 'keys':
      return list(self.entries.map(([key]) => key));
    case 'values':
      return list(self.entries.map(([, value]) => value));
    case 'items':
      return list(self.entries.map((items) => ({kind: 'tuple', items})));
    case 'get':
      return itemOf(self, first) ?? (operate('in', first, self) && second);
    default:
      return undefined;
  }
}
