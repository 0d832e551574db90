/** Subscripts and unions of types, simplified as the `typing` module does. */
import {typeText} from '../show/type-text.js';
import {isExternal, none, type NamedType, type Value} from '../values.js';

/** The most parts of a type that are gone through. Each alias in a chain can double their number. */
const mostParts = 5000;

export const asType = (value: Value): Value =>
  value.kind === 'str'
    ? {kind: 'forward', text: value.value}
    : value.kind === 'list'
      ? {kind: 'list', items: value.items.map(asType)}
      : value;

const isFromTyping = (value: Value): boolean =>
  (value.kind === 'external' && /^typing\.(?!Any$|IO$|(Text|Binary)IO$)/.test(value.name)) ||
  (value.kind === 'subscripted' && (value.origin.kind === 'class' || isFromTyping(value.origin))) ||
  (value.kind === 'union' && value.isTyping) ||
  (value.kind === 'named-type' && value.form !== 'alias');

export function unionOf(members: Value[], isTyping = members.some(isFromTyping)): Value {
  const flat = members.flatMap((one) => (one.kind === 'union' ? one.items : [asType(one)]));
  const byText = new Map(flat.map((one) => [typeText(one, {style: 'qualified'}), one]));
  const items = [...byText.values()];
  return items.length === 1 ? items[0]! : {kind: 'union', items, isTyping};
}

/** Rebuilds a type with `change` applied to each part that has no parts of its own. */
export function mapType(whole: Value, change: (part: Value) => Value): Value {
  let parts = 0;
  const map = (type: Value): Value => {
    if (parts++ > mostParts) return type;
    if (type.kind === 'union') return unionOf(type.items.map(map), type.isTyping);
    if (type.kind === 'list') return {...type, items: type.items.map(map)};
    if (type.kind !== 'subscripted') return change(type);
    if (isExternal(type.origin, 'typing.Literal')) return type;
    const types = isExternal(type.origin, 'typing.Annotated') ? 1 : Infinity;
    const items = type.items.map((item, index) => (index < types ? map(item) : item));
    return {...type, origin: map(type.origin), items};
  };
  return map(whole);
}

const isVariable = (value: Value): value is NamedType =>
  value.kind === 'named-type' && value.form !== 'NewType' && value.form !== 'alias';

/** `Alias[int]`, where the alias has type variables in it. */
function substitute(alias: Value, given: Value[]): Value {
  const names: string[] = [];
  return mapType(alias, (part) => {
    if (!isVariable(part)) return part;
    if (!names.includes(part.name)) names.push(part.name);
    return given[names.indexOf(part.name)] ?? part;
  });
}

export function subscriptType(origin: Value, given: Value[]): Value {
  const [first = none, ...rest] = given;
  switch (origin.kind === 'external' && origin.name) {
    case 'typing.Optional':
      return unionOf([first, none], true);
    case 'typing.Union':
      return unionOf(given, true);
    case 'typing.Literal': {
      const items = given.flatMap((one) => (one.kind === 'subscripted' ? one.items : [one]));
      return {kind: 'subscripted', origin, items};
    }
    case 'typing.Annotated':
      return {kind: 'subscripted', origin, items: [asType(first), ...rest]};
  }
  const items = given.map(asType);
  return origin.kind === 'subscripted' || origin.kind === 'union'
    ? substitute(origin, items)
    : {kind: 'subscripted', origin, items};
}
