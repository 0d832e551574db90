/** The default role, and the roles that a page defines for itself. */
import {defineDirective} from '../../directives/define.cjs';
import type {Context} from '../../directives/types.js';
import {element, inlineCode, withProps} from '../../tree/build.js';
import {docutilsId} from '../../tree/names.js';
import type {Content, MystRole} from '../../tree/nodes.js';

interface OwnRole {
  /** The built-in role that it is made from. */
  base?: string;
  className: string;
  /** The output formats of a `raw` role. */
  formats: string[];
}

declare module '../../directives/types.js' {
  interface PageState {
    /** Set by `default-role`. */
    defaultRole?: string;
    /** Set by `role`. */
    ownRoles?: Map<string, OwnRole>;
  }
}

export const defaultRole = defineDirective({
  name: 'default-role',
  description: 'Sets the role of text in single backticks, in the reStructuredText that follows.',
  argument: {description: 'A role. Without one, such text is the title of a work again.'},
  body: 'none',
  run({argument}, {state}) {
    state.defaultRole = argument;
    return [];
  },
});

export const role = defineDirective({
  name: 'role',
  description: 'Defines a reStructuredText role that adds classes to its text or to another role.',
  argument: {required: true, description: '`name`, or `name(base)`.'},
  options: {class: 'classes', format: 'list', language: 'text'},
  body: 'none',
  run({argument, options}, {state}) {
    const [, name, base] =
      /^([^\s()]+)\s*(?:\(\s*([^\s()]+)\s*\))?$/.exec(argument.toLowerCase()) ?? [];
    if (!name) throw new Error(`expected "name" or "name(base)", not "${argument}"`);
    const roles = (state.ownRoles ??= new Map<string, OwnRole>());
    const inherited = base ? roles.get(base) : undefined;
    roles.set(name, {
      base: inherited ? inherited.base : base,
      className: options.class ?? docutilsId(name),
      formats: options.format ?? inherited?.formats ?? [],
    });
    return [];
  },
});

type Run = (node: MystRole) => Content[];

function runBuiltIn(node: MystRole, name: string, run: Run): Content[] {
  if (name === '') return [element('cite', {}, node.value)];
  // In these, a backslash is part of the content.
  const value =
    name === 'math' || name === 'code' ? (node.data?.written ?? node.value) : node.value;
  return name === 'code' ? [inlineCode(value)] : run({...node, name, value});
}

/** Expands a role that was written in reStructuredText. `run` expands one that MyST has too. */
export function runRstRole(node: MystRole, {state, settings}: Context, run: Run): Content[] {
  const name = node.name || (state.defaultRole ?? settings.defaultRole ?? '');
  const own = state.ownRoles?.get(name.toLowerCase());
  if (!own) return runBuiltIn(node, name, run);
  const {base, className, formats} = own;
  if (base === 'raw') {
    return formats.includes('html')
      ? [{type: 'html', value: node.data?.written ?? node.value}]
      : [];
  }
  if (!base) return [element('span', {className}, node.value)];
  const nodes = runBuiltIn(node, base, run);
  const styled = nodes.length === 1 && nodes[0]!.type !== 'text';
  return [styled ? withProps(nodes[0]!, {className}) : element('span', {className}, nodes)];
}
