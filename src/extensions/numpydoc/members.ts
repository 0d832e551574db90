/** The members of a class that numpydoc can list under "Methods" and "Attributes". */
import type {Settings} from '../../base/declarations.js';
import {byName} from '../../base/tree/names.js';
import type {Subject} from '../autodoc/index.js';
import {allMembers, docOf, isDescriptor, isNone, type Member} from '../python-packages/index.js';
import type {ClassMember} from './show.js';

const isMethod = ({value}: Member): boolean =>
  value?.kind === 'function' || value?.kind === 'class';

/** numpydoc counts a class variable that is `None` as an attribute, and no other. */
const isAttribute = ({value, how}: Member): boolean =>
  isDescriptor(value) || isNone(value) || how === 'slot';

export function membersOf(
  {value: cls, options, fullName}: Subject,
  settings: Settings,
): ClassMember[] {
  if (cls?.kind !== 'class') return [];
  const {numpydocShowInheritedClassMembers: inherited} = settings;
  const showsInherited = typeof inherited === 'object' ? inherited[fullName] !== false : inherited;
  const {members, excludeMembers} = options;
  const isListed = ({name, owner}: Member): boolean =>
    settings.numpydocShowClassMembers &&
    (!name.startsWith('_') || name === '__call__') &&
    (showsInherited || owner === cls) &&
    (!Array.isArray(members) || members.includes(name)) &&
    !excludeMembers?.includes(name) &&
    !(cls.flavor === 'namedtuple' && cls.fields.some((field) => field.name === name));
  return allMembers(cls)
    .filter((member) => isMethod(member) || isAttribute(member))
    .sort(byName)
    .map((member) => ({
      name: member.name,
      isMethod: isMethod(member),
      isListed: isListed(member),
      docstring: docOf(member.value, cls, member.name) ?? [],
    }));
}
