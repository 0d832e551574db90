/** What a site offers to other sites' intersphinx. */
import {normalizeLabel} from '../../base/tree/names.js';
import type {InventoryEntry} from '../inventory/index.js';
import type {LinkedFolder} from './folder.js';
import {splitRole} from './kinds.js';
import type {Page} from './types.js';

/**
 * Lists what other sites can link to. `locate` turns a page's URL into a path from the inventory's
 * folder. Of two entries with one name, the first stays.
 */
export function inventoryEntries(
  folders: LinkedFolder[],
  locate: (url: string) => string,
  prefixOf: (folder: LinkedFolder) => string,
): InventoryEntry[] {
  const entries = new Map<string, InventoryEntry>();
  const add = (
    kind: string,
    name: string,
    page: Page,
    id: string | undefined,
    title?: string,
    priority = /^(std:(doc|label|term)|math:)/.test(kind) ? -1 : 1,
  ): void => {
    if (page.url === undefined || page.unlisted || entries.has(`${kind} ${name}`)) return;
    const [domain = '', ...type] = kind.split(':');
    const location = locate(page.url) + (id ? `#${id.replace(/[\s%#]/g, encodeURIComponent)}` : '');
    entries.set(`${kind} ${name}`, {name, domain, type: type.join(':'), location, title, priority});
  };

  for (const folder of folders) {
    for (const page of folder.byName.values()) {
      const name = entries.has(`std:doc ${page.name}`)
        ? `${prefixOf(folder)}/${page.name}`
        : page.name;
      add('std:doc', name, page, undefined, page.title);
    }
    for (const {page, target} of folder.targets.values()) {
      const {kind, name, id, title, alias} = target;
      const priority = splitRole(kind, folder.source.registry.domains)[0]?.priorityOf?.(target);
      if (alias && priority === undefined) continue;
      if (kind === 'std:label') add(kind, normalizeLabel(name), page, id, title);
      else add(kind, name, page, id, undefined, priority);
    }
  }
  return [...entries.values()];
}
