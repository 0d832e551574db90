/** The inventories that the `inventories` setting names. */
import path from 'node:path';
import type {Settings} from '../../base/declarations.js';
import type {Gate} from '../../base/files/gate.js';
import {isFile} from '../../base/files/paths.js';
import type {Origin} from '../../base/tree/nodes.js';
import {isExternal} from '../../base/tree/urls.js';
import type {Warn} from '../../base/warnings/types.js';
import {namesFile} from './addresses.js';
import {loadFirst, placesOf} from './load.js';
import {inventoriesFrom} from './lookup.js';
import {publishedAt, seenFrom, staticPlacesOf, type SiteAddress} from './same-site.js';
import type {Inventories, Inventory} from './types.js';

export interface Surroundings {
  /** The folder that relative paths start from. */
  base: string;
  cacheDir?: string;
  /** Without it, a relative base URL stays as it is written. */
  site?: SiteAddress;
  /** The gate that an inventory's files must pass, if any. */
  gateOf?(key: string): Gate | undefined;
  warn: Warn;
  origin: Origin;
}

/** The files to try for an inventory that has only an address. The site's own files come first. */
function placesAt(address: string, {base, site}: Surroundings): string[] {
  const below = (place: string): string[] => placesOf(place, base, !namesFile(address));
  const published = site ? staticPlacesOf(address, site).flatMap(below).filter(isFile) : [];
  return [...published, ...below(address)];
}

/** The base URL that an address gives. That of an inventory's own file gives none, unless the site publishes it. */
function baseUrlAt(address: string, {base, site}: Surroundings): string | undefined {
  if (!site || isExternal(address)) return namesFile(address) ? undefined : address;
  const onDisk = path.resolve(base, address);
  if (!namesFile(address)) return publishedAt(onDisk, site) ?? address;
  return publishedAt(path.dirname(staticPlacesOf(address, site).find(isFile) ?? onDisk), site);
}

/** Loads every configured inventory at once. One that fails gives one warning. */
export async function loadInventories(
  settings: Settings,
  surroundings: Surroundings,
): Promise<Inventories> {
  const {base, cacheDir, site, gateOf, warn, origin} = surroundings;
  const {intersphinxTimeout: timeout, intersphinxCacheLimit: cacheLimit} = settings;
  const sources = Object.entries(settings.inventories).map(([key, value]) => {
    const [address, given] = typeof value === 'string' ? [value, null] : value;
    const locations = [given].flat();
    const places = (locations.length > 0 ? locations : [null]).flatMap((location) =>
      location ? placesOf(location, base, false) : placesAt(address, surroundings),
    );
    const baseUrl = baseUrlAt(address, surroundings);
    return {key, places: [...new Set(places)], options: {baseUrl, timeout, cacheDir, cacheLimit}};
  });
  const outcomes = await Promise.all(
    sources.map((one) => loadFirst(one.places, one.options, gateOf?.(one.key))),
  );
  const loaded = sources.flatMap(({key}, index): [string, Inventory][] => {
    const {inventory, problem} = outcomes[index]!;
    const result = inventory ? '' : '; links to it stay as text';
    if (problem)
      warn('inv_retrieval', `cannot load inventory "${key}": ${problem}${result}`, origin);
    return inventory ? [[key, site ? seenFrom(site, inventory) : inventory]] : [];
  });
  return {
    ...inventoriesFrom(Object.fromEntries(loaded)),
    keys: sources.map(({key}) => key),
    files: sources.flatMap(({places}) => places.filter((place) => path.isAbsolute(place))),
  };
}
