/** A docs folder that has no site around it. */
import path from 'node:path';
import type {Registry} from '../extension/registry.js';
import type {Listing} from './listing.js';
import {nameOf} from './pages.js';
import type {Site} from './site.js';

/** What Docusaurus leaves out of a docs folder unless told otherwise. */
const partials = ['**/_*.{md,mdx}', '**/_*/**'];

export const pagesGlob = ({pageSuffixes}: Registry): string => `**/*.{${pageSuffixes.join(',')}}`;

/** The pages that a site would have, each with its path as its URL. */
export function listFolder(root: string, site: Site): Listing {
  const {settingsFile, environment} = site.folderOf({root});
  const ignore = [
    '**/node_modules/**',
    ...(settingsFile ? ['_build/**', ...settingsFile.exclude] : partials),
  ];
  const files = environment.gate.list(pagesGlob(environment.registry), root, ignore);
  const pages = files
    .map((name) => path.join(root, name))
    .map((file) => ({file, url: `/${nameOf(file, root, environment.registry)}`}));
  return {instance: root, isCurrent: true, root, pages};
}
