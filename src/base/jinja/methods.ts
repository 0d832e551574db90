/** The methods of Python's strings, lists and dicts that change nothing. */
import {braceFormat, pad} from './format.js';
import {
  isDict,
  isEqual,
  itemOf,
  itemsOf,
  joinAll,
  numberOf,
  pairsOf,
  show,
  taking,
  tuple,
  Undefined,
  type Callable,
  type Named,
} from './values.js';

export const capitalize = (text: string): string =>
  text.toLowerCase().replace(/^./su, (first) => first.toUpperCase());

export function strip(text: string, characters: unknown, sides = 'lr'): string {
  const all = [...text];
  const isKept = (one: string): boolean =>
    typeof characters === 'string' ? !characters.includes(one) : /\S/.test(one);
  if (!all.some(isKept)) return '';
  const start = sides.includes('l') ? all.findIndex(isKept) : 0;
  return all.slice(start, sides.includes('r') ? all.findLastIndex(isKept) + 1 : undefined).join('');
}

/** Of an odd number of marks, Python puts the extra one first when the width is odd. */
export function center(text: string, width: number, fill = ' '): string {
  const isUneven = width % 2 === 1 && text.length % 2 === 0 && text.length < width;
  return pad(isUneven ? fill + text : text, width, '^', fill);
}

function split(text: string, separator: unknown, most: unknown, fromEnd = false): string[] {
  const byWords = typeof separator !== 'string';
  const parts = byWords ? (text.match(/\S+/g) ?? []) : text.split(separator);
  const count = numberOf(most ?? -1);
  if (count < 0 || count >= parts.length - 1) return [...parts];
  const at = fromEnd ? parts.length - count : count;
  const [head, tail] = [parts.slice(0, at), parts.slice(at)];
  const joint = byWords ? ' ' : separator;
  return fromEnd ? [head.join(joint), ...tail] : [...head, tail.join(joint)];
}

export const replace = taking<string>('old new count', (text, old, by, count) =>
  joinAll(split(text, show(old), count), show(by)),
);

export const linesOf = (text: string): string[] =>
  text ? text.replace(/\r?\n$/, '').split(/\r?\n/) : [];

function partition(text: string, separator: string, at: number, otherwise: string[]): unknown[] {
  return tuple(
    at < 0 ? otherwise : [text.slice(0, at), separator, text.slice(at + separator.length)],
  );
}

function present(index: number): number {
  if (index < 0) throw new Error('the item was not found');
  return index;
}

const titleCase = (text: string): string => text.replace(/\p{L}+/gu, capitalize);
const hasCase = (text: string): boolean => text.toLowerCase() !== text.toUpperCase();
const matching = (pattern: RegExp) => taking<string>('', (text) => pattern.test(text));
const withText = (run: (text: string, other: string) => unknown) =>
  taking<string>('other', (text, other) => run(text, show(other)));
const padding = (run: (text: string, width: number, fill: string) => string) =>
  taking<string>('width fillchar', (text, width, fill = ' ') =>
    run(text, numberOf(width), show(fill)),
  );

export const stringMethods: Record<string, Callable<string>> = {
  capitalize,
  casefold: (text) => text.toLowerCase(),
  center: padding(center),
  count: withText((text, part) => text.split(part).length - 1),
  endswith: (text, ends) => ends.flat().some((end) => text.endsWith(show(end))),
  find: taking('sub start', (text, part, start) => text.indexOf(show(part), numberOf(start ?? 0))),
  format: braceFormat,
  index: withText((text, part) => present(text.indexOf(part))),
  isalnum: matching(/^[\p{L}\p{N}]+$/u),
  isalpha: matching(/^\p{L}+$/u),
  isdecimal: matching(/^\p{Nd}+$/u),
  isdigit: matching(/^\p{Nd}+$/u),
  islower: (text) => hasCase(text) && text === text.toLowerCase(),
  isnumeric: matching(/^\p{N}+$/u),
  isspace: matching(/^\s+$/),
  istitle: (text) => hasCase(text) && text === titleCase(text),
  isupper: (text) => hasCase(text) && text === text.toUpperCase(),
  join: taking('items', (text, items) => joinAll(itemsOf(items), text)),
  ljust: padding((text, width, fill) => pad(text, width, '<', fill)),
  lower: (text) => text.toLowerCase(),
  lstrip: taking('chars', (text, characters) => strip(text, characters, 'l')),
  partition: withText((text, at) => partition(text, at, text.indexOf(at), [text, '', ''])),
  removeprefix: withText((text, start) =>
    text.startsWith(start) ? text.slice(start.length) : text,
  ),
  removesuffix: withText((text, end) =>
    end && text.endsWith(end) ? text.slice(0, -end.length) : text,
  ),
  replace,
  rfind: withText((text, part) => text.lastIndexOf(part)),
  rjust: padding((text, width, fill) => pad(text, width, '>', fill)),
  rpartition: withText((text, at) => partition(text, at, text.lastIndexOf(at), ['', '', text])),
  rsplit: taking('sep maxsplit', (text, separator, most) => split(text, separator, most, true)),
  rstrip: taking('chars', (text, characters) => strip(text, characters, 'r')),
  split: taking('sep maxsplit', (text, separator, most) => split(text, separator, most)),
  splitlines: linesOf,
  startswith: (text, starts) => starts.flat().some((start) => text.startsWith(show(start))),
  strip: taking('chars', (text, characters) => strip(text, characters)),
  swapcase: (text) =>
    text.replace(/\p{L}/gu, (one) =>
      one === one.toLowerCase() ? one.toUpperCase() : one.toLowerCase(),
    ),
  title: titleCase,
  upper: (text) => text.toUpperCase(),
  zfill: padding((text, width) => {
    const sign = /^[+-]?/.exec(text)![0];
    return sign + pad(text.slice(sign.length), width - sign.length, '>', '0');
  }),
};

const listMethods: Record<string, Callable<unknown[]>> = {
  count: (list, [item]) => list.filter((one) => isEqual(one, item)).length,
  index: (list, [item]) => present(list.findIndex((one) => isEqual(one, item))),
};

const dictMethods: Record<string, Callable<Named>> = {
  get: taking('key default', (dict, key, otherwise = null) =>
    itemOf(dict, key) instanceof Undefined ? otherwise : itemOf(dict, key),
  ),
  items: pairsOf,
  keys: (dict) => Object.keys(dict),
  values: (dict) => Object.values(dict),
};

type Bound = (positional: unknown[], named: Named) => unknown;

const bind = <Self>(
  table: Record<string, Callable<Self>>,
  self: Self,
  name: string,
): Bound | undefined =>
  Object.hasOwn(table, name)
    ? (positional, named) => table[name]!(self, positional, named)
    : undefined;

export function methodOf(self: unknown, name: string): Bound | undefined {
  if (typeof self === 'string') return bind(stringMethods, self, name);
  if (Array.isArray(self)) return bind(listMethods, self, name);
  return isDict(self) ? bind(dictMethods, self, name) : undefined;
}
