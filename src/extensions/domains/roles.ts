/** Roles that link to described objects: `{py:class}`, `{js:func}` and the like. */
import {inlineCode} from '../../base/tree/build.js';
import {lastPartOf, squeeze} from '../../base/tree/names.js';
import {defineRole, type Context, type RoleSpec} from '../../core/extension/index.js';
import {pythonCandidates, widestFirst} from './annotation.js';
import {isBuiltIn} from './builtins.js';
import {cReference, expressionRoles} from './c/references.js';
import {objectTypes} from './object-types.js';

export function candidatesOf(domain: string, name: string, {state}: Context): string[] {
  if (domain === 'py') return pythonCandidates(name, state);
  const scope = state.scopes?.[domain] ?? [];
  const joint = domain === 'cpp' ? '::' : '.';
  return scope.map((_, index) => [...scope.slice(0, scope.length - index), name].join(joint));
}

export function domainRole(domain: string, role: string): RoleSpec {
  return defineRole({
    name: `${domain}:${role}`,
    description: `Links to a described ${objectTypes[domain]?.[role]?.[0] ?? role}.`,
    run(use, context) {
      if (domain === 'c' || domain === 'cpp') return cReference(use, domain, role, context);
      const {title, target: written, content} = use;
      const isCall = role === 'func' || role === 'meth';
      const [, marks = '', name = ''] = /^([!~.]*)([^]*)$/.exec(squeeze(written))!;
      const target = name.replace(/\(\)$/, '');
      const label = isCall ? target : name;
      const short = marks.includes('~') ? lastPartOf(label) : label;
      const ending =
        isCall && context.settings.addFunctionParentheses && !short.endsWith(')') ? '()' : '';
      const shown = inlineCode(
        title?.replace(/^!/, '') ?? `${role === 'deco' ? '@' : ''}${short}${ending}`,
      );
      if (content.startsWith('!')) return shown;

      const suffix = marks.includes('.');
      const candidates =
        domain === 'py' && !suffix
          ? widestFirst(target, context.state)
          : candidatesOf(domain, target, context);
      const otherwise = domain === 'py' && isBuiltIn(role, target) ? [{...shown}] : undefined;
      return context.reference(
        {role: `${domain}:${role}`, target, explicit: true, candidates, suffix, otherwise},
        shown,
      );
    },
  });
}

export const domainRoles = [
  ...Object.entries(objectTypes).flatMap(([domain, roles]) =>
    Object.keys(roles).map((role) => domainRole(domain, role)),
  ),
  ...expressionRoles,
];
