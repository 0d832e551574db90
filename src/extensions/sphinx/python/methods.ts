/** The methods of strings, lists and dicts. Each gives nothing when its result cannot be known. */
import {methodOf} from '../../../base/jinja/methods.js';
import type {Named} from '../../../base/jinja/values.js';
import {contains} from './operators.js';
import {withPlain} from './plain.js';
import {
  allItemsOf,
  entriesOf,
  isUnknown,
  itemsOf,
  type Arguments,
  type Budget,
  type Dict,
  type Result,
  type Value,
} from './values.js';

function listMethod(list: Value[], name: string, {positional, unknown}: Arguments): Result {
  const [first = unknown, second = unknown] = positional;
  switch (name) {
    case 'copy':
      return [...list];
    case 'union':
      return [...new Set([...list, ...(itemsOf(first) ?? [unknown])])];
    // Sphinx's `tags` is a list here.
    case 'has':
      return contains(list, first);
    case 'append':
    case 'add':
      list.push(first);
      return null;
    case 'extend':
    case 'update':
      for (const item of [...(itemsOf(first) ?? [unknown])]) list.push(item);
      return null;
    case 'insert':
      list.splice(typeof first === 'number' ? first : list.length, 0, second);
      return null;
    case 'remove':
    case 'discard':
      if (list.includes(first)) list.splice(list.indexOf(first), 1);
      else if (isUnknown(first)) list.push(unknown);
      return null;
    case 'clear':
      list.length = 0;
      return null;
    case 'reverse':
      list.reverse();
      return null;
    case 'pop': {
      const [at = -1] = positional;
      if (typeof at === 'number' && allItemsOf(list)) return list.splice(at, 1)[0];
      list.push(unknown);
      return undefined;
    }
    case 'sort':
      list.push(unknown);
      return null;
    default:
      return undefined;
  }
}

function dictMethod(dict: Dict, name: string, {positional, named, unknown}: Arguments): Result {
  const [key = unknown, fallback = null] = positional;
  const found = (): Result =>
    dict.has(key) ? dict.get(key) : contains(dict, key) === false ? fallback : undefined;
  switch (name) {
    case 'copy':
      return new Map(dict);
    case 'keys':
    case 'values':
      return [...dict[name]()];
    case 'items':
      return [...dict].map((entry) => (isUnknown(entry[0]) ? unknown : entry));
    case 'get':
      return found();
    case 'setdefault':
      if (!dict.has(key)) dict.set(key, fallback);
      return dict.get(key);
    case 'pop': {
      const value = found();
      dict.delete(key);
      return value;
    }
    case 'clear':
      dict.clear();
      return null;
    case 'update':
      for (const source of [...positional, named]) {
        for (const [one, value] of entriesOf(source, unknown)) dict.set(one, value);
      }
      return null;
    default:
      return undefined;
  }
}

export function callMethod(self: Value, name: string, given: Arguments, budget: Budget): Result {
  // Bytes are strings here.
  if (typeof self === 'string' && /^(en|de)code$/.test(name)) return self;
  const isPure = typeof self === 'string' || (Array.isArray(self) && /^(index|count)$/.test(name));
  if (isPure) {
    return withPlain(
      [self, given.positional, given.named],
      budget,
      (data, positional: unknown[], named: Named) => methodOf(data, name)?.(positional, named),
    );
  }
  if (Array.isArray(self)) {
    const isPlainSort =
      name === 'sort' && given.named.size === 0 && self.every((item) => typeof item === 'string');
    return isPlainSort ? (self.sort(), null) : listMethod(self, name, given);
  }
  return self instanceof Map ? dictMethod(self, name, given) : undefined;
}
