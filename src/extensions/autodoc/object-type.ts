import {lastPartOf} from '../../base/tree/names.js';
import {looksLikeClass, looksLikeException, type Value} from '../python-packages/index.js';
import type {ObjectType, Subject} from './types.js';

/** The directive that fits a value, as a member of `parent`. */
export function objectTypeOf(value: Value | undefined, parent: Value | undefined): ObjectType {
  const isInClass = parent !== undefined && parent.kind !== 'module';
  const variable = isInClass ? 'attribute' : 'data';
  switch (value?.kind) {
    case 'module':
      return isInClass ? variable : 'module';
    case 'class':
      return value.isException ? 'exception' : 'class';
    case 'function':
      return isInClass ? 'method' : 'function';
    case 'property':
      return isInClass ? 'property' : variable;
    case 'named-type':
      if (value.form === 'alias') return isInClass ? variable : 'type';
      return value.form === 'TypeVar' || value.form === 'NewType' ? 'class' : variable;
    case 'external':
      if (!looksLikeClass(value) || value.name.startsWith('typing.')) return variable;
      return looksLikeException(value) ? 'exception' : 'class';
    default:
      return variable;
  }
}

export const isClassType = (type: ObjectType): boolean => type === 'class' || type === 'exception';

/** Whether it is a class, or a type, under a name that is not its own. Sphinx shows that as an attribute. */
export function isAlias({type, value, path}: Subject): boolean {
  if (!isClassType(type) || !value) return false;
  if (value.kind === 'subscripted' || value.kind === 'union') return true;
  return 'name' in value && lastPartOf(value.name) !== path.at(-1);
}
