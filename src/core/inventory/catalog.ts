/** One inventory, with the indexes that make a lookup cost the same at any size. */
import {normalizeLabel} from '../../base/tree/names.js';
import {decodeUrl, splitFragment} from '../../base/tree/urls.js';
import {publicUrl, urlOf} from './addresses.js';
import {entryTest, partsOf} from './filter.js';
import type {Hit, Inventory, InventoryEntry, InventoryFilter} from './types.js';

type Index = (key: string) => InventoryEntry[];

const kindOf = ({domain, type}: InventoryEntry): string => `${domain}:${type}`;
const isCaseless = (kind: string): boolean => kind === 'std:label' || kind === 'std:term';
const isSlug = (entry: InventoryEntry): boolean => kindOf(entry) === 'myst:slug';

/** Reduces `guide/`, `guide.html` and `/guide/index.html` to one name, since they are one page. */
const pageOf = (location: string): string =>
  splitFragment(location)[0]
    .replace(/^\/|\/$|\.html$/g, '')
    .replace(/(^|\/)index$/, '');

/** Makes an index that is built at its first use, since most sites need only one and many pages none. */
function indexBy(
  entries: InventoryEntry[],
  keyOf: (entry: InventoryEntry) => string | undefined,
): Index {
  let groups: Map<string, InventoryEntry[]> | undefined;
  return (wanted) => {
    if (!groups) {
      groups = new Map();
      for (const entry of entries) {
        const key = keyOf(entry);
        if (key === undefined) continue;
        const group = groups.get(key);
        if (group) group.push(entry);
        else groups.set(key, [entry]);
      }
    }
    return groups.get(wanted) ?? [];
  };
}

export class Catalog {
  private readonly baseUrl: string;
  private readonly byName: Index;
  private readonly byLabel: Index;
  private readonly byPage: Index;
  private readonly byAnchor: Index;

  constructor(
    readonly key: string,
    private readonly inventory: Inventory,
  ) {
    const {entries, baseUrl = ''} = inventory;
    this.baseUrl = publicUrl(baseUrl);
    this.byName = indexBy(entries, ({name}) => name);
    this.byLabel = indexBy(entries, (e) =>
      isCaseless(kindOf(e)) ? normalizeLabel(e.name) : undefined,
    );
    this.byPage = indexBy(entries, (e) => (e.type === 'doc' ? pageOf(e.location) : undefined));
    this.byAnchor = indexBy(entries, ({location}) => splitFragment(location)[1]);
  }

  /** Of two entries with one kind and name, Sphinx keeps the later, but for a module the first. */
  private hits(entries: InventoryEntry[]): Hit[] {
    const {project, version} = this.inventory;
    const hits = new Map<string, Hit>();
    for (const entry of entries) {
      const {name, title} = entry;
      const kind = kindOf(entry);
      const url = urlOf(this.baseUrl, entry.location);
      const id = `${kind} ${name}`;
      if (url === undefined || (kind === 'py:module' && hits.has(id))) continue;
      hits.set(id, {key: this.key, kind, name, url, ...(title && {title}), project, version});
    }
    return [...hits.values()];
  }

  named(name: string): Hit[] {
    return this.hits(this.byName(name));
  }

  exactly(kind: string, name: string): Hit | undefined {
    return this.named(name).find((hit) => hit.kind === kind);
  }

  inAnyCase(kind: string, name: string): Hit | undefined {
    if (!isCaseless(kind)) return undefined;
    return this.hits(this.byLabel(normalizeLabel(name))).find((hit) => hit.kind === kind);
  }

  match(filter: InventoryFilter & {name: string}): Hit[] {
    const parts = partsOf(filter.name);
    const candidates = parts.length === 1 ? this.byName(parts[0]!) : this.inventory.entries;
    return this.hits(candidates.filter(entryTest(filter)));
  }

  xref(path: string, fragment: string | undefined): Hit | undefined {
    const name = decodeUrl(path).replace(/^\/|\/$/g, '');
    const doc = this.byName(name).find(({type}) => type === 'doc') ?? this.byPage(pageOf(name))[0];
    if (!fragment) {
      if (name) return doc && this.hits([doc])[0];
      const title = this.inventory.project || doc?.title;
      return this.hits([{name: this.key, domain: 'std', type: 'doc', location: '', title}])[0];
    }
    const id = decodeUrl(fragment);
    const page = path ? pageOf(doc?.location ?? name) : undefined;
    const fits = (entry: InventoryEntry): boolean =>
      page === undefined ? !isSlug(entry) : pageOf(entry.location) === page;
    for (const candidates of [
      () => this.byName(id),
      () => this.byLabel(normalizeLabel(id)),
      () => this.byName(`${page}#${id}`),
      () => this.byAnchor(id),
    ]) {
      const [hit] = this.hits(candidates().filter(fits));
      if (hit) return hit.kind === 'myst:slug' ? {...hit, name: id} : hit;
    }
    return undefined;
  }
}
