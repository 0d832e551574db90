/** Adds to `docusaurus docs:version`, which copies only the docs folder. */
import path from 'node:path';
import {keepOutsideFiles} from '../../core/site/versions.js';
import {versionsFolderOf} from './content-folders.js';
import type {DocsOptions} from './docs-plugin.js';
import type {State} from './state.js';

export async function cutVersion(
  {context, site}: State,
  name: string,
  docs: DocsOptions,
  copy: () => unknown,
): Promise<void> {
  const {siteDir} = context;
  const cutFrom = path.resolve(siteDir, docs.path);
  site.generate({root: cutFrom});
  await copy();
  const root = path.join(versionsFolderOf(siteDir, docs.id), `version-${name}`);
  keepOutsideFiles({root, cutFrom}, site);
}
