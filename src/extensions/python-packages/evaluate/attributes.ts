/** `object.name`, and calls of the functions that a package defines. */
import {variantOf} from '../once.js';
import {externalNamed} from '../standard-library.js';
import type {PyClass, PyFunction} from '../types.js';
import {none, str, type Arguments, type Instance, type Value} from '../values.js';

export const argumentsOf = (...positional: Value[]): Arguments => ({positional, named: new Map()});

export const after = (first: Value, given: Arguments): Arguments => ({
  ...given,
  positional: [first, ...given.positional],
});

/** Nothing when the result cannot be followed through the function's body. */
export function resultOf(callee: PyFunction, given: Arguments): Value | undefined {
  const result = callee.isAsync ? undefined : callee.follow(given)?.variable('return');
  return result?.kind === 'unknown' ? undefined : result;
}

export const classesOf = (cls: PyClass): PyClass[] => cls.mro.filter((one) => one.kind === 'class');

/** What `__init__`, or one that it passes its arguments on to, has set on an instance. */
function setByInit(instance: Instance, cls: PyClass, name: string): Value | undefined {
  let given: Arguments | undefined = instance;
  for (const owner of classesOf(cls)) {
    const member = owner.member('__init__');
    const init = member?.owner === owner ? member.value : undefined;
    if (init?.kind !== 'function' || !given) continue;
    const [self, ...parameters] = init.signature.parameters;
    if (member?.how === 'generated') {
      const index = parameters.findIndex((parameter) => parameter.name === name);
      return given.named.get(name) ?? given.positional[index] ?? parameters[index]?.default?.value;
    }
    // The instance is not passed, so that an attribute that is being set cannot ask for itself.
    const frame = init.follow(after({kind: 'unknown', written: 'self'}, given));
    const value = frame?.variable(`${self?.name}.${name}`);
    if (value) return value;
    given = frame?.passedOn();
  }
  return undefined;
}

export function attributeOf(object: Value, name: string): Value | undefined {
  if (name === '__doc__' && 'rawDoc' in object) return object.rawDoc ?? none;
  if (name === '__name__' && 'name' in object) return str(object.name.replace(/^builtins\./, ''));
  if (name === '__qualname__' && 'qualname' in object) return str(object.qualname);
  if (name === '__module__' && 'moduleName' in object) return str(object.moduleName);
  switch (object.kind) {
    case 'external':
      return externalNamed(`${object.name}.${name}`);
    case 'module':
    case 'class':
      return object.member(name)?.value;
    case 'function':
      return name === '__func__' || name === '__wrapped__' ? object : undefined;
    case 'property':
      return name === 'fget' ? object.getter : undefined;
    case 'enum-member':
      return name === 'name' ? str(object.name) : name === 'value' ? object.value : undefined;
    case 'named-type':
      return object.form === 'ParamSpec'
        ? {kind: 'forward', text: `${object.name}.${name}`, isFinal: true}
        : undefined;
    case 'instance': {
      const {of} = object;
      if (of.kind !== 'class') return undefined;
      if (name === '__class__') return of;
      const value = setByInit(object, of, name) ?? attributeOf(of, name);
      if (value?.kind === 'function' && !value.binding) return variantOf(value, {isBound: true});
      return value?.kind === 'property' ? undefined : value;
    }
    default:
      return undefined;
  }
}
