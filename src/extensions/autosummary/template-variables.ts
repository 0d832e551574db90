/** What the template of a stub is told about its object. */
import {byName, lastPartOf} from '../../base/tree/names.js';
import {objectTypeOf} from '../autodoc/index.js';
import {
  allMembers,
  type Found,
  type Member,
  type PyClass,
  type PyModule,
} from '../python-packages/index.js';
import type {Settings} from '../../base/declarations.js';

type Variables = Record<string, unknown>;

/** What `dir()` lists for any class, besides the members of the class itself. */
const methodsOfObject = `__delattr__ __dir__ __eq__ __format__ __ge__ __getattribute__ __getstate__
  __gt__ __hash__ __init__ __init_subclass__ __le__ __lt__ __ne__ __new__ __reduce__ __reduce_ex__
  __repr__ __setattr__ __sizeof__ __str__ __subclasshook__`.split(/\s+/);

const isPublic = (name: string): boolean => !name.startsWith('_');
const namesOf = (members: Member[]): string[] => members.map(({name}) => name);

/** Each list comes twice: as `functions`, and with private names as `all_functions`. */
const both = (key: string, names: string[], isShown = isPublic): Variables => ({
  [key]: names.filter(isShown),
  [`all_${key}`]: names,
});

function ofModule(module: PyModule, isRecursive: boolean, settings: Settings): Variables {
  const all = settings.autosummaryIgnoreModuleAll ? undefined : module.all;
  const named = all?.flatMap((name) => module.member(name) ?? []);
  const present =
    named ??
    module
      .members()
      .filter(({how}) => how !== 'declared')
      .sort(byName);
  const takesImported = Boolean(all) || settings.autosummaryImportedMembers;
  const isOwn = ({value}: Member): boolean => value !== undefined && module.defines(value);
  const ofType = (type: string): string[] =>
    namesOf(
      present.filter(
        (one) => (takesImported || isOwn(one)) && objectTypeOf(one.value, module) === type,
      ),
    );

  // Instances of the module's own classes count as its members, and so do values of built-in types.
  const members = present.filter(
    (one) =>
      takesImported || one.comment || isOwn(one) || (one.how === 'assigned' && !hasHome(one)),
  );
  const attributes = namesOf(
    module.members().filter((one) => one.comment && members.includes(one)),
  );
  const lists = {
    functions: ofType('function'),
    classes: ofType('class'),
    exceptions: ofType('exception'),
    attributes,
  };
  const variables: Variables = {members: namesOf(members)};
  for (const [key, names] of Object.entries(lists)) Object.assign(variables, both(key, names));
  if (!module.isPackage || !isRecursive) return variables;

  const taken = new Set(Object.values(lists).flat());
  const inside = module.submodules().map((name) => name.slice(module.name.length + 1));
  const modules = [...new Set([...(all ? ofType('module') : []), ...inside])];
  const isShown = (name: string): boolean => (all ? all.includes(name) : isPublic(name));
  return {
    ...variables,
    ...both(
      'modules',
      modules.filter((name) => !taken.has(name)),
      isShown,
    ),
  };
}

/** Whether a value says which module it comes from. */
const hasHome = ({value}: Member): boolean =>
  ['module', 'class', 'function', 'external', 'instance', 'subscripted'].includes(
    value?.kind ?? '',
  );

function ofClass(cls: PyClass): Variables {
  const all = allMembers(cls);
  const isOnInstance = ({how}: Member): boolean => how === 'instance' || how === 'declared';
  const onClass = all.filter((one) => !isOnInstance(one)).sort(byName);
  const withInherited = (names: string[]): string[] =>
    [...new Set([...names, ...methodsOfObject])].sort();
  const ofTypes = (...types: string[]): Member[] =>
    onClass.filter(({value}) => types.includes(objectTypeOf(value, cls)));

  // Sphinx lists the members of an enum and the slots first, and attributes of instances last.
  const isFirst = ({how, value}: Member): boolean =>
    how === 'slot' || value?.kind === 'enum-member';
  const attributes = new Set([
    ...all.filter(isFirst),
    ...ofTypes('attribute', 'property'),
    ...all.filter((one) => one.how === 'declared' || (one.how === 'instance' && one.comment)),
  ]);
  const members = withInherited([...namesOf(onClass), '__class__', '__doc__', '__module__']);
  const own = new Set([...namesOf(cls.members()), '__doc__', '__module__']);
  return {
    members,
    inherited_members: members.filter((name) => !own.has(name)),
    ...both(
      'methods',
      withInherited(namesOf(ofTypes('method'))),
      (name) => isPublic(name) || name === '__init__',
    ),
    ...both('attributes', namesOf([...attributes])),
  };
}

export function templateVariables(
  fullname: string,
  {module, path, parent, value}: Found,
  isRecursive: boolean,
  settings: Settings,
): Variables & {objtype: string} {
  const objtype = objectTypeOf(value, parent);
  const objname = path.length > 0 ? path.join('.') : fullname;
  const isMember = ['method', 'attribute', 'property'].includes(objtype);
  return {
    ...structuredClone(settings.autosummaryContext),
    ...(value?.kind === 'module' && ofModule(value, isRecursive, settings)),
    ...(value?.kind === 'class' && objtype === 'class' && ofClass(value)),
    ...(isMember && {class: path.slice(0, -1).join('.')}),
    fullname,
    module: module.name,
    objname,
    name: objtype === 'class' ? objname : lastPartOf(objname),
    objtype,
    underline: '='.repeat(fullname.length),
  };
}
