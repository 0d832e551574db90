/** A type as markup with a role for each name, in the form that sphinx-autodoc-typehints gives it. */
import type {Settings} from '../../base/declarations.js';
import type {Markup} from '../../core/extension/index.js';
import {
  isExternal,
  isLiteral,
  isNone,
  qualifiedName,
  reprOf,
  truthOf,
  type NamedType,
  type Subscripted,
  type Union,
  type Value,
} from '../python-packages/index.js';

/** Past this many parts, the rest of a type is left out. */
const mostParts = 2000;

const escaped = (text: string): string => text.replace(/[\\`*_|[\]<>$]/g, '\\$&');

export const codeIn = (text: string, markup: Markup): string =>
  markup === 'rst' ? `\`\`${text}\`\`` : `\`\` ${text} \`\``;

export function typeMarkup(whole: Value, markup: Markup, settings: Settings): string {
  let parts = 0;

  function link(fullName: string, role = fullName.startsWith('typing.') ? 'obj' : 'class'): string {
    const name = fullName.replace(/^builtins\./, '');
    const target = settings.typehintsFullyQualified || !name.includes('.') ? name : `~${name}`;
    return markup === 'rst' ? `:py:${role}:\`${target}\`` : `{py:${role}}\`${target}\``;
  }

  /** In reStructuredText, only an escaped space may stand between a role and an opening bracket. */
  const applied = (head: string, items: string[], [open, close] = '[]' as string): string =>
    `${head}${markup === 'rst' ? '\\ ' : ''}\\${open}${items.join(', ')}${close}`;

  function union({items, isTyping}: Union): string {
    if (!isTyping || settings.alwaysUseBarsUnion) return items.map(show).join(' | ');
    const others = items.filter((item) => !isNone(item)).map(show);
    const isOptional = others.length < items.length;
    if (isOptional && others.length === 1) return applied(link('typing.Optional'), others);
    if (!isOptional || settings.simplifyOptionalUnions)
      return applied(link('typing.Union'), items.map(show));
    return applied(link('typing.Optional'), [applied(link('typing.Union'), others)]);
  }

  function subscripted(type: Subscripted): string {
    const {origin, items} = type;
    if (isExternal(origin, 'typing.Annotated') && items[0]) return show(items[0]);
    if (!isLiteral(type))
      return items.length > 0 ? applied(show(origin), items.map(show)) : show(origin);
    const values = items.map((item) =>
      item.kind === 'enum-member'
        ? link(`${qualifiedName(item.of)}.${item.name}`, 'attr')
        : codeIn(reprOf(item), markup),
    );
    return settings.pythonDisplayShortLiteralTypes
      ? values.join(' | ')
      : applied(show(origin), values);
  }

  function namedType({form, name, moduleName, items, named}: NamedType): string {
    if (form === 'alias') return link(`${moduleName}.${name}`, 'type');
    if (form === 'NewType')
      return `${link(`${moduleName}.${name}`)} (${items.map(show).join(', ')})`;
    const bound = named.get('bound');
    const variance = ['covariant', 'contravariant']
      .filter((one) => truthOf(named.get(one)))
      .map((one) => `${one}=True`);
    const details = [...items.map(show), ...(bound ? [`bound= ${show(bound)}`] : []), ...variance];
    return applied(link(`typing.${form}`), [codeIn(name, markup), ...details], '()');
  }

  function show(type: Value): string {
    if (parts++ > mostParts || isExternal(type, 'builtins.Ellipsis')) return codeIn('...', markup);
    switch (type.kind) {
      case 'class':
      case 'function':
      case 'external':
        return link(qualifiedName(type)!);
      case 'union':
        return union(type);
      case 'subscripted':
        return subscripted(type);
      case 'named-type':
        return namedType(type);
      case 'list':
        return `\\[${type.items.map(show).join(', ')}]`;
      case 'forward':
        return escaped(type.text);
      default:
        return isNone(type) ? link('None', 'obj') : escaped(reprOf(type));
    }
  }

  return show(whole);
}
