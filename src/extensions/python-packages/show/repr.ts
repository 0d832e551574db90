/** Values as Sphinx prints them: as `repr` does, with sets and dicts sorted and no addresses. */
import {after, argumentsOf, resultOf} from '../evaluate/attributes.js';
import {isBuiltinFunction, isStandard, looksLikeClass} from '../standard-library.js';
import {quote} from '../syntax/strings.js';
import type {Expression, PyClass} from '../types.js';
import {
  qualifiedName,
  stringOf,
  type Constant,
  type External,
  type Instance,
  type Value,
} from '../values.js';

/** Past this many parts, a value is shown as it is written. */
const mostParts = 20_000;

function floatRepr(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : value > 0 ? 'inf' : '-inf';
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e16))
    return value.toExponential().replace(/e([+-])(\d)$/, 'e$10$2');
  return Number.isInteger(value) ? value.toFixed(1) : String(value);
}

function constantRepr({value}: Constant): string {
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  return value === null ? 'None' : typeof value === 'number' ? floatRepr(value) : String(value);
}

function externalRepr(value: External): string | undefined {
  const name = value.name.replace(/^builtins\./, '');
  if (name === 'Ellipsis' || name === 'NotImplemented' || name.startsWith('typing.')) return name;
  if (isBuiltinFunction(value)) return `<built-in function ${name}>`;
  return isStandard(value.name) && looksLikeClass(value) ? `<class '${name}'>` : undefined;
}

type Show = (value: Value) => string;

/** What a class's own `__repr__` gives, if it has one, and nothing if that cannot be followed. */
function ownRepr(self: Value, cls: PyClass): string | undefined {
  const method = cls.member('__repr__')?.value;
  return method?.kind === 'function'
    ? stringOf(resultOf(method, after(self, argumentsOf())))
    : undefined;
}

function instanceRepr(instance: Instance, show: Show): string | undefined {
  const {of, positional, named} = instance;
  const [first] = positional;
  if (of.kind === 'external') {
    if (of.name === 'builtins.object') return '<object object>';
    if (!first || positional.length + named.size > 1) return undefined;
    if (of.name === 're.compile') return `re.compile(${show(first)})`;
    return of.name === 'decimal.Decimal' && first.kind === 'str'
      ? `Decimal(${show(first)})`
      : undefined;
  }
  if (of.member('__repr__')) return ownRepr(instance, of);
  if (of.flavor) {
    const fields = of.fields.map(({name, parameter}, index) => {
      const value =
        named.get(parameter?.name ?? name) ?? positional[index] ?? parameter?.default?.value;
      return value && `${name}=${show(value)}`;
    });
    return fields.includes(undefined) ? undefined : `${of.name}(${fields.join(', ')})`;
  }
  const isPlain = of.mro.every(
    (base) => base.kind === 'class' || /^(abc\.ABC|typing\.Generic)$/.test(base.name),
  );
  return isPlain ? `<${qualifiedName(of)} object>` : undefined;
}

function sortedBy<Item>(items: Item[], keyOf: (item: Item) => Value, show: Show): Item[] {
  const keyed = items.map((item) => {
    const key = keyOf(item);
    const text = show(key);
    return {item, text, key: key.kind === 'constant' || key.kind === 'str' ? key.value : undefined};
  });
  const kinds = new Set(keyed.map(({key}) => (typeof key === 'bigint' ? 'number' : typeof key)));
  const isOrdered = kinds.size === 1 && (kinds.has('number') || kinds.has('string'));
  const distinct = [...new Map(keyed.map((one) => [one.text, one])).values()];
  return distinct
    .sort((a, b) => ((isOrdered ? a.key! < b.key! : a.text < b.text) ? -1 : 1))
    .map(({item}) => item);
}

function describe(value: Value, show: Show): string | undefined {
  const list = (items: Value[]): string => items.map(show).join(', ');
  /** Inside a generic type, a class is shown by its name. */
  const typeRepr = (type: Value): string =>
    type.kind === 'class' || type.kind === 'external'
      ? qualifiedName(type)!
          .replace(/^builtins\./, '')
          .replace(/^Ellipsis$/, '...')
      : type.kind === 'list'
        ? `[${type.items.map(typeRepr).join(', ')}]`
        : show(type);
  switch (value.kind) {
    case 'constant':
      return constantRepr(value);
    case 'str':
    case 'bytes':
      return quote(value.value, value.kind === 'bytes');
    case 'list':
      return `[${list(value.items)}]`;
    case 'tuple':
      return `(${list(value.items)}${value.items.length === 1 ? ',' : ''})`;
    case 'set':
    case 'frozenset': {
      const items = `{${list(sortedBy(value.items, (item) => item, show))}}`;
      return value.kind === 'set' ? items : `frozenset(${items})`;
    }
    case 'dict': {
      const entries = sortedBy(value.entries, ([key]) => key, show);
      return `{${entries.map(([key, item]) => `${show(key)}: ${show(item)}`).join(', ')}}`;
    }
    case 'module':
      return `<module '${value.name}'>`;
    case 'class':
      return `<${value.flavor === 'enum' ? `enum '${value.name}'` : `class '${qualifiedName(value)}'`}>`;
    case 'function':
      return `<function ${value.qualname}>`;
    case 'property':
      return '<property object>';
    case 'external':
      return externalRepr(value);
    case 'instance':
      return instanceRepr(value, show);
    case 'enum-member':
      return ownRepr(value, value.of) ?? `${value.of.name}.${value.name}`;
    case 'subscripted':
      return `${typeRepr(value.origin)}[${value.items.map(typeRepr).join(', ')}]`;
    case 'union':
      return value.items.map(typeRepr).join(' | ');
    case 'forward':
      return quote(value.text);
    case 'named-type':
      if (value.form === 'NewType') return `${value.moduleName}.${value.name}`;
      return /^(TypeVar|ParamSpec)$/.test(value.form) && value.moduleName !== 'typing'
        ? `~${value.name}`
        : value.name;
    default:
      return undefined;
  }
}

/** The text, and whether all of it is what Python would print. */
function print(whole: Value): [text: string, isExact: boolean] {
  let isExact = true;
  let parts = 0;
  const show: Show = (value) => {
    const text = parts++ < mostParts ? describe(value, show) : undefined;
    if (text !== undefined) return text;
    isExact = false;
    return 'written' in value ? value.written : value.kind === 'external' ? value.name : '...';
  };
  return [show(whole), isExact];
}

/** A part that only running the code would tell is shown as it is written. */
export const reprOf = (value: Value): string => print(value)[0];

/** Nothing when some part of the value is unknown. */
export function exactRepr(value: Value): string | undefined {
  const [text, isExact] = print(value);
  return isExact ? text : undefined;
}

/** The value of an expression where that is known, and otherwise the expression itself. */
export const valueText = ({value, written}: Expression): string => exactRepr(value) ?? written;
