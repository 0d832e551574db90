/** Adds to `docusaurus docs:version`, which copies only the docs folder. */
import path from 'node:path';
import {keepOutsideFiles} from '../../core/site/versions.js';
import {versionsFolderOf} from './content-folders.js';
import type {DocsOptions} from './docs-plugin.js';
import type {State} from './state.js';

export function completeVersion({context, site}: State, name: string, docs: DocsOptions): void {
  const {siteDir} = context;
  const root = path.join(versionsFolderOf(siteDir, docs.id), `version-${name}`);
  keepOutsideFiles({root, cutFrom: path.resolve(siteDir, docs.path)}, site);
}
