import {Catalog} from './catalog.js';
import {wildcard} from './filter.js';
import type {Hit, Inventories, Inventory} from './types.js';

export function inventoriesFrom(inventories: Record<string, Inventory>): Inventories {
  const keys = Object.keys(inventories);
  const sorted = keys.toSorted().map((key) => new Catalog(key, inventories[key]!));
  // Sphinx merges inventories in the order of their keys, so the last one wins.
  const preferred = sorted.toReversed();
  const among = (key?: string): Catalog[] =>
    key === undefined ? preferred : sorted.filter((catalog) => catalog.key === key);

  function find(kinds: string[], name: string, key?: string): Hit | undefined {
    for (const kind of kinds) {
      for (const way of ['exactly', 'inAnyCase'] as const) {
        for (const catalog of among(key)) {
          const hit = catalog[way](kind, name);
          if (hit) return hit;
        }
      }
    }
    return undefined;
  }

  return {
    files: [],
    keys,
    isLoaded: (key) => Object.hasOwn(inventories, key),
    find,
    findAny: (name, key) => among(key).flatMap((catalog) => catalog.named(name)),
    match({key, ...filter}) {
      const isWanted = wildcard(key || undefined);
      return sorted.flatMap((catalog) => (isWanted(catalog.key) ? catalog.match(filter) : []));
    },
    xref: (key, path, fragment) => among(key)[0]?.xref(path, fragment),
  };
}

export const noInventories: Inventories = inventoriesFrom({});
