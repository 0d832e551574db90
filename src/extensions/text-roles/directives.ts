/** The `role` directive, by which a page makes a role of its own. */
import {element, nodes, withProps} from '../../base/tree/build.js';
import {docutilsId} from '../../base/tree/names.js';
import {defineDirective, defineRole, type RoleSpec} from '../../core/extension/index.js';
import {computerRoles} from './computer.js';
import {documentRoles} from './documents.js';
import {styleRoles} from './styles.js';

declare module '../../base/declarations.js' {
  interface PageState {
    /** Made by `role`. */
    roles?: Map<string, RoleSpec>;
  }
}

const span = defineRole({name: 'span', run: ({content}) => element('span', {}, content)});

const math = defineRole({name: 'math', run: ({content}, context) => context.math(content)});

const raw = (formats: string[] = []): RoleSpec =>
  defineRole({
    name: 'raw',
    run: ({content}) => formats.includes('html') && {type: 'html', value: content},
  });

const builtIn = (name: string): RoleSpec | undefined =>
  [span, math, ...styleRoles, ...computerRoles, ...documentRoles].find(
    (role) => role.name === name || role.aliases?.includes(name),
  );

export const roleDirective = defineDirective({
  name: 'role',
  description: 'Makes a role for the rest of the page: a `span` or a text role, with a class.',
  argument: {required: true, description: 'The new name, or `name(base)`.'},
  options: {class: 'classes', format: 'list', language: 'text'},
  body: 'none',
  run({argument, options}, {state}) {
    const match = /^([\w.:+-]+)\s*(?:\(\s*([\w.:+-]+)\s*\))?$/.exec(argument.toLowerCase());
    if (!match) throw new Error(`"${argument}" is not "name" or "name(base)"`);
    const [, name = '', from = 'span'] = match;
    const base = from === 'raw' ? raw(options.format) : (state.roles?.get(from) ?? builtIn(from));
    if (!base) throw new Error(`a role cannot be based on "${from}"`);
    const className = options.class ?? docutilsId(name);
    (state.roles ??= new Map<string, RoleSpec>()).set(name, {
      name,
      run: (role, context) =>
        nodes(base.run(role, context)).map((node) =>
          node.type === 'text' || node.type === 'html' ? node : withProps(node, {className}),
        ),
    });
    return [];
  },
});
