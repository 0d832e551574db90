/** The methods of strings, and the ways of formatting them. */
import * as plain from '../../../base/python/strings.js';
import {exactRepr} from '../show/repr.js';
import {
  constant,
  itemsOf,
  str,
  stringOf,
  type Arguments,
  type Text,
  type Value,
} from '../values.js';

/** Python's `str`. */
export const textOf = (value: Value | undefined): string | undefined =>
  value?.kind === 'str' ? value.value : value?.kind === 'constant' ? exactRepr(value) : undefined;

/** A changed string keeps the lines of the old one, which are near enough to find a fault by. */
const changed = (text: Text, value: string | undefined): Text | undefined =>
  value === undefined ? undefined : {...text, value};

/** A value that has no known text is given as a list, which no field can be filled with. */
const field = (value: Value): string | [] => textOf(value) ?? [];

const fieldsOf = (entries: Iterable<[string | undefined, Value]>): Map<string, string | []> =>
  new Map([...entries].map(([name = '', value]) => [name, field(value)]));

export function percentFormat(template: Text, values: Value): Text | undefined {
  const given =
    values.kind === 'dict'
      ? fieldsOf(values.entries.map(([key, value]) => [stringOf(key), value]))
      : (values.kind === 'tuple' ? values.items : [values]).map(field);
  return changed(template, plain.percentFormat(template.value, given));
}

export function dedent(text: Text): Text {
  const lines = text.value.split('\n');
  const margin = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    Infinity,
  );
  return {...text, value: lines.map((line) => line.slice(margin)).join('\n')};
}

function strip(text: string, name: string, characters: string | undefined): string {
  const goes = (one: string): boolean => (characters ? characters.includes(one) : !one.trim());
  const all = [...text];
  const start = name === 'rstrip' ? 0 : all.findIndex((one) => !goes(one));
  const end = name === 'lstrip' ? all.length : all.findLastIndex((one) => !goes(one)) + 1;
  return start < 0 ? '' : all.slice(start, end).join('');
}

export function callOnText(text: Text, name: string, given: Arguments): Value | undefined {
  const {value} = text;
  const {positional, named} = given;
  if (name === 'format') {
    return changed(text, plain.braceFormat(value, positional.map(field), fieldsOf(named)));
  }
  if (name === 'join') {
    const items = itemsOf(positional[0])?.map(stringOf);
    return changed(str(''), items && plain.joined(items, value));
  }
  const strings = positional
    .flatMap((one) => (one.kind === 'tuple' ? one.items : one))
    .map(stringOf);
  if (named.size > 0 || !strings.every((one) => one !== undefined)) return undefined;
  const [first, second] = strings;
  const list = (parts: string[]): Value => ({kind: 'list', items: parts.map(str)});
  switch (name) {
    case 'lower':
      return changed(text, value.toLowerCase());
    case 'upper':
      return changed(text, value.toUpperCase());
    case 'strip':
    case 'lstrip':
    case 'rstrip':
      return changed(text, strip(value, name, first));
    case 'split':
      return list(first ? value.split(first) : (value.match(/\S+/g) ?? []));
    case 'splitlines':
      return list(value.replace(/\n$/, '').split('\n'));
    case 'replace':
      return first ? changed(text, plain.joined(value.split(first), second)) : undefined;
    case 'startswith':
      return constant(strings.some((start) => value.startsWith(start)));
    case 'endswith':
      return constant(strings.some((end) => value.endsWith(end)));
    default:
      return undefined;
  }
}
