/** What `property`, `functools.wraps` and `functools.partial` make of a function. */
import type {Origin} from '../../../base/tree/nodes.js';
import {docstringOf, lazyDocstring} from '../docstrings.js';
import {once, variantOf, withLazy} from '../once.js';
import {reprOf} from '../show/repr.js';
import {typeText} from '../show/type-text.js';
import type {Annotation, Expression, Parameter, PyFunction, PyProperty} from '../types.js';
import {isNone, type Arguments, type Value} from '../values.js';

/** An annotation for a type that is known as a value, and has no text of its own. */
export const annotationFor = (type: Value): Annotation => ({
  written: typeText(type, {style: 'qualified-except-typing'}),
  stored: type,
  resolved: type,
  checked: type,
});

export const expressionFor = (value: Value, written = reprOf(value)): Expression => ({
  written,
  source: written,
  value,
});

export function propertyOf({positional, named}: Arguments, origin: Origin): PyProperty {
  const [get, set, , doc] = ['fget', 'fset', 'fdel', 'doc'].map(
    (name, index) => named.get(name) ?? positional[index],
  );
  const getter = get?.kind === 'function' ? get : undefined;
  const docstring = once(() => (getter && !doc ? getter : docstringOf(doc, origin, getter)));
  return withLazy(
    {
      kind: 'property',
      getter,
      isWritable: set !== undefined && !isNone(set),
      isAbstract: getter?.isAbstract ?? false,
      isClassLevel: getter?.binding === 'classmethod',
    },
    lazyDocstring(docstring),
  );
}

export function wrapperOf(
  wrapper: Value | undefined,
  wrapped: Value | undefined,
): Value | undefined {
  if (wrapped?.kind !== 'function') return undefined;
  const isAsync = wrapper?.kind === 'function' ? wrapper.isAsync : wrapped.isAsync;
  return variantOf(wrapped, {isAsync, isWrapper: true, follow: () => undefined});
}

/** A parameter that is given by keyword makes those after it keyword-only, as in `inspect`. */
export function partialOf(base: PyFunction, given: Arguments, isMethod: boolean): PyFunction {
  const [, ...positional] = given.positional;
  let isKeywordOnly = false;
  const first = isMethod ? 1 : 0;
  const parameters = base.signature.parameters.flatMap((parameter, index): Parameter[] => {
    const {name, kind} = parameter;
    const isPositional = kind === 'ordinary' || kind === 'positional-only';
    if (isPositional && index >= first && index < first + positional.length) return [];
    const value = given.named.get(name);
    isKeywordOnly ||= Boolean(value) && kind === 'ordinary';
    if (isKeywordOnly && kind === 'var-positional') return [];
    return [
      {
        ...parameter,
        kind: isKeywordOnly && kind === 'ordinary' ? 'keyword-only' : kind,
        default: value ? expressionFor(value) : parameter.default,
      },
    ];
  });
  return variantOf(base, {
    signature: {...base.signature, parameters},
    overloads: [],
    follow: (more) =>
      base.follow({
        positional: [...positional, ...more.positional],
        named: new Map([...given.named, ...more.named]),
      }),
  });
}
