/** One thing that another site can link to. */
export interface InventoryEntry {
  name: string;
  /** Such as `py` or `std`. */
  domain: string;
  /** Such as `class` or `label`. */
  type: string;
  /** The path from the base URL, with any fragment. */
  location: string;
  /** The text to show, when it is not the name. */
  title?: string;
  /** Sphinx's rank in search results; -1 hides the entry there. */
  priority?: number;
}

/** All the names by which other sites can link to a site, as in Sphinx's `objects.inv`. */
export interface Inventory {
  project: string;
  version: string;
  baseUrl?: string;
  entries: InventoryEntry[];
}

export type InventoryFormat = 'inv' | 'json' | 'yaml';

/** Each part may have `*` for any run of characters, and `\*` for a star. */
export interface InventoryFilter {
  domain?: string;
  type?: string;
  name?: string;
}

/** An entry, as found in one of a site's inventories. */
export interface Hit {
  key: string;
  /** The kind of the entry, as `domain:type`. */
  kind: string;
  name: string;
  url: string;
  title?: string;
  project: string;
  version: string;
}

/** The inventories that a site links to. */
export interface Inventories {
  /** The local files that the inventories are read from, whether they exist or not. */
  files: string[];
  /** Every configured key, loaded or not. */
  keys: string[];
  isLoaded(key: string): boolean;
  /** Tries each kind in turn, and gives the first entry with this name. Labels and terms ignore case. */
  find(kinds: string[], name: string, key?: string): Hit | undefined;
  /** The entries of any kind with exactly this name, the one that Sphinx would take first. */
  findAny(name: string, key?: string): Hit[];
  /** What an `inv:` link matches. Every part may have wildcards. */
  match(pattern: InventoryFilter & {key?: string; name: string}): Hit[];
  /** What mystmd's `xref:key/path#fragment` names. */
  xref(key: string, path: string, fragment?: string): Hit | undefined;
}
