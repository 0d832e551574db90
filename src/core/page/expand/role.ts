import {element, nodes, target, withProps} from '../../../base/tree/build.js';
import {suggestion} from '../../../base/tree/names.js';
import type {Content, MystRole} from '../../../base/tree/nodes.js';
import {messageOf} from '../../../base/warnings/types.js';
import {pythonOnly} from '../../../extensions/blocks/index.js';
import {runRstRole} from '../../../extensions/rst/index.js';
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
  if (scope.markup !== 'rst') return runNamed(node, reader, scope);
  const context = contextOf(reader, scope, reader.originOf(node, scope));
  return runRstRole(node, context, (named) => runNamed(named, reader, scope));
}

function runNamed(node: MystRole, reader: Reader, scope: Scope): Content[] {
  const {registry} = reader.environment;
  const name = node.name.toLowerCase();
  const origin = reader.originOf(node, scope);
  const asText = (): Content[] => [element('span', {className: 'myst-unknown-role'}, node.value)];
  if (name === 'sub-ref') return substitutionReference(node.value, {reader, scope, origin});

  const spec =
    reader.state.roles?.get(name) ?? registry.role(node.name, reader.settings, reader.state.domain);
  if (!spec) {
    const hint = suggestion(name, registry.roleNames(reader.settings));
    if (pythonOnly(name)) reader.warn('not_supported', `the role "${name}" needs Python`, origin);
    else reader.warn('role_unknown', `unknown role "${name}"${hint}`, origin);
    return asText();
  }

  reader.volatile ||= registry.isCustom(spec);
  try {
    const result = nodes(spec.run(readRole(name, node.value), contextOf(reader, scope, origin)));
    const {id, label = id, class: className} = node.attributes ?? {};
    const props = {...node.data?.props, ...(className && {className})};
    const styled =
      Object.keys(props).length > 0 ? [withProps(element('span', {}, result), props)] : result;
    if (styled[0]) styled[0].position ??= node.position;
    return label ? [{...target(label), origin}, ...styled] : styled;
  } catch (error) {
    reader.warn('role_parse', `role "${name}": ${messageOf(error)}`, origin);
    return asText();
  }
}
