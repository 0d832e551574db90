/** The members that a module or class shows, in their order. */
import {suggestion} from '../../base/tree/names.js';
import type {Context} from '../../core/extension/index.js';
import {
  allMembers,
  isOwnMember,
  type Member,
  type PyClass,
  type PyModule,
} from '../python-packages/index.js';
import {commentOf} from './docstrings.js';
import {warnOfHiddenMember, warnOfMissingNames} from './faults.js';
import {isWanted} from './filter.js';
import {listenersOf} from './listeners.js';
import {subjectOf} from './load.js';
import {isClassType, objectTypeOf} from './object-type.js';
import type {AutodocOptions, Names, ObjectType, Subject} from './types.js';

type Owner = PyModule | PyClass;

const listed = (names: Names | undefined): string[] => (Array.isArray(names) ? names : []);

const exportsOf = (owner: Owner, {ignoreModuleAll}: AutodocOptions): string[] | undefined =>
  owner.kind === 'module' && !ignoreModuleAll ? owner.all : undefined;

function namedMembers(owner: Owner, parent: Subject, context: Context): Member[] {
  const {members, privateMembers, specialMembers} = parent.options;
  const find = owner.kind === 'class' ? owner.anyMember : owner.member;
  for (const name of listed(members).filter((one) => !find(one))) {
    const others = (owner.kind === 'class' ? allMembers(owner) : owner.members()).map(
      (one) => one.name,
    );
    context.warn(
      'autodoc',
      `"${parent.fullName}" has no member "${name}" in its source${suggestion(name, others)}`,
    );
  }
  const isSeparate =
    owner.kind === 'class' && context.settings.autodocClassSignature === 'separated';
  const names = [
    ...[members, privateMembers, specialMembers].flatMap(listed),
    ...(isSeparate ? ['__init__', '__new__'] : []),
  ];
  return [...new Set(names)].flatMap((name) => find(name) ?? []);
}

function everyMember(owner: Owner, parent: Subject, context: Context): Member[] {
  const {options} = parent;
  if (owner.kind === 'class') {
    const all = allMembers(owner);
    // Sphinx takes the names in `__slots__` for the class's own, even when it inherits that list.
    const slotted = all.find(({name}) => name === '__slots__')?.owner;
    const isOwn = (member: Member): boolean =>
      isOwnMember(member, owner) || (member.how === 'slot' && member.owner === slotted);
    // An attribute that only `__init__` sets is known to Sphinx by its comment.
    return all.filter(
      (member) =>
        (options.inheritedMembers || isOwn(member)) &&
        (member.how !== 'instance' || commentOf(member, owner)),
    );
  }
  const exported = exportsOf(owner, options);
  if (exported) {
    warnOfMissingNames(owner, options, context);
    return exported.flatMap((name) => owner.member(name) ?? []);
  }
  const isOwn = ({how, comment, value}: Member): boolean =>
    how === 'declared' ||
    Boolean(comment) ||
    (value && 'moduleName' in value
      ? owner.defines(value)
      : how !== 'imported' && value?.kind !== 'external');
  return owner.members().filter((member) => options.importedMembers || isOwn(member));
}

/** Nothing for a variable of a module that has neither a comment nor a bare annotation. */
function typeOfMember({value, comment, how}: Member, owner: Owner): ObjectType | undefined {
  const type = objectTypeOf(value, owner);
  const isVariable =
    type === 'data' || type === 'module' || (value?.kind === 'named-type' && type === 'class');
  if (!isVariable)
    return value?.kind === 'external' && how === 'imported' && !comment ? undefined : type;
  if (!comment && how !== 'declared') return owner.kind === 'class' ? 'attribute' : undefined;
  return type === 'module' ? 'data' : type;
}

const groups: ObjectType[] = [
  'exception',
  'class',
  'function',
  'data',
  'method',
  'attribute',
  'type',
];

function groupOf({type, value}: Subject): number {
  const binding = type === 'method' && value?.kind === 'function' ? value.binding : undefined;
  const ahead = binding === 'classmethod' ? 0.2 : binding ? 0.1 : 0;
  return groups.indexOf(type === 'property' ? 'attribute' : type) - ahead;
}

function sortMembers(
  members: Subject[],
  owner: Owner,
  {options}: Subject,
  {settings}: Context,
): Subject[] {
  const order = options.memberOrder ?? settings.autodocMemberOrder;
  const exported = new Map(exportsOf(owner, options)?.map((name, index) => [name, index]));
  const placeOf = ({member}: Subject): number =>
    (exported.size > 0
      ? exported.get(member!.name)
      : isOwnMember(member!, owner)
        ? member!.order
        : undefined) ?? Number.MAX_SAFE_INTEGER;
  const keyOf = order === 'bysource' ? placeOf : order === 'groupwise' ? groupOf : () => 0;
  return members.sort((a, b) => keyOf(a) - keyOf(b) || (a.fullName < b.fullName ? -1 : 1));
}

/** A class that is itself shown as a member shows all of its own members. */
export function membersOf(parent: Subject, isMember: boolean, context: Context): Subject[] {
  const {value: owner, options, module, path, type: parentType} = parent;
  if (owner?.kind !== 'module' && owner?.kind !== 'class') return [];
  if (parentType !== 'module' && !isClassType(parentType)) return [];
  const wantsAll = isMember || options.members === 'all' || Boolean(options.inheritedMembers);
  const asked = (wantsAll ? everyMember : namedMembers)(owner, parent, context);
  const added = listenersOf(context)
    .flatMap((listener) => listener.addsMembers?.(parent, context) ?? [])
    .filter(({name}) => !asked.some((one) => one.name === name));
  const members = [...asked, ...added].flatMap((member) => {
    const isSkipped = !isWanted(member, parent, wantsAll, context.settings);
    const verdict = listenersOf(context).reduce<boolean | undefined>(
      (found, listener) => found ?? listener.skipsMember?.(member, parent, isSkipped, context),
      undefined,
    );
    const type = typeOfMember(member, owner);
    const isNamed = !wantsAll || Boolean(exportsOf(owner, options));
    if (!type && !verdict) warnOfHiddenMember(member, parent, isNamed, context);
    if (!type || (verdict ?? isSkipped)) return [];
    return subjectOf(
      {module, path: [...path, member.name], parent: owner, member, value: member.value},
      type,
      options,
      context,
    );
  });
  return sortMembers(members, owner, parent, context);
}
