/** A docs folder that has no site around it. */
import path from 'node:path';
import {pagesGlob} from './folder.js';
import {isOurs} from './generated-mark.js';
import type {Listing} from './listing.js';
import {nameOf} from './pages.js';
import type {Site} from './site.js';

/** What Docusaurus leaves out of a docs folder unless told otherwise. */
const partials = ['**/_*.{md,mdx}', '**/_*/**'];

/** The pages that a site would have, each with its path as its URL. */
export function listFolder(root: string, site: Site): Listing {
  const {settingsFile, environment, builds} = site.folderOf({root});
  const ignore = [
    '**/node_modules/**',
    ...(settingsFile ? ['_build/**', ...settingsFile.exclude] : partials),
  ];
  const generated = site.generate({root});
  for (const [name, text] of generated)
    site.store.get(path.join(root, name), site.folderOf({root}), text);
  // An earlier build may have left generated pages that would now be removed.
  const isStale = (name: string): boolean =>
    generated.size > 0 &&
    isOurs({path: name, text: environment.gate.bytes(path.join(root, name)).toString()});
  const written = environment.gate
    .list(pagesGlob(environment.registry), root, ignore)
    .filter((name) => builds(name) && !generated.has(name) && !isStale(name));
  const pages = [...written, ...generated.keys()]
    .sort()
    .map((name) => path.join(root, name))
    .map((file) => ({file, url: `/${nameOf(file, root, environment.registry)}`}));
  return {instance: root, isCurrent: true, root, pages};
}
