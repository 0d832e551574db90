import {element, nodes, target, withProps} from '../../../base/tree/build.js';
import {suggestion} from '../../../base/tree/names.js';
import type {Content, MystRole} from '../../../base/tree/nodes.js';
import {bugMessage, isBug, messageOf} from '../../../base/warnings/types.js';
import type {Role} from '../../extension/directives.js';
import type {Reader} from '../reader.js';
import {substitutionReference} from '../resources/substitution.js';
import type {Scope} from '../types.js';
import {contextOf} from './context.js';

function readRole(name: string, content: string): Role {
  const open = content.endsWith('>') ? content.search(/(?<!\\)</) : -1;
  const unescape = (text: string): string => text.replaceAll('\\<', '<').trim();
  return open > 0
    ? {name, content, title: unescape(content.slice(0, open)), target: content.slice(open + 1, -1)}
    : {name, content, title: undefined, target: unescape(content)};
}

export function runRole(node: MystRole, reader: Reader, scope: Scope): Content[] {
  const {extensions, state} = reader;
  const name = node.name.toLowerCase();
  const origin = reader.originOf(node, scope);
  const asText = (): Content[] => [element('span', {className: 'myst-unknown-role'}, node.value)];
  if (name === 'sub-ref') return substitutionReference(node.value, {reader, scope, origin});

  const spec = extensions.roles.find(node.name, {state, markup: scope.markup});
  if (!spec) {
    const unsupported = extensions.whyUnsupported(name, 'role');
    const hint = suggestion(name, [...extensions.roles.all(), 'sub-ref']);
    if (unsupported) reader.warn('not_supported', unsupported, origin);
    else reader.warn('role_unknown', `unknown role "${name}"${hint}`, origin);
    return asText();
  }

  const isSitesOwn = reader.environment.registry.isSitesOwn(spec);
  reader.volatile ||= isSitesOwn;
  try {
    const result = nodes(
      spec.run(readRole(name, node.value), contextOf(reader, {...scope, inPassage: true}, origin)),
    );
    const {id, label = id, class: className} = node.attributes ?? {};
    const props = {...node.data?.props, ...(className && {className})};
    const styled =
      Object.keys(props).length > 0 ? [withProps(element('span', {}, result), props)] : result;
    if (styled[0]) styled[0].position ??= node.position;
    return label ? [{...target(label), origin}, ...styled] : styled;
  } catch (error) {
    if (isBug(error) && !isSitesOwn)
      reader.warn('internal', bugMessage(`role "${name}"`, error), origin);
    else reader.warn('role_parse', `role "${name}": ${messageOf(error)}`, origin);
    return asText();
  }
}
