/** Classes that a call makes: `namedtuple(…)`, `NamedTuple(…)`, `TypedDict(…)`, `Enum(…)` and `type(…)`. */
import {docstringOf} from '../docstrings.js';
import type {Place} from '../evaluate/place.js';
import {asType} from '../evaluate/typing.js';
import {once} from '../once.js';
import type {Member, PyClass, Span} from '../types.js';
import {
  external,
  isCollection,
  itemsOf,
  str,
  stringOf,
  type Arguments,
  type Value,
} from '../values.js';
import {makeClass} from './class.js';
import {annotationFor, expressionFor} from './wrappers.js';

type Entry = [name: string, value?: Value];

/** Names as `"x y"`, as a list, as pairs or as a dict. Nothing when one of them is unknown. */
function entriesOf(given: Value | undefined): Entry[] | undefined {
  if (given?.kind === 'str') return given.value.match(/[^\s,]+/g)?.map((name) => [name]) ?? [];
  const pairs =
    given?.kind === 'dict'
      ? given.entries
      : itemsOf(given)?.map((item) => (isCollection(item) ? item.items : [item]));
  const entries = pairs?.map(([key, value]): Entry => [stringOf(key) ?? '', value]);
  return entries?.every(([name]) => name) ? entries : undefined;
}

const flavors: Record<string, PyClass['flavor']> = {
  'collections.namedtuple': 'namedtuple',
  'typing.NamedTuple': 'namedtuple',
  'typing.TypedDict': 'typeddict',
  'enum.Enum': 'enum',
  'enum.IntEnum': 'enum',
  'enum.StrEnum': 'enum',
  'enum.Flag': 'enum',
  'enum.IntFlag': 'enum',
};

/** Nothing when `callee` makes no class, or its arguments are unknown. */
export function madeClass(
  callee: string,
  call: Arguments & {span: Span; place: Place},
): PyClass | undefined {
  const {positional, named, span, place} = call;
  const isType = callee === 'builtins.type';
  const flavor = Object.hasOwn(flavors, callee) ? flavors[callee] : undefined;
  const name = stringOf(positional[0]);
  const entries =
    (isType || flavor) &&
    entriesOf(positional[isType ? 2 : 1] ?? named.get('field_names') ?? named.get('names'));
  if (!name || !entries) return undefined;

  const defaults = itemsOf(named.get('defaults')) ?? [];
  const automatic: Value = {
    kind: 'instance',
    of: external('enum.auto'),
    positional: [],
    named: new Map(),
    written: 'auto()',
  };
  const memberOf = ([key, given]: Entry, index: number, owner: PyClass): Member => {
    const isTyped = callee.startsWith('typing.');
    const value = isTyped
      ? undefined
      : flavor === 'enum'
        ? (given ?? automatic)
        : (given ?? defaults[index - entries.length + defaults.length]);
    const annotation = isTyped && given ? annotationFor(asType(given)) : undefined;
    return {name: key, owner, how: value ? 'assigned' : 'declared', value, annotation, span};
  };
  const base = external(
    flavor === 'namedtuple' && callee.startsWith('collections') ? 'builtins.tuple' : callee,
  );
  const {scope} = place;
  return makeClass({
    name,
    qualname: name,
    span,
    flavor,
    standInFor: scope.unit.standInFor,
    moduleName: () => scope.unit.name,
    docstring: once(
      () => {
        const assigned =
          scope.find(`${name}.__doc__`)?.value() ?? entries.find(([key]) => key === '__doc__')?.[1];
        return docstringOf(assigned, span);
      },
      () => docstringOf(str(''), span),
    ),
    bases: () =>
      (isType ? (itemsOf(positional[1]) ?? []) : [base]).map((one) =>
        expressionFor(
          one,
          one.kind === 'external' || one.kind === 'class'
            ? one.name.replace(/^builtins\./, '')
            : undefined,
        ),
      ),
    keywords: () => new Map(),
    decorators: () => [],
    members: (owner) => entries.map((entry, index) => memberOf(entry, index, owner)),
  });
}
