/** Writes `objects.inv`: one at the site's root, and one at the path of each version of versioned docs. */
import path from 'node:path';
import {isFile, writeAtomically} from '../../base/files/paths.js';
import {writeInventory} from '../../core/inventory/index.js';
import type {LinkedFolder} from '../../core/project/folder.js';
import {inventoryEntries} from '../../core/project/inventory.js';
import {hasHashRouter} from './address.js';
import type {SiteListing} from './listings.js';
import type {State} from './state.js';

const asFolder = (url: string): string => url.replace(/\/?$/, '/');

export function writeInventories({context, site}: State, listings: SiteListing[]): void {
  const {baseUrl, outDir, siteConfig} = context;
  const {trailingSlash, title} = siteConfig;
  const parts = listings.map((listing, index) => ({
    listing,
    folder: site.project.folders[index]!,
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
  const prefixOf = ({source}: LinkedFolder): string => path.basename(source.root);

  const write = (base: string, folders: LinkedFolder[], name?: string): void => {
    const prefix = base.slice(baseUrl.length);
    // The site's own file stays.
    if (site.host.staticFolders?.some((from) => isFile(path.join(from, prefix, 'objects.inv'))))
      return;
    const {project, version, release} = folders[0]?.source.settings ?? {};
    const inventory = {
      project: project || title,
      version: name ?? (version || release || ''),
      entries: inventoryEntries(folders, locate(base), prefixOf),
    };
    writeAtomically(path.join(outDir, prefix, 'objects.inv'), writeInventory(inventory, 'inv'));
  };

  const versions = parts.filter(({listing}) =>
    listings.some((other) => other !== listing && other.instance === listing.instance),
  );
  const atRoot = versions.filter(({listing}) => asFolder(listing.basePath!) === baseUrl);
  for (const {listing, folder} of versions.filter((part) => !atRoot.includes(part))) {
    write(
      asFolder(listing.basePath!),
      [folder],
      listing.isCurrent ? undefined : listing.versionName,
    );
  }
  const current = parts.filter(
    ({listing}) =>
      listing.isCurrent && !atRoot.some((part) => part.listing.instance === listing.instance),
  );
  write(
    baseUrl,
    [...atRoot, ...current].map(({folder}) => folder),
  );
}
