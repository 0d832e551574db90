/** The methods with which a template changes a list or dict, as in `methods.remove("__init__")`. */
import type {Dialect} from '../jinja/tokens.js';
import {
  bounded,
  compare,
  isDict,
  isEqual,
  itemsOf,
  numberOf,
  pairsOf,
  show,
} from '../jinja/values.js';

const ofLists: Record<string, (list: unknown[], ...given: unknown[]) => unknown> = {
  append: (list, item) => void bounded(list.push(item)),
  extend: (list, items) => itemsOf(items).forEach((item) => bounded(list.push(item))),
  insert: (list, at, item) => void list.splice(numberOf(at), 0, item),
  pop: (list, at = -1) => list.splice(numberOf(at), 1)[0],
  remove(list, item) {
    const at = list.findIndex((one) => isEqual(one, item));
    if (at < 0) throw new Error(`the list does not have "${show(item)}"`);
    list.splice(at, 1);
  },
  reverse: (list) => void list.reverse(),
  sort: (list) => void list.sort(compare),
};

export const changingMethodOf: Dialect['methodOf'] = (self, name) => {
  if (Array.isArray(self) && Object.hasOwn(ofLists, name)) {
    return (positional) => ofLists[name]!(self, ...positional) ?? null;
  }
  if (!isDict(self) || name !== 'update') return undefined;
  return ([other = {}], named) => {
    for (const [key, value] of [...pairsOf(other), ...pairsOf(named)]) {
      Object.defineProperty(self, show(key), {value, configurable: true, enumerable: true});
    }
    return null;
  };
};
