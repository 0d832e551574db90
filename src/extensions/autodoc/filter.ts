/** Whether the options of a directive ask for a member, by the rules of Sphinx. */
import type {Settings} from '../../base/declarations.js';
import {lastPartOf} from '../../base/tree/names.js';
import {
  docOf,
  isDescriptor,
  isOwnMember,
  looksLikeClass,
  standardModule,
  type Line,
  type Member,
  type PyClass,
  type Value,
} from '../python-packages/index.js';
import {commentOf, hasMeta} from './docstrings.js';
import type {Names, Subject} from './types.js';

const isAmong = (names: Names | undefined, name: string): boolean =>
  names === 'all' || Boolean(names?.includes(name));

/** `object` has a docstring for each of these, which a method that overrides it inherits. */
const ofObject =
  /^__(init|new|repr|str|hash|eq|ne|[lg][te]|format|dir|(set|del)attr|getattribute|getstate|reduce|sizeof|init_subclass)__$/;

function docFor(member: Member, parent: Value | undefined, settings: Settings): Line[] | undefined {
  const {value, name} = member;
  const inherits = settings.autodocInheritDocstrings;
  const comment = inherits ? commentOf(member, parent) : member.comment;
  if (comment ?? member.slotDoc) return comment ?? member.slotDoc;
  // The docstring of an instance's class does not count as that of the instance.
  if (value?.kind === 'instance') {
    const own = docOf(value);
    return isDescriptor(value) &&
      value.of.kind === 'class' &&
      own?.[0]?.text !== value.of.doc?.[0]?.text
      ? own
      : undefined;
  }
  return docOf(value, inherits ? parent : undefined, name);
}

/** Python finds a docstring for these in a base, or writes one, though none is shown. */
function countsAsDocumented(
  {value, name, owner}: Member,
  {autodocInheritDocstrings: inherits}: Settings,
): boolean {
  if (value?.kind === 'function') return inherits && owner.kind === 'class' && ofObject.test(name);
  if (value?.kind === 'external') return owner.kind === 'class' && looksLikeClass(value);
  if (value?.kind !== 'class') return false;
  if (value.flavor === 'dataclass' || value.flavor === 'namedtuple') return true;
  return inherits && value.mro.some((base) => base.kind === 'external' || base.doc?.length);
}

/** Whether it comes from one of the classes that `:inherited-members:` names, or from above them. */
function isFromExcludedBase({owner}: Member, cls: PyClass, excluded: string[]): boolean {
  return cls.mro.slice(1).some((base) => {
    if (!excluded.includes(lastPartOf(base.name))) return false;
    return base.kind === 'class'
      ? base.lineage.some((one) => one === owner)
      : owner.span?.file === standardModule;
  });
}

/** `wantsAll` is false when the directive has named the member itself. */
export function isWanted(
  member: Member,
  parent: Subject,
  wantsAll: boolean,
  settings: Settings,
): boolean {
  const {name} = member;
  const {options, value: owner} = parent;
  if (options.excludeMembers?.includes(name)) return false;
  const doc = docFor(member, owner, settings);
  const hasComment = Boolean(member.comment) && isOwnMember(member, owner);
  const hasText = doc?.some(({text}) => text && !text.startsWith(':meta '));
  const hasDoc = Boolean(options.undocMembers || hasText || countsAsDocumented(member, settings));
  if (!wantsAll) return hasDoc || hasComment;

  const isClass = owner?.kind === 'class';
  if (isClass && isFromExcludedBase(member, owner, options.inheritedMembers ?? [])) return false;
  if (/^__.+__$/.test(name)) {
    const isSeparate =
      isClass && settings.autodocClassSignature === 'separated' && /^__(init|new)__$/.test(name);
    return name !== '__doc__' && hasDoc && (isSeparate || isAmong(options.specialMembers, name));
  }
  const isPrivate = hasMeta(doc, 'private') || (name.startsWith('_') && !hasMeta(doc, 'public'));
  return (hasDoc || hasComment) && (!isPrivate || isAmong(options.privateMembers, name));
}
