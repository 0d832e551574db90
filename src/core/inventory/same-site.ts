/** Inventories whose base URL is relative, or is on the site that is being built. */
import path from 'node:path';
import {isInside, pathFrom} from '../../base/files/paths.js';
import {decodeUrl, isExternal} from '../../base/tree/urls.js';
import type {Inventory} from './types.js';

/** Where the site that is being built will be served. */
export interface SiteAddress {
  /** Such as `https://example.org`. */
  origin: string;
  /** The path of the site's root, with a slash at each end. */
  baseUrl: string;
  /** Whether all pages are one file at the site's root, which may be opened from any folder. */
  isOneFile?: boolean;
  staticFolders: string[];
}

/** As in Docusaurus's own links, a path that starts with `/` is below the base URL. */
function fromRoot(address: string, {baseUrl}: SiteAddress): string {
  const relative = `${address}/`.startsWith(baseUrl) ? address.slice(baseUrl.length) : address;
  return relative.replace(/^\//, '');
}

/** A URL that leads to the same place from every page of the site. */
function urlOnSite(address: string, site: SiteAddress): string {
  if (isExternal(address)) return address;
  const relative = `./${fromRoot(address, site)}`;
  if (site.isOneFile) return relative;
  const {pathname, search, hash} = new URL(relative, `file://${site.baseUrl}`);
  return pathname + search + hash;
}

/** The inventory, with its relative addresses taken from the site's root. */
export function seenFrom(site: SiteAddress, inventory: Inventory): Inventory {
  const {baseUrl, entries} = inventory;
  if (baseUrl) return {...inventory, baseUrl: urlOnSite(baseUrl, site)};
  return {
    ...inventory,
    entries: entries.map((entry) => ({...entry, location: urlOnSite(entry.location, site)})),
  };
}

/** The files or folders that the site would publish at an address. */
export function staticPlacesOf(address: string, site: SiteAddress): string[] {
  const own = address.startsWith(site.origin + site.baseUrl)
    ? address.slice(site.origin.length)
    : address;
  if (isExternal(own)) return [];
  return site.staticFolders.flatMap((folder) => {
    const place = path.join(folder, decodeUrl(fromRoot(own, site)));
    return isInside(folder, place) ? [place] : [];
  });
}

/** The path at which the site publishes a folder, if it does. */
export function publishedAt(
  folder: string,
  {baseUrl, staticFolders}: SiteAddress,
): string | undefined {
  const from = staticFolders.find((one) => isInside(one, folder));
  return from && baseUrl + encodeURI(pathFrom(from, folder));
}
