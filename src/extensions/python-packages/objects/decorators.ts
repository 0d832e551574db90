/** What decorators make of a function. One that cannot be followed is taken to leave it as it is. */
import {argumentsOf, attributeOf} from '../evaluate/attributes.js';
import {callValue} from '../evaluate/calls.js';
import {callAt, evaluate} from '../evaluate/expressions.js';
import type {Place} from '../evaluate/place.js';
import {variantOf} from '../once.js';
import {dottedName, type Node} from '../syntax/nodes.js';
import type {PyClass, PyFunction, PyProperty} from '../types.js';
import {qualifiedName, type Value} from '../values.js';
import {propertyOf} from './wrappers.js';

/** The full name of a decorator, with or without arguments, or else the name that is written. */
export function decoratorName(node: Node, place: Place): string {
  const callee = node.type === 'call' ? node.callee : node;
  return qualifiedName(evaluate(callee, place)) ?? dottedName(callee) ?? '';
}

/** What a package's own decorator returns, if it returns the definition or a wrapper of it. */
export function followDecorator<Defined extends PyFunction | PyClass>(
  definition: Defined,
  node: Node,
  place: Place,
): Defined {
  const result = callValue(evaluate(node, place), callAt(node, argumentsOf(definition), place));
  const isSame = result?.kind === definition.kind && (result as Defined).span === definition.span;
  return isSame ? (result as Defined) : definition;
}

function decorateProperty(property: PyProperty, name: string): PyProperty {
  if (name === 'builtins.classmethod') return variantOf(property, {isClassLevel: true});
  return name === 'abc.abstractmethod' ? variantOf(property, {isAbstract: true}) : property;
}

/** `@size.setter` and its kin give the property again. */
function accessorOf(definition: PyFunction, node: Node, place: Place): PyProperty | undefined {
  if (node.type !== 'attribute' || !/^(getter|setter|deleter)$/.test(node.name)) return undefined;
  const property = evaluate(node.object, place);
  if (property.kind !== 'property') return undefined;
  if (node.name === 'getter') return propertyOf(argumentsOf(definition), definition.span);
  return variantOf(property, {isWritable: property.isWritable || node.name === 'setter'});
}

export function decorate(value: Value, node: Node, place: Place): Value {
  const name = decoratorName(node, place);
  if (value.kind === 'property') return decorateProperty(value, name);
  if (value.kind !== 'function') return value;
  const accessor = accessorOf(value, node, place);
  if (accessor) return accessor;
  const [, abstract, form] = /^(?:builtins|abc)\.(abstract)?(\w+)$/.exec(name) ?? [];
  const definition = abstract ? variantOf(value, {isAbstract: true}) : value;
  if (form === 'classmethod' || form === 'staticmethod')
    return variantOf(definition, {binding: form});
  if (name === 'typing.final') return variantOf(definition, {isFinal: true});
  if (name === 'contextlib.asynccontextmanager') return variantOf(definition, {isAsync: false});

  const result = callValue(evaluate(node, place), callAt(node, argumentsOf(definition), place));
  if (result?.kind === 'property') return result;
  if (result?.kind === 'function' && (result.isWrapper || result.span === value.span))
    return result;
  // A descriptor stands for a computed attribute, though Sphinx calls only `property` a property.
  const isDescriptor =
    result?.kind === 'instance' && result.of.kind === 'class' && attributeOf(result.of, '__get__');
  const isProperty = /(property|DynamicClassAttribute|\.reify)$/i.test(name);
  if (
    isProperty ||
    (isDescriptor && definition.signature.parameters.length === 1 && place.scope.kind === 'class')
  ) {
    const property = propertyOf(argumentsOf(definition), definition.span);
    return /class_?property$/i.test(name) ? variantOf(property, {isClassLevel: true}) : property;
  }
  return definition;
}
