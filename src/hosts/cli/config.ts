import fs from 'node:fs';
import path from 'node:path';
import {findUp, isFile} from '../../base/files/paths.js';

/** The names that a site's config may have, in the order that Docusaurus tries them. */
export const configNames = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'].map(
  (suffix) => `docusaurus.config.${suffix}`,
);

export const configOf = (folder: string): string | undefined =>
  configNames.map((name) => path.join(folder, name)).find(isFile);

/** The site at or above a folder, if it has the plugin. */
export function siteAround(folder: string): string | undefined {
  const site = findUp(folder, configOf);
  return site && fs.readFileSync(configOf(site)!, 'utf8').includes('myst') ? site : undefined;
}
