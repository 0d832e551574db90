/** Directives and roles that are made from settings rather than written out. */
import {camelCase} from '../../base/settings/schema.js';
import {component} from '../../base/tree/build.js';
import type {MystComponent, Props} from '../../base/tree/nodes.js';
import {defineDirective, defineRole} from './define.cjs';
import type {ComponentSpec, DirectiveSpec, RoleSpec} from './directives.js';

const imported = (spec: ComponentSpec, node: MystComponent): MystComponent => ({
  ...node,
  from: spec.component,
});

/** Props that React itself acts on, which a page's text must not reach. */
const reserved = /^(class|name|label|key|ref|children|style|dangerouslySetInnerHTML)$/;

export function componentDirective(spec: ComponentSpec): DirectiveSpec {
  return defineDirective({
    name: spec.name,
    argument: {},
    otherOptions: 'text',
    run({argument, rawOptions, parseBody}) {
      const props: Props = {argument: argument || undefined};
      for (const [key, value] of Object.entries(rawOptions)) {
        const name = camelCase(key.replaceAll('-', '_'));
        if (/^[a-z]\w*$/i.test(name) && !reserved.test(name)) props[name] = value || true;
      }
      return imported(spec, component(spec.name, props, parseBody()));
    },
  });
}

export function componentRole(spec: ComponentSpec): RoleSpec {
  return defineRole({
    name: spec.name,
    run: ({content}) => imported(spec, component(spec.name, {}, content)),
  });
}
