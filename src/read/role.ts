import {pythonOnly} from '../directives/standard/index.js';
import type {Role} from '../directives/types.js';
import {runRstRole} from '../formats/rst/index.js';
import {element, nodes, target, withProps} from '../tree/build.js';
import {suggestion} from '../tree/names.js';
import type {Content, MystRole} from '../tree/nodes.js';
import {messageOf} from '../warnings/types.js';
import {contextOf} from './context.js';
import type {Reader} from './reader.js';
import {substitutionReference} from './substitution.js';
import type {Scope} from './types.js';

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
