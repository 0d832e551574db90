import type {Inventory, InventoryEntry, InventoryFilter} from './types.js';

/** The literal parts of a pattern, between its wildcards. */
export const partsOf = (pattern: string): string[] =>
  pattern.split(/(?<!\\)\*/).map((part) => part.replaceAll('\\*', '*'));

/** Matches myst-parser's wildcards. A regular expression would be slow for a pattern with many stars. */
export function wildcard(pattern = '*'): (text: string) => boolean {
  const [first = '', ...middle] = partsOf(pattern);
  const last = middle.pop();
  if (last === undefined) return (text) => text === first;
  return (text) => {
    if (!text.startsWith(first) || !text.endsWith(last)) return false;
    let end = first.length;
    for (const part of middle) {
      const at = text.indexOf(part, end);
      if (at < 0) return false;
      end = at + part.length;
    }
    return end <= text.length - last.length;
  };
}

export function entryTest(filter: InventoryFilter): (entry: InventoryEntry) => boolean {
  const domain = wildcard(filter.domain || undefined);
  const type = wildcard(filter.type || undefined);
  const name = wildcard(filter.name);
  return (entry) => name(entry.name) && domain(entry.domain) && type(entry.type);
}

/** The inventory with only the entries that match. */
export function filterInventory(inventory: Inventory, filter: InventoryFilter): Inventory {
  return {...inventory, entries: inventory.entries.filter(entryTest(filter))};
}
