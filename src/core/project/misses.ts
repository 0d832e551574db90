/** What to say of a reference that has no target. Nothing means that Sphinx would be silent. */
import {normalizeLabel} from '../../base/tree/names.js';
import type {Inventories} from '../inventory/index.js';
import {isUnloaded, unknownKey} from './external.js';
import {kindsOf} from './kinds.js';
import {anchorsOf, type Lookup} from './lookup.js';
import type {Page, ReferenceQuery} from './types.js';

const nouns: Record<string, string> = {
  ref: 'label',
  numref: 'label',
  keyword: 'label',
  doc: 'page',
  eq: 'equation',
  link: 'target',
  any: 'target',
};

/** Sphinx warns that such a role has no target only when `nitpicky` is on. */
const isQuiet = (role: string): boolean =>
  role.includes(':') || role === 'envvar' || role === 'token';

function isIgnored({role, target}: ReferenceQuery, {settings}: Page): boolean {
  const types = role === 'link' ? ['myst'] : role.includes(':') ? [role] : [role, `std:${role}`];
  const name = role === 'link' ? target.replace(/^#/, '') : target;
  const matches = (pattern: string, text: string): boolean => {
    try {
      return new RegExp(`^(?:${pattern})$`).test(text);
    } catch {
      return pattern === text;
    }
  };
  return types.some(
    (type) =>
      settings.nitpickIgnore.some((pair) => pair[0] === type && pair[1] === name) ||
      settings.nitpickIgnoreRegex.some((pair) => matches(pair[0], type) && matches(pair[1], name)),
  );
}

export function whyNotInInventories(
  {external, role, target}: ReferenceQuery,
  inventories: Inventories,
): string | undefined {
  const key = typeof external === 'string' ? external : undefined;
  if (isUnloaded(inventories, key)) return undefined;
  return `no inventory has the ${nouns[role] ?? role} "${target}"${unknownKey(key, inventories)}`;
}

export function whyMissing(
  query: ReferenceQuery,
  name: string,
  isPath: boolean,
  lookup: Lookup,
): string | undefined {
  const {role, optional} = query;
  const {page, folder, project} = lookup;
  const {inventories, drafts} = folder.source;
  if (optional || (isQuiet(role) && !page.settings.nitpicky) || isIgnored(query, page))
    return undefined;
  // Which names an inventory has cannot be known when it could not be loaded.
  const key = name.split(':')[0]!;
  const mayBeThere = inventories.keys.includes(key)
    ? !inventories.isLoaded(key)
    : isQuiet(role) && isUnloaded(inventories);
  if (mayBeThere) return undefined;

  if (isPath) {
    const wanted = folder.navigation.pageName(name, page.name);
    const why = drafts?.has(wanted)
      ? '; it is a draft'
      : project.suggest(wanted, folder.byName.keys());
    return `there is no page "${name}"${why}`;
  }
  const kinds = nouns[role] === 'target' ? ['std:label'] : kindsOf(role, lookup.domains);
  const known = function* (): Iterable<string> {
    yield* lookup.names(kinds);
    if (role === 'link') yield* anchorsOf(page);
  };
  const hint = project.suggest(kinds[0] === 'std:label' ? normalizeLabel(name) : name, known());
  const mayBeElsewhere = /^(ref|term|keyword|any)$/.test(role) && isUnloaded(inventories);
  const advice =
    query.advice ?? (mayBeElsewhere && 'it may be in an inventory that could not be loaded');
  return `there is no ${nouns[role] ?? role} "${name}"${hint || (advice ? `; ${advice}` : '')}`;
}
