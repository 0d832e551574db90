/** Writes `objects.inv`: one at the site's root, and one at the path of each version of versioned docs. */
import path from 'node:path';
import {isFile, writeAtomically} from '../files/paths.js';
import {writeInventory} from '../inventory/index.js';
import type {Collection} from '../project/collection.js';
import {inventoryEntries} from '../project/inventory.js';
import {hasHashRouter} from './address.js';
import type {SiteListing} from './listings.js';
import type {State} from './state.js';

const asFolder = (url: string): string => url.replace(/\/?$/, '/');

export function writeInventories({context, site}: State, listings: SiteListing[]): void {
  const {baseUrl, outDir, siteConfig} = context;
  const {trailingSlash, title} = siteConfig;
  const parts = listings.map((listing, index) => ({
    listing,
    collection: site.project.collections[index]!,
  }));
  const locate = (base: string) => (url: string) => {
    const address =
      trailingSlash === undefined ? url : trailingSlash ? asFolder(url) : url.replace(/\/$/, '');
    const climb = '../'.repeat(base.slice(baseUrl.length).split('/').length - 1);
    const ofFile = asFolder(address).startsWith(base)
      ? address.slice(base.length)
      : climb + address.slice(baseUrl.length);
    const relative = hasHashRouter(context) ? `${climb}#${address}` : ofFile;
    return relative.replace(/[^\x21-\x7e]+/g, encodeURIComponent);
  };
  const prefixOf = ({source}: Collection): string => path.basename(source.root);

  const write = (base: string, collections: Collection[], name?: string): void => {
    const folder = base.slice(baseUrl.length);
    // The site's own file stays.
    if (site.host.staticFolders?.some((from) => isFile(path.join(from, folder, 'objects.inv'))))
      return;
    const {project, version, release} = collections[0]?.source.settings ?? {};
    const inventory = {
      project: project || title,
      version: name ?? (version || release || ''),
      entries: inventoryEntries(collections, locate(base), prefixOf),
    };
    writeAtomically(path.join(outDir, folder, 'objects.inv'), writeInventory(inventory, 'inv'));
  };

  const versions = parts.filter(({listing}) =>
    listings.some((other) => other !== listing && other.instance === listing.instance),
  );
  const atRoot = versions.filter(({listing}) => asFolder(listing.basePath!) === baseUrl);
  for (const {listing, collection} of versions.filter((part) => !atRoot.includes(part))) {
    write(
      asFolder(listing.basePath!),
      [collection],
      listing.isCurrent ? undefined : listing.versionName,
    );
  }
  const current = parts.filter(
    ({listing}) =>
      listing.isCurrent && !atRoot.some((part) => part.listing.instance === listing.instance),
  );
  write(
    baseUrl,
    [...atRoot, ...current].map(({collection}) => collection),
  );
}
