/** References into other sites' inventories. */
import {suggestion} from '../../base/tree/names.js';
import {splitFragment} from '../../base/tree/urls.js';
import type {WarningDetails, WarningType} from '../../base/warnings/types.js';
import type {Hit, Inventories} from '../inventory/index.js';
import {kindsOf} from './kinds.js';
import {inRefDomains, type Lookup} from './lookup.js';
import type {ReferenceQuery} from './types.js';

export type Complain = (type: WarningType, message: string, details?: WarningDetails) => void;

function search(
  query: ReferenceQuery,
  {folder, domains}: Lookup,
  name: string,
  key: string | undefined,
  allowed: (kind: string) => boolean,
): Hit[] {
  const {inventories} = folder.source;
  if (query.role === 'link' || query.role === 'any') {
    return inventories.findAny(name, key).filter(({kind}) => allowed(kind));
  }
  const kinds = kindsOf(query.role, domains).filter(allowed);
  for (const candidate of new Set([
    name,
    ...(name === query.target ? (query.candidates ?? []) : []),
  ])) {
    const hit = inventories.find(kinds, candidate, key);
    if (hit) return [hit];
  }
  return [];
}

/** Searches as intersphinx does: first the name in any inventory, then `key:name` in the one with that key. */
export function findExternal(query: ReferenceQuery, name: string, lookup: Lookup): Hit[] {
  const {page, folder} = lookup;
  const {inventories} = folder.source;
  if (inventories.keys.length === 0) return [];
  const disabled = query.external ? [] : page.settings.intersphinxDisabledReftypes;
  const inDomains = (kind: string): boolean => query.role !== 'link' || inRefDomains(kind, page);
  const allowed = (kind: string): boolean =>
    inDomains(kind) &&
    !disabled.some((one) => one === '*' || one === kind || one === kind.replace(/:.*/, ':*'));
  const hits = search(
    query,
    lookup,
    name,
    typeof query.external === 'string' ? query.external : undefined,
    allowed,
  );
  const [, key = '', rest = ''] = /^([^:]+):(.+)$/.exec(name) ?? [];
  return hits.length > 0 || !inventories.keys.includes(key)
    ? hits
    : search(query, lookup, rest, key, inDomains);
}

/**
 * Whether an inventory that could have the name failed to load. That was reported, so a miss needs
 * no warning.
 */
export function isUnloaded(inventories: Inventories, key?: string): boolean {
  const keys =
    key && inventories.keys.includes(key)
      ? [key]
      : key && !key.includes('*')
        ? []
        : inventories.keys;
  return keys.some((one) => !inventories.isLoaded(one));
}

export function unknownKey(key: string | undefined, {keys}: Inventories): string {
  if (!key || key.includes('*') || keys.includes(key)) return '';
  return `; there is no inventory "${key}"${suggestion(key, keys)}`;
}

/** Finds the target of `inv:key:domain:type#name`, or of mystmd's `xref:key/path#fragment`. */
export function findByLink(
  {role, target}: ReferenceQuery,
  inventories: Inventories,
  complain: Complain,
): Hit | undefined {
  const [address, name] = splitFragment(target);
  const [key = '', ...parts] = role === 'inv' ? address.split(':') : address.split('/');
  const hits =
    role === 'inv'
      ? inventories.match({
          key,
          domain: parts[0] || undefined,
          type: parts.slice(1).join(':') || undefined,
          name: name ?? '',
        })
      : [inventories.xref(key, parts.join('/'), name) ?? []].flat();
  if (hits.length > 1) {
    const some = hits.slice(0, 3).map((hit) => `${hit.key}:${hit.kind}#${hit.name}`);
    complain(
      'iref_ambiguous',
      `"${role}:${target}" matches ${hits.length} entries: ${some.join(', ')}${hits.length > 3 ? ', …' : ''}`,
    );
  } else if (hits.length === 0 && !isUnloaded(inventories, key)) {
    complain('iref_missing', `nothing matches "${role}:${target}"${unknownKey(key, inventories)}`, {
      missing: {
        kind: 'target',
        name: key ? `${key}:${name ?? parts.join('/')}` : (name ?? ''),
        inventory: key || undefined,
      },
    });
  }
  return hits[0];
}
