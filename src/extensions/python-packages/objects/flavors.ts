/** How `enum`, `dataclasses`, `attrs` and their kin change the members that a class's body gives. */
import {docstringOf} from '../docstrings.js';
import {numberOf} from '../evaluate/operators.js';
import {variantOf} from '../once.js';
import type {Member, Parameter, PyClass} from '../types.js';
import {constant, isExternal, itemsOf, none, str, stringOf, type Value} from '../values.js';
import type {ClassSource} from './class-source.js';
import {optionsOf} from './fields.js';
import {generatedFunction} from './generated.js';
import {annotationFor} from './wrappers.js';

function enumMembers(cls: PyClass, members: Member[]): Member[] {
  const isA = (...names: string[]): boolean => cls.mro.some((base) => isExternal(base, ...names));
  let last = 0n;
  const automatic = (name: string): Value => {
    if (isA('enum.StrEnum')) return str(name.toLowerCase());
    if (!isA('enum.Flag', 'enum.IntFlag')) return constant(last + 1n);
    return constant(last === 0n ? 1n : 1n << BigInt(last.toString(2).length));
  };
  return members.map((member) => {
    const {name, how, value: given} = member;
    const isDescriptor = given?.kind === 'function' || given?.kind === 'property';
    if (how !== 'assigned' || !given || isDescriptor || /^(_.*_$|__)/.test(name)) return member;
    const value =
      given.kind === 'instance' && isExternal(given.of, 'enum.auto') ? automatic(name) : given;
    const number = numberOf(value);
    if (typeof number === 'bigint') last = number;
    return variantOf(member, {value: {kind: 'enum-member', of: cls, name, value}});
  });
}

function constructorOf(cls: PyClass): Member {
  const name = cls.flavor === 'namedtuple' ? '__new__' : '__init__';
  const given = cls.fields.flatMap(({parameter}) => parameter ?? []);
  const parameters: Parameter[] = [
    {name: 'self', kind: 'ordinary'},
    ...given.filter(({kind}) => kind !== 'keyword-only'),
    ...given.filter(({kind}) => kind === 'keyword-only'),
  ];
  const returns = name === '__init__' ? annotationFor(none) : undefined;
  const owner = {prefix: `${cls.qualname}.`, moduleName: cls.moduleName, span: cls.span};
  return {
    name,
    owner: cls,
    how: 'generated',
    value: generatedFunction(name, owner, {parameters, returns}),
  };
}

function withFields(cls: PyClass, source: ClassSource, members: Member[]): Member[] {
  const {flavor} = cls;
  const {flag, isClassicAttrs} = optionsOf(source);
  const hasSlots = flag('slots') ?? (flavor === 'attrs' && !isClassicAttrs);
  const changed = members.map((member) => {
    const index = cls.fields.findIndex(({name}) => name === member.name);
    if (index < 0 || member.how === 'defined') return member;
    if (flavor === 'namedtuple') {
      const {doc} = docstringOf(str(`Alias for field number ${index}`), member.span ?? cls.span);
      return variantOf(member, {how: 'slot', value: undefined, slotDoc: doc});
    }
    const value = hasSlots ? undefined : cls.fields[index]!.value;
    return variantOf(member, {how: hasSlots ? 'slot' : value ? 'assigned' : 'declared', value});
  });
  const made = constructorOf(cls);
  // A dataclass keeps an `__init__` of its own, as does `attrs.define`.
  const keepsOwn = flag('init') === false || members.some(({name}) => name === made.name);
  return keepsOwn ? changed : [...changed, made];
}

function withSlots(cls: PyClass, members: Member[]): Member[] {
  const slots = members.find(({name}) => name === '__slots__')?.value;
  const byName = new Map(members.map((member) => [member.name, member]));
  const names = slots?.kind === 'str' ? [slots] : (itemsOf(slots) ?? []);
  for (const [index, name] of names.map(stringOf).entries()) {
    if (!name) continue;
    const member = byName.get(name) ?? {name, owner: cls, how: 'slot', value: undefined};
    const text = slots?.kind === 'dict' ? slots.entries[index]![1] : undefined;
    byName.set(
      name,
      variantOf<Member>(member, {how: 'slot', slotDoc: docstringOf(text, cls.span).doc}),
    );
  }
  return [...byName.values()];
}

/** A `TypedDict` holds the keys of its bases as its own. */
function withInheritedKeys(cls: PyClass, members: Member[]): Member[] {
  const inherited = cls.mro
    .slice(1)
    .reverse()
    .flatMap((base) => (base.kind === 'class' ? base.members() : []));
  const own = inherited.map((member) =>
    variantOf(member, {owner: cls, order: undefined, comment: undefined}),
  );
  return [...new Map([...own, ...members].map((member) => [member.name, member])).values()];
}

export function finishMembers(cls: PyClass, source: ClassSource, members: Member[]): Member[] {
  switch (cls.flavor) {
    case undefined:
      return withSlots(cls, members);
    case 'enum':
      return enumMembers(cls, members);
    case 'typeddict':
      return withInheritedKeys(cls, members);
    default:
      return withSlots(cls, withFields(cls, source, members));
  }
}
