/** Which objects sphinx-autoapi shows, in what order and on which page. */
import path from 'node:path';
import type {Settings} from '../../base/declarations.js';
import {byName, lastPartOf} from '../../base/tree/names.js';
import {stacked, type Line} from '../../base/writing/lines.js';
import {
  constructorOf,
  isClass,
  isModule,
  isPrivate,
  isSpecial,
  type Declaration,
} from '../python-declarations/index.js';

/** A class may also have the docstring of its constructor. */
export function docstringOf(
  object: Declaration,
  {autoapiPythonClassContent: content}: Settings,
): Line[] {
  if (!isClass(object) || content === 'class') return object.docstring;
  const makers = [constructorOf(object), object.children().find(({name}) => name === '__new__')];
  const added = makers.find((one) => one?.docstring.length)?.docstring;
  if (!added) return object.docstring;
  return content === 'init' ? added : stacked([object.docstring, added]);
}

export function isShown(object: Declaration, settings: Settings): boolean {
  const {module, path: names, kind} = object;
  const name = lastPartOf(object.name);
  const needs = {
    'undoc-members': docstringOf(object, settings).length === 0,
    'private-members': isPrivate(name),
    'special-members': isSpecial(name),
    'imported-members': object.isImported,
    'inherited-members': object.isInherited,
  };
  if (Object.entries(needs).some(([option, is]) => is && !settings.autoapiOptions.includes(option)))
    return false;
  if (kind === 'method') return name !== '__init__' && name !== '__new__';
  if (isModule(object) || names.length > 1) return true;
  return module.all ? module.all.includes(name) : module.isPackage || !object.isImported;
}

const groupOrder = ['exception', 'class', 'function', 'data', 'method'];

export function childrenOf(
  object: Declaration,
  {autoapiMemberOrder: order}: Settings,
): Declaration[] {
  if (order === 'bysource') return object.children();
  const rank = ({kind}: Declaration): number =>
    order !== 'groupwise'
      ? 0
      : groupOrder.includes(kind)
        ? groupOrder.indexOf(kind)
        : groupOrder.length;
  return object.children().toSorted((a, b) => rank(a) - rank(b) || byName(a, b));
}

const pageLevels = 'package module exception class function method property data attribute'.split(
  ' ',
);

/** The kinds of object that get a page each. */
export const ownPageKinds = ({autoapiOwnPageLevel: level}: Settings): string[] =>
  pageLevels.slice(0, pageLevels.indexOf(level) + 1);

/** The name of an object's page, from the docs folder. */
export function pageNameOf({module, path: names}: Declaration, {autoapiRoot}: Settings): string {
  const qualname = names.join('.');
  const name = !qualname ? 'index' : qualname === 'index' ? '.index' : qualname;
  return path.posix.join(autoapiRoot, ...module.name.split('.'), name);
}

/** Whether the types of a function stand in its signature. */
export const showsTypes = ({overloads}: Declaration, {autodocTypehints}: Settings): boolean =>
  autodocTypehints !== 'none' && (autodocTypehints !== 'description' || overloads.length > 0);

/** The types that stand in the description: each parameter's by its name, and the result's as `return`. */
export function describedTypes(
  object: Declaration,
  {autodocTypehints}: Settings,
): Map<string, string> {
  const callable = isClass(object) ? constructorOf(object) : object;
  if (
    !['description', 'both'].includes(autodocTypehints) ||
    !callable?.signature ||
    callable.overloads.length > 0
  )
    return new Map();
  const {parameters, returns} = callable.signature;
  const all = [
    ...parameters,
    {name: 'return', annotation: callable === object ? returns : undefined},
  ];
  return new Map(
    all.flatMap(({name, annotation}) =>
      annotation ? [[name.replace(/^\*+/, ''), annotation]] : [],
    ),
  );
}
