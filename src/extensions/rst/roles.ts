/** What differs for a role that is written in reStructuredText: it may have no name, and escapes. */
import type {Content, MystRole} from '../../base/tree/nodes.js';
import type {Context} from '../../core/extension/directives.js';

/** Roles in which a backslash is part of the content. */
const verbatim = new Set(['math', 'code']);

/** `run` expands a role as MyST would have written it. */
export function runRstRole(
  node: MystRole,
  {state, settings}: Context,
  run: (node: MystRole) => Content[],
): Content[] {
  const name = node.name || state.defaultRole || settings.defaultRole || 'title-reference';
  const value = verbatim.has(name.toLowerCase()) ? (node.data?.written ?? node.value) : node.value;
  return run({...node, name, value});
}
