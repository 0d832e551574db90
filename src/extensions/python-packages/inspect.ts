/** The questions that Python's `inspect` and `typing` modules answer about an object. */
import {docstringOf} from './docstrings.js';
import {attributeOf, classesOf} from './evaluate/attributes.js';
import {ownMember} from './objects/class.js';
import type {Annotation, Line, Member, PyClass, PyModule, Signature} from './types.js';
import type {Value} from './values.js';

/** Own and inherited members, like `dir()` but with the attributes of instances too. */
export function allMembers(cls: PyClass): Member[] {
  const names = new Set(cls.lineage.flatMap((one) => one.members().map(({name}) => name)));
  return [...names].flatMap((name) => cls.member(name) ?? []);
}

/** Whether a module or class has the member in its own namespace, rather than by inheritance. */
export const isOwnMember = ({owner}: Member, holder: Value | undefined): boolean =>
  owner === (holder?.kind === 'class' ? holder.mro[0] : holder);

/** The member of this name in each class of the resolution order that has one. */
export const definitionsOf = (cls: PyClass, name: string): Member[] =>
  cls.lineage.flatMap((one) => ownMember(one, name) ?? []);

/** Whether it is an instance of a class with `__get__`, which computes an attribute. */
export const isDescriptor = (value: Value | undefined): boolean =>
  value?.kind === 'property' ||
  (value?.kind === 'instance' && value.of.kind === 'class' && Boolean(value.of.member('__get__')));

function ownDoc(value: Value | undefined): Line[] | undefined {
  if (value?.kind !== 'instance' || value.of.kind !== 'class')
    return value && 'doc' in value ? value.doc : undefined;
  return docstringOf(attributeOf(value, '__doc__'), value.of.span).doc;
}

/** With a `parent` and a `name`, a member that has no docstring takes that of the one it overrides. */
export function docOf(value: Value | undefined, parent?: Value, name?: string): Line[] | undefined {
  const own = ownDoc(value);
  if (own || parent?.kind !== 'class' || !name) return own;
  const overridden = definitionsOf(parent, name).map((member) => member.value);
  return overridden
    .map((one) => (one?.kind === 'instance' && !isDescriptor(one) ? undefined : ownDoc(one)))
    .find(Boolean);
}

/** When one annotation cannot be evaluated, `typing.get_type_hints` fails and Sphinx shows all as stored. */
function hintsOf(annotations: [string, Annotation | undefined][]): Map<string, Value> {
  const present = annotations.flatMap(([name, annotation]) =>
    annotation ? [{name, annotation}] : [],
  );
  const isResolved = present.every(({annotation}) => annotation.resolved);
  return new Map(
    present.map(({name, annotation}) => [
      name,
      isResolved ? annotation.resolved! : annotation.stored,
    ]),
  );
}

/** The type of each annotated parameter, and under `return` that of the result. */
export const annotationsOf = ({parameters, returns}: Signature): Map<string, Value> =>
  hintsOf([
    ...parameters.map(({name, annotation}): [string, Annotation | undefined] => [name, annotation]),
    ['return', returns],
  ]);

const attributeHints = new WeakMap<PyModule | PyClass, Map<string, Value>>();

/** The type of each annotated variable of a module, or attribute of a class and its ancestors. */
export function attributeTypesOf(owner: PyModule | PyClass): Map<string, Value> {
  if (!attributeHints.has(owner)) {
    const owners = owner.kind === 'class' ? classesOf(owner).reverse() : [owner];
    const all = owners.flatMap((one) => one.members());
    // Where evaluating them fails, Sphinx is left with those that the class itself stores.
    const members = all.every(({annotation}) => !annotation || annotation.resolved)
      ? all
      : owner.members();
    const hints = members.map(({name, annotation}): [string, Value | undefined] => [
      name,
      members === all ? annotation?.resolved : annotation?.stored,
    ]);
    attributeHints.set(
      owner,
      new Map(hints.filter((hint): hint is [string, Value] => Boolean(hint[1]))),
    );
  }
  return attributeHints.get(owner)!;
}
