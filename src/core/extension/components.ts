/** The options `directives` and `roles`, whose items are specs or the names of React components. */
import {camelCase} from '../../base/settings/setting.js';
import {component} from '../../base/tree/build.js';
import type {MystComponent, Props} from '../../base/tree/nodes.js';
import {defineDirective, defineRole} from './define.cjs';
import type {ComponentSpec, DirectiveSpec, RoleSpec} from './directives.js';
import type {Extension} from './extension.js';

const imported = (spec: ComponentSpec, node: MystComponent): MystComponent => ({
  ...node,
  from: spec.component,
});

/** React itself acts on these props, so a page's text must not be able to set them. */
const reserved = /^(class|name|label|key|ref|children|style|dangerouslySetInnerHTML)$/;

function componentDirective(spec: ComponentSpec): DirectiveSpec {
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

function componentRole(spec: ComponentSpec): RoleSpec {
  return defineRole({
    name: spec.name,
    run: ({content}) => imported(spec, component(spec.name, {}, content)),
  });
}

export interface OwnSpecs {
  /** Directives of the site's own. One with a built-in's name replaces it. */
  directives?: readonly (DirectiveSpec | ComponentSpec)[];
  roles?: readonly (RoleSpec | ComponentSpec)[];
  /** Extensions of the site's own, each made by `defineExtension`. */
  use?: readonly Extension[];
}

/** The extension that the site's own directives and roles make. */
export const extensionOf = ({directives = [], roles = []}: OwnSpecs): Extension => ({
  name: 'site',
  directives: directives.map((spec) => ('run' in spec ? spec : componentDirective(spec))),
  roles: roles.map((spec) => ('run' in spec ? spec : componentRole(spec))),
});
