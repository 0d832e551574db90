/** Python's built-in functions. Each gives nothing when its result cannot be known. */
import {compare} from '../../../base/jinja/values.js';
import {doubtItems, type Frame} from './frame.js';
import {withPlain} from './plain.js';
import {
  allItemsOf,
  Callable,
  entriesOf,
  Instance,
  itemsOf,
  textOf,
  truthOf,
  Unknown,
  type Arguments,
  type Result,
  type Value,
} from './values.js';

type Builtin = (given: Arguments, frame: Frame) => Result;

const listOf: Builtin = ({positional: [items = []]}) => itemsOf(items)?.slice();

function setOf(given: Arguments, frame: Frame): Result {
  const items = itemsOf(listOf(given, frame));
  return items && [...new Set(items)];
}

function applied(run: Result, item: Value, {unknown}: Arguments): Value {
  const result =
    run instanceof Callable ? run.call({positional: [item], named: new Map(), unknown}) : undefined;
  return result === undefined ? unknown : result;
}

const sorted: Builtin = (given, {budget}) => {
  const items = allItemsOf(given.positional[0]);
  const key = given.named.get('key');
  const keys = key ? items?.map((item) => applied(key, item, given)) : items;
  const sign = given.named.get('reverse') ? -1 : 1;
  const order =
    keys &&
    withPlain([keys], budget, (data: unknown[]) =>
      [...data.keys()].sort((a, b) => sign * compare(data[a], data[b])),
    );
  return itemsOf(order)?.map((at) => items![Number(at)]!);
};

/** `any` and `all`: one item with the `decisive` truth settles the result. */
const quantifier =
  (decisive: boolean): Builtin =>
  ({positional: [items]}) => {
    const truths = itemsOf(items)?.map(truthOf) ?? [undefined];
    if (truths.includes(decisive)) return decisive;
    return truths.includes(undefined) ? undefined : !decisive;
  };

const range: Builtin = ({positional}, {budget}) => {
  if (!positional.every((one) => typeof one === 'number')) return undefined;
  const [start = 0, stop = 0, step = 1] = positional.length === 1 ? [0, ...positional] : positional;
  const length = Math.max(0, Math.ceil((stop - start) / step)) || 0;
  budget.spend(length);
  return Array.from({length}, (_, at) => start + at * step);
};

const exec: Builtin = ({positional: [code, globals, locals = globals], unknown}, frame) => {
  const variables = locals === undefined ? frame.variables : locals;
  if (!(variables instanceof Map)) return null;
  if (typeof code !== 'string') doubtItems(variables, unknown);
  else if (locals === undefined) frame.session.execute(code, frame);
  else frame.session.execute(code, {...frame, variables, globals: variables, outer: undefined});
  return null;
};

const builtins: Record<string, Builtin> = {
  list: listOf,
  tuple: listOf,
  iter: listOf,
  set: setOf,
  frozenset: setOf,
  dict: ({positional, named, unknown}) =>
    new Map([...positional, named].flatMap((one) => entriesOf(one, unknown))),
  str: ({positional: [value = '']}) => textOf(value),
  bool: ({positional: [value = null]}) => truthOf(value),
  int({positional: [value, base]}) {
    const isWhole =
      typeof value === 'string'
        ? /^\s*[-+]?\d+\s*$/.test(value)
        : /^(number|boolean)$/.test(typeof value);
    return isWhole && base === undefined ? Math.trunc(Number(value)) : undefined;
  },
  len: ({positional: [value]}) => allItemsOf(value)?.length,
  range,
  sorted,
  reversed: ({positional: [items]}) => itemsOf(items)?.toReversed(),
  next: ({positional: [items, otherwise]}) =>
    itemsOf(items)?.length === 0 ? otherwise : itemsOf(items)?.[0],
  enumerate({positional: [items, start = 0], named}) {
    const first = named.get('start') ?? start;
    return typeof first === 'number'
      ? allItemsOf(items)?.map((item, at) => [first + at, item])
      : undefined;
  },
  zip({positional}) {
    const lists = positional.map(allItemsOf);
    if (!lists.every((list) => list !== undefined)) return undefined;
    const length = Math.min(...lists.map((list) => list.length));
    return lists[0]?.slice(0, length).map((_, at) => lists.map((list) => list[at]!));
  },
  map: (given) =>
    given.positional.length === 2
      ? itemsOf(given.positional[1])?.map((item) => applied(given.positional[0], item, given))
      : undefined,
  any: quantifier(true),
  all: quantifier(false),
  getattr({positional: [object, name]}, {session}) {
    if (typeof name !== 'string') return undefined;
    if (object instanceof Instance)
      return Object.hasOwn(object.attributes, name) ? object.attributes[name] : undefined;
    return object instanceof Unknown && object.hints.imported
      ? session.imported(`${object.hints.imported}.${name}`)
      : undefined;
  },
  print: () => null,
  globals: (_, {globals}) => globals,
  locals: (_, {variables}) => variables,
  compile: ({positional: [source], named}) => source ?? named.get('source'),
  exec,
};

export function builtin(name: string, frame: Frame): Result {
  if (name === 'open') return frame.session.imported('io.open');
  return Object.hasOwn(builtins, name)
    ? new Callable((given) => builtins[name]!(given, frame))
    : undefined;
}
