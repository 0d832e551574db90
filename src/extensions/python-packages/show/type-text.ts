/** Types as text, in the form that the signatures of Sphinx's Python domain take. */
import {isExternal, qualifiedName, type Subscripted, type Value} from '../values.js';
import {reprOf} from './repr.js';

export interface TypeStyle {
  /** `short` puts `~` before each full name, so that a link shows only its last part. */
  style: 'short' | 'qualified' | 'qualified-except-typing';
  /** Show `Literal['a', 'b']` as `'a' | 'b'`. */
  shortLiterals?: boolean;
}

/** Past this many parts, the rest of a type is left out. */
const mostParts = 2000;

export const isLiteral = (type: Value): type is Subscripted =>
  type.kind === 'subscripted' && isExternal(type.origin, 'typing.Literal');

export const isCallable = ({origin}: Subscripted): boolean =>
  isExternal(origin, 'typing.Callable', 'collections.abc.Callable');

export function typeText(whole: Value, {style, shortLiterals}: TypeStyle): string {
  let parts = 0;

  function named(name: string): string {
    if (name.startsWith('builtins.'))
      return name === 'builtins.Ellipsis' ? '...' : name.slice('builtins.'.length);
    if (style === 'short') return `~${name}`;
    return style === 'qualified' ? name : name.replace(/^typing\./, '');
  }

  function literal(items: Value[]): string {
    const texts = items.map((item) =>
      item.kind === 'enum-member'
        ? `${style === 'short' ? item.of.qualname : qualifiedName(item.of)}.${item.name}`
        : reprOf(item),
    );
    return shortLiterals ? texts.join(' | ') : `${named('typing.Literal')}[${texts.join(', ')}]`;
  }

  function subscripted(type: Subscripted): string {
    const {origin, items} = type;
    const [first, ...rest] = items;
    if (isLiteral(type)) return literal(items);
    if (!first) return `${show(origin)}[()]`;
    if (
      origin.kind === 'external' &&
      origin.name.startsWith('typing.') &&
      items.every((item) => isExternal(item, 'typing.AnyStr'))
    )
      return show(origin);
    if (isExternal(origin, 'typing.Annotated')) {
      const notes = rest.map((note) => (note.kind === 'class' ? show(note) : reprOf(note)));
      return `${show(origin)}[${[show(first), ...notes].join(', ')}]`;
    }
    const isBare = isCallable(type) && first.kind !== 'list';
    return `${show(origin)}[${(isBare ? [`[${show(first)}]`, ...rest.map(show)] : items.map(show)).join(', ')}]`;
  }

  function show(type: Value): string {
    if (parts++ > mostParts) return '...';
    switch (type.kind) {
      case 'class':
      case 'function':
      case 'external':
        return isExternal(type, 'typing.AnyStr') ? 'AnyStr' : named(qualifiedName(type)!);
      case 'named-type':
        if (
          type.moduleName === 'typing' ||
          type.form === 'ParamSpec' ||
          type.form === 'TypeVarTuple'
        )
          return type.name;
        return named(`${type.moduleName}.${type.name}`);
      case 'forward':
        return type.text;
      case 'list':
        return `[${type.items.map(show).join(', ')}]`;
      case 'subscripted':
        return subscripted(type);
      case 'union':
        return type.items.every(isLiteral)
          ? literal(type.items.flatMap(({items}) => items))
          : type.items.map(show).join(' | ');
      default:
        return reprOf(type);
    }
  }

  return show(whole);
}
