/** What the Python domain shows around the name of an object: its keywords, its type and its value. */
import type {Settings} from '../../base/declarations.js';
import type {PythonOptions} from '../domains/index.js';
import {
  annotationsOf,
  attributeTypesOf,
  exactRepr,
  isDescriptor,
  reprOf,
  type Annotation,
  type Value,
} from '../python-packages/index.js';
import {callableOf} from './callable.js';
import {hasMeta} from './docstrings.js';
import {isAlias, isClassType} from './object-type.js';
import {typeTextIn} from './signatures.js';
import type {Documented} from './types.js';

/** Whether it is a type such as `list[int]`, which is shown as "alias of" rather than as a value. */
export const isGenericAlias = (value: Value | undefined): boolean =>
  value?.kind === 'subscripted' || (value?.kind === 'union' && value.isTyping);

function valueTextOf({member, value, options, docstring, type}: Documented): string | undefined {
  if (!value || options.noValue || hasMeta(docstring, 'hide-value') || isGenericAlias(value))
    return undefined;
  if (type === 'attribute' && isDescriptor(value)) return undefined;
  const shown = type === 'attribute' && value.kind === 'enum-member' ? value.value : value;
  const {assigned, how} = member?.original ?? member ?? {};
  return (
    exactRepr(shown) ??
    assigned?.written ??
    (how === 'declared' || how === 'imported' ? undefined : reprOf(shown))
  );
}

function ofVariable(object: Documented, settings: Settings): PythonOptions {
  const {options, parent, member, type} = object;
  if (options.annotation) return {annotation: options.annotation};
  if (type === 'data' && (options.annotation === '' || isGenericAlias(object.value))) return {};
  const hint =
    member && attributeTypesOf(parent?.kind === 'class' ? parent : member.owner).get(member.name);
  return {
    type: hint && settings.autodocTypehints !== 'none' ? typeTextIn(hint, settings) : undefined,
    value: options.annotation === '' ? undefined : valueTextOf(object),
  };
}

export function headerOf(object: Documented, settings: Settings): PythonOptions {
  const {type, value, options, fullName} = object;
  if (type === 'data' || (type === 'attribute' && value?.kind !== 'property'))
    return ofVariable(object, settings);
  switch (value?.kind) {
    case 'class': {
      if (!isClassType(type) || isAlias(object)) return {};
      const canonical = `${value.moduleName}.${value.qualname}`;
      return {
        final: value.isFinal,
        canonical: canonical === fullName || canonical.includes('<') ? undefined : canonical,
      };
    }
    case 'function':
      if (type !== 'method') return {async: value.isAsync};
      return {
        async: value.isAsync,
        abstractmethod: value.isAbstract,
        final: value.isFinal,
        classmethod: value.binding === 'classmethod',
        staticmethod: value.binding === 'staticmethod',
      };
    case 'property': {
      if (type !== 'property') return {};
      const result = value.getter && annotationsOf(value.getter.signature).get('return');
      return {
        abstractmethod: value.isAbstract,
        classmethod: value.isClassLevel,
        type:
          result && settings.autodocTypehints !== 'none' ? typeTextIn(result, settings) : undefined,
      };
    }
    default: {
      const meaning = type === 'type' && value?.kind === 'named-type' ? value.items[0] : value;
      const isShown =
        type === 'type' && meaning && !options.noValue && !hasMeta(object.docstring, 'hide-value');
      return isShown ? {canonical: typeTextIn(meaning, settings)} : {};
    }
  }
}

/**
 * What the names in an object's annotations stand for. Sphinx cannot link one that is imported
 * only under `TYPE_CHECKING`, since that import never runs. The source tells what it is all the same.
 */
export function typeNamesOf(object: Documented): Map<string, string> {
  const {value, member} = object;
  const callable = callableOf(object);
  const signatures = callable
    ? [callable.signature, ...callable.overloads]
    : value?.kind === 'property' && value.getter
      ? [value.getter.signature]
      : [];
  const annotations: (Annotation | undefined)[] = [
    member?.annotation,
    ...signatures.flatMap(({parameters, returns}) => [
      ...parameters.map(({annotation}) => annotation),
      returns,
    ]),
  ];
  return new Map(annotations.flatMap((annotation) => [...(annotation?.names ?? [])]));
}
