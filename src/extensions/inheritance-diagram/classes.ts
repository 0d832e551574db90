/** The classes of a diagram, from their source. */
import type {Context} from '../../core/extension/index.js';
import {
  modelOf,
  qualifiedName,
  type External,
  type PyClass,
  type PyModule,
  type Value,
} from '../python-packages/index.js';

/** The ancestors of a class whose source is not read are unknown. */
export type Class = PyClass | External;

export const nameOf = (cls: Class): string => qualifiedName(cls)!;

const definedIn = (module: PyModule): PyClass[] =>
  module
    .members()
    .flatMap(({value}) => (value?.kind === 'class' && module.defines(value) ? value : []));

/** The class of this name, or those that the module of this name defines. */
export function classesNamed(name: string, context: Context): Class[] {
  const model = modelOf(context);
  const current = context.state.python?.module;
  const value = (current && model.find(`${current}.${name}`)?.value) || model.find(name)?.value;
  if (value?.kind === 'module') return definedIn(value);
  if (value?.kind === 'class' || value?.kind === 'external') return [value];
  context.warn('autodoc', `there is no class or module "${name}" to draw`);
  return [];
}

/** Python knows the subclasses that have been imported. We take those of the class's own package. */
export function subclassesOf(cls: Class, context: Context): PyClass[] {
  const model = modelOf(context);
  const within = (name: string): PyClass[] => {
    const module = model.module(name);
    return module ? [...definedIn(module), ...module.submodules().flatMap(within)] : [];
  };
  return within(nameOf(cls).split('.')[0]!).filter(({mro}) =>
    mro.some((one) => nameOf(one) === nameOf(cls)),
  );
}

function baseOf(value: Value): Class[] {
  if (value.kind === 'subscripted') return baseOf(value.origin);
  return value.kind === 'class' || value.kind === 'external' ? [value] : [];
}

export interface Entry {
  cls: Class;
  bases: string[];
}

/** The classes and their ancestors by full name, without Python's built-in ones. */
export function ancestry(
  classes: Class[],
  {showsPrivate, tops}: {showsPrivate?: boolean; tops: string[]},
): Map<string, Entry> {
  const isShown = (cls: Class): boolean =>
    !nameOf(cls).startsWith('builtins.') && (showsPrivate || !/\._\w*$/.test(nameOf(cls)));
  const entries = new Map<string, Entry>();
  const add = (cls: Class): void => {
    if (entries.has(nameOf(cls))) return;
    const written = cls.kind === 'class' && !tops.includes(nameOf(cls)) ? cls.bases : [];
    const bases = written.flatMap(({value}) => baseOf(value)).filter(isShown);
    entries.set(nameOf(cls), {cls, bases: bases.map(nameOf)});
    bases.forEach(add);
  };
  classes.filter(isShown).forEach(add);
  return entries;
}
