/** What differs for a role that is written in reStructuredText: it may have no name, and escapes. */
import type {MystRole} from '../../base/tree/nodes.js';
import type {Context} from '../../core/extension/index.js';

/** Roles in which a backslash is part of the content. */
const verbatim = new Set(['math', 'code']);

declare module '../../base/declarations.js' {
  interface PageState {
    /** Set by `default-role`. */
    defaultRole?: string;
  }
}

/** The role as MyST would have written it. */
export function asMystRole(
  node: MystRole,
  {markup, state, settings}: Context,
): MystRole[] | undefined {
  if (markup !== 'rst') return undefined;
  const name = node.name || state.defaultRole || settings.defaultRole || 'title-reference';
  const value = verbatim.has(name.toLowerCase()) ? (node.data?.written ?? node.value) : node.value;
  return [{...node, name, value}];
}
