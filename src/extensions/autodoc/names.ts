/** From the argument of a directive to the object that it names. */
import {lastPartOf, suggestion} from '../../base/tree/names.js';
import type {Context} from '../../core/extension/index.js';
import {allMembers, isStandard, modelOf, type Found, type Value} from '../python-packages/index.js';
import type {ObjectType, SignatureText} from './types.js';

export interface Written {
  /** What stands before `::`. */
  module?: string;
  /** Dotted. */
  name: string;
  signature?: SignatureText;
}

const form =
  /^(?:([\p{L}\p{N}_.]+)::)?((?:[\p{L}\p{N}_]+\.)*[\p{L}\p{N}_]+)\s*(?:\[[^(]*\])?(?:(\(.*?\))(?:\s*->\s*(.*))?)?$/u;

/** Reads `module::Class.name(parameters) -> result`, of which only the name must be there. */
export function readName(text: string): Written | undefined {
  const [, module, name, parameters, returns = ''] = form.exec(text.trim()) ?? [];
  return name
    ? {module, name, signature: parameters ? {parameters, returns} : undefined}
    : undefined;
}

const isMemberType = (type: ObjectType | undefined): boolean =>
  type === 'method' || type === 'property' || type === 'attribute';

/** The full names that `written` may stand for at this place in the page, the likeliest first. */
export function fullNamesOf({module, name}: Written, type: ObjectType, {state}: Context): string[] {
  if (module) return [`${module}.${name}`];
  if (type === 'module') return [name];
  const {module: current, classes = []} = state.python ?? {};
  const within = (...scope: (string | undefined)[]): string =>
    [...scope, name].filter(Boolean).join('.');
  const scoped = isMemberType(type)
    ? [within(current, ...classes), within(current)]
    : [within(current), within(current, ...classes)];
  const hasModule = name.split('.').length > (isMemberType(type) ? 2 : 1);
  return [...new Set(hasModule ? [name, ...scoped] : [...scoped, name])];
}

/** A package may export a function under the name of one of its modules. Only `automodule` means the module. */
export function findObject(
  fullName: string,
  type: ObjectType | undefined,
  context: Context,
): Found | undefined {
  const model = modelOf(context);
  const parts = fullName.split('.');
  const ownerLength = parts.length - (isMemberType(type) ? 2 : 1);
  const asMember =
    type !== 'module' && ownerLength > 0
      ? model.find(fullName, parts.slice(0, ownerLength).join('.'))
      : undefined;
  const found =
    asMember && asMember.value?.kind !== 'module' ? asMember : (model.find(fullName) ?? asMember);
  return type === 'module' && found?.value?.kind !== 'module' ? undefined : found;
}

/** For a class or an instance of one, the first base whose package was not found. */
function missingBaseOf(value: Value | undefined): string | undefined {
  const cls = value?.kind === 'instance' ? value.of : value;
  if (cls?.kind !== 'class') return undefined;
  return cls.mro.find(({kind, name}) => kind === 'external' && !isStandard(name))?.name;
}

/** The advice for a name that its owner may have from a base which cannot be read. */
export function whyNotInherited(fullName: string, context: Context): string | undefined {
  const owner = fullName.split('.').slice(0, -1).join('.');
  const base = owner && missingBaseOf(findObject(owner, undefined, context)?.value);
  return base
    ? `it may be inherited from "${base}"; add the folder that holds "${base.split('.')[0]}" to "pythonPaths"`
    : undefined;
}

/** Says how far a name could be followed, and what to do about it. */
export function whyNotFound(fullName: string, type: ObjectType, context: Context): string {
  const parts = fullName.split('.');
  if (parts.length === 1 && type !== 'module') {
    return 'write its module before it, or put a "currentmodule" directive above';
  }
  for (let length = parts.length - 1; length > 0; length--) {
    const owner = parts.slice(0, length).join('.');
    const found = findObject(owner, undefined, context);
    if (!found) continue;
    const {value} = found;
    if (value?.kind !== 'module' && value?.kind !== 'class') {
      return (
        whyNotInherited(fullName, context) ??
        `what "${owner}" holds is known only at run time, so describe it with "py:${type}" instead`
      );
    }
    const names =
      value.kind === 'class'
        ? allMembers(value).map(({name}) => name)
        : [
            ...value.members().map(({name}) => name),
            ...value.submodules().map((name) => lastPartOf(name)),
          ];
    const next = parts[length]!;
    if (names.includes(next)) return `it is not a module, so use another directive`;
    const inherited = whyNotInherited(fullName, context);
    const hint =
      suggestion(next, names) ||
      (inherited && `; ${inherited}`) ||
      `; if it is made at run time, declare it in a .pyi stub or describe it with "py:${type}"`;
    return `"${owner}" has no "${next}" in its source${hint}`;
  }
  return `there is no package "${parts[0]}"; add the folder that holds it to the "pythonPaths" option`;
}
