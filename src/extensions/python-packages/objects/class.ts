/** A class, with what it inherits. */
import {lazyDocstring} from '../docstrings.js';
import {classesOf} from '../evaluate/attributes.js';
import {once, withLazy} from '../once.js';
import {looksLikeException} from '../standard-library.js';
import type {Field, Member, PyClass, PyFunction} from '../types.js';
import {external, qualifiedName} from '../values.js';
import type {ClassSource} from './class-source.js';
import {flavorOf, ownFields} from './fields.js';
import {finishMembers} from './flavors.js';
import {classBehind, linearize} from './mro.js';

/** The own members of each class by name, for look-ups that go through many classes. */
const tables = new WeakMap<PyClass, () => Map<string, Member>>();

export const ownMember = (cls: PyClass, name: string): Member | undefined =>
  tables.get(cls)?.().get(name);

/** An attribute of the class itself is found before one that only its instances have. */
function inherited(cls: PyClass, name: string): Member | undefined {
  let declared: Member | undefined;
  for (const ancestor of cls.lineage) {
    const member = ownMember(ancestor, name);
    if (member && member.how !== 'declared' && member.how !== 'instance') return member;
    declared ??= member;
  }
  return declared;
}

function constructedBy(cls: PyClass): PyFunction | undefined {
  const {metaclass} = cls;
  const call =
    metaclass?.kind === 'class' && cls.flavor !== 'pydantic'
      ? metaclass.member('__call__')
      : undefined;
  const methods = [call, cls.member('__new__'), cls.member('__init__')];
  return methods.map((member) => member?.value).find((value) => value?.kind === 'function');
}

export function makeClass(source: ClassSource): PyClass {
  const written = once(
    () => source.members(cls),
    () => [],
  );
  const byName = (members: Member[]): Map<string, Member> =>
    new Map(members.map((one) => [one.name, one]));
  // While the members of an enum are being made, one may already name another.
  const table = once(
    () => byName(finishMembers(cls, source, written())),
    () => byName(written()),
  );
  const fields = (): Field[] => {
    if (!cls.flavor || cls.flavor === 'enum') return [];
    const bases = cls.flavor === 'namedtuple' ? [] : classesOf(cls).slice(1).reverse();
    const all = [
      ...bases.flatMap((base) => base.fields),
      ...ownFields(written(), cls.flavor, source),
    ];
    const byField = new Map<string, Field>();
    for (const field of all) {
      // A field that is defined again keeps its place in a dataclass, and moves to the end in attrs.
      if (cls.flavor === 'attrs') byField.delete(field.name);
      byField.set(field.name, field);
    }
    return [...byField.values()];
  };
  const {name, qualname, span, typeParameters} = source;
  const cls: PyClass = withLazy(
    {
      kind: 'class',
      name,
      qualname,
      span,
      typeParameters,
      members: () => [...table().values()],
      member: (wanted: string) => inherited(cls, wanted),
      anyMember: (wanted: string) =>
        inherited(cls, wanted) ?? source.standInFor(external('builtins.object'))?.member(wanted),
    },
    {
      moduleName: source.moduleName,
      bases: source.bases,
      mro: once(
        () =>
          linearize(
            cls,
            cls.bases.flatMap(({value}) => classBehind(value) ?? []),
          ),
        () => [cls],
      ),
      lineage: once(
        () => [
          ...new Set(
            cls.mro.flatMap((base) =>
              base.kind === 'class' ? base : (source.standInFor(base)?.lineage ?? []),
            ),
          ),
        ],
        () => [cls],
      ),
      metaclass: once(
        () =>
          source.keywords().get('metaclass') ??
          classesOf(cls)
            .slice(1)
            .find((base) => base.metaclass)?.metaclass,
        () => undefined,
      ),
      isException: () =>
        cls.mro.some((base) => base.kind === 'external' && looksLikeException(base)),
      isFinal: () =>
        source
          .decorators()
          .some(
            (one) =>
              one.name === 'typing.final' || /\.final$/.test(qualifiedName(one.callee) ?? ''),
          ),
      decorators: () => source.decorators().map((one) => one.written),
      flavor: once(
        () => flavorOf(cls, source),
        () => undefined,
      ),
      fields: once(fields, () => []),
      constructedBy: () => constructedBy(cls),
      ...lazyDocstring(source.docstring),
    },
  );
  tables.set(cls, table);
  return cls;
}
