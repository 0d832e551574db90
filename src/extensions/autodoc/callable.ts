/** What calling an object takes and gives, as `inspect.signature` would say. */
import {
  annotationsOf,
  attributeTypesOf,
  isExternal,
  type PyClass,
  type PyFunction,
  type Signature,
  type Value,
} from '../python-packages/index.js';
import type {Subject} from './types.js';

export interface Callable {
  /** Without `self`. */
  signature: Signature;
  overloads: Signature[];
  /** Those that `functools.singledispatch` adds. */
  dispatches: Signature[];
}

function callableFrom(callee: PyFunction, isBound: boolean): Callable {
  const bind = (signature: Signature): Signature => {
    const takesSelf = isBound && signature.parameters[0]?.kind !== 'var-positional';
    return takesSelf ? {...signature, parameters: signature.parameters.slice(1)} : signature;
  };
  return {
    signature: bind(callee.signature),
    overloads: callee.overloads.map(bind),
    dispatches: callee.dispatches.map(bind),
  };
}

/** The constructors that the standard library gives to enums and protocols. */
function impliedBy(cls: PyClass): Signature['parameters'] | undefined {
  if (cls.flavor === 'enum') return [{name: 'values', kind: 'var-positional'}];
  if (!cls.mro.some((base) => isExternal(base, 'typing.Protocol'))) return undefined;
  return [
    {name: 'args', kind: 'var-positional'},
    {name: 'kwargs', kind: 'var-keyword'},
  ];
}

/** Nothing when it cannot be called, or when its parameters are in code that is not read. */
export function callableOf({value, type, parent}: Subject): Callable | undefined {
  if (value?.kind === 'function') {
    const isMethod =
      type === 'method' && parent?.kind !== 'module' && value.binding !== 'staticmethod';
    return callableFrom(
      value,
      isMethod || value.binding === 'classmethod' || Boolean(value.isBound),
    );
  }
  if (value?.kind === 'class') {
    if (value.constructedBy && value.flavor !== 'enum')
      return callableFrom(value.constructedBy, true);
    const parameters = impliedBy(value);
    return parameters && {signature: {parameters}, overloads: [], dispatches: []};
  }
  const call =
    value?.kind === 'instance' && value.of.kind === 'class'
      ? value.of.member('__call__')?.value
      : undefined;
  return call?.kind === 'function' ? callableFrom(call, true) : undefined;
}

/**
 * The types that a description shows. For a class, Sphinx evaluates the annotations of its
 * attributes and not those of its constructor, so a parameter without such an attribute is as stored.
 */
export function describedTypes({value}: Subject, signature: Signature): Map<string, Value> {
  if (value?.kind !== 'class') return annotationsOf(signature);
  const attributes = attributeTypesOf(value);
  const types = new Map<string, Value>();
  for (const {name, annotation} of signature.parameters) {
    const declared = value.member(name)?.annotation;
    const isResolved = declared && !declared.isOnSelf && attributes.get(name) === declared.resolved;
    if (annotation)
      types.set(name, isResolved && declared.resolved ? declared.resolved : annotation.stored);
  }
  return signature.returns ? types.set('return', signature.returns.stored) : types;
}
