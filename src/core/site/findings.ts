import path from 'node:path';
import {repositoryOf} from '../../base/files/paths.js';
import type {Warning} from '../../base/warnings/types.js';
import type {Registry} from '../extension/registry.js';
import {listFolder} from './bare.js';
import type {Listing} from './listing.js';
import {Site} from './site.js';

/** What `check` finds. */
export interface Findings {
  warnings: Warning[];
  /** The pages that were looked at. */
  files: string[];
}

export const findingsOf = (site: Site, listings: Listing[]): Findings => ({
  warnings: site.warnings(),
  files: listings.flatMap(({pages}) => pages.map(({file}) => file)),
});

export interface Progress {
  /** Advances the progress bar by one file. */
  tick(): void;
  /** Clears the line. Call it before printing anything else. */
  done(): void;
}

/** Reads a docs folder that has no site. Every page counts as MyST, and nothing is written. */
export function readFolder(
  root: string,
  registry: Registry,
  progress?: (total: number) => Progress,
): {site: Site; listing: Listing} {
  // Without a repository, the folder above is the best guess at the project that the docs belong to.
  const folder = repositoryOf(root) ?? path.dirname(root);
  const site = new Site({options: {pages: 'all'}, registry, folder, configFile: root});
  const listing = listFolder(root, site);
  const meter = progress?.(listing.pages.length);
  for (const {file} of listing.pages) {
    site.store.get(file, site.folderOf(listing));
    meter?.tick();
  }
  meter?.done();
  return {site, listing};
}

export async function checkFolder(...given: Parameters<typeof readFolder>): Promise<Findings> {
  const {site, listing} = readFolder(...given);
  await site.link([listing]);
  return findingsOf(site, [listing]);
}
