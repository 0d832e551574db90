/** The lines that say what a class derives from, and what an alias stands for. */
import {element, paragraph, type Children} from '../../base/tree/build.js';
import type {Context} from '../../core/extension/index.js';
import {annotation} from '../domains/index.js';
import {
  truthOf,
  typeText,
  type NamedType,
  type PyClass,
  type Value,
} from '../python-packages/index.js';
import {isGenericAlias} from './header.js';
import {isAlias, isClassType} from './object-type.js';
import type {Documented} from './types.js';
import {word} from './words.js';

const textOf = (type: Value, {settings}: Context): string =>
  typeText(type, {style: settings.autodocTypehintsFormat === 'short' ? 'short' : 'qualified'});

const linked = (text: string, context: Context): Children =>
  element('code', {}, annotation(text, context));

function basesOf({bases, typeParameters}: PyClass, context: Context): string[] {
  const texts = bases.map(({value, written}) =>
    value.kind === 'unknown' || value.kind === 'instance' ? written : textOf(value, context),
  );
  // Python adds this base to a class that has type parameters.
  const isGeneric =
    typeParameters && !texts.some((text) => /^~?typing\.(Generic|Protocol)\b/.test(text));
  if (isGeneric) texts.push('~typing.Generic');
  return texts.length > 0 ? texts : ['object'];
}

export function basesLine(object: Documented, context: Context): Children {
  const {value, options, type} = object;
  if (!options.showInheritance || value?.kind !== 'class' || !isClassType(type) || isAlias(object))
    return undefined;
  return paragraph([
    word('bases'),
    ': ',
    basesOf(value, context).map((text, index) => [index > 0 && ', ', linked(text, context)]),
  ]);
}

function typeVariable({name, items, named}: NamedType, context: Context): Children {
  const bound = named.get('bound');
  const parts = [
    ...items.map((item) => annotation(textOf(item, context), context)),
    ...(bound ? [['bound=', annotation(textOf(bound, context), context)]] : []),
    ...['covariant', 'contravariant']
      .filter((flag) => truthOf(named.get(flag)))
      .map((flag) => `${flag}=True`),
  ];
  return element('code', {}, [`TypeVar('${name}'`, parts.map((part) => [', ', part]), ')']);
}

function meaningOf(object: Documented, context: Context): Children {
  const {type, value, member} = object;
  if (type === 'data' || type === 'attribute')
    return value && isGenericAlias(value) && linked(textOf(value, context), context);
  if (!isClassType(type) || !value) return undefined;
  if (value.kind === 'named-type' && value.form === 'TypeVar') return typeVariable(value, context);
  if (value.kind === 'named-type' && value.items[0])
    return linked(textOf(value.items[0], context), context);
  const hasComment = member?.comment && member.owner.kind === 'module';
  return isAlias(object) && !hasComment && linked(textOf(value, context), context);
}

export function aliasLine(object: Documented, context: Context): Children {
  const meaning = meaningOf(object, context);
  return meaning && paragraph([word('aliasOf'), ' ', meaning]);
}
