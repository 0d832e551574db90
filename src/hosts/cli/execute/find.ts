/** Which pages `execute` is meant for, read with the settings that their build will have. */
import path from 'node:path';
import {Gate} from '../../../base/files/gate.js';
import {findUp, isFile, isInside, repositoryOf} from '../../../base/files/paths.js';
import {readFolder} from '../../../core/site/findings.js';
import type {PageReport} from '../../../core/site/site.js';
import {hasOutputsFolder, pageOf, type Page} from '../../../extensions/execution/index.js';
import {inspectSite} from '../../docusaurus/inspect.js';
import {builtIn} from '../../registry.js';
import {configOf, siteAround} from '../config.js';
import {progress} from '../terminal.js';

/** Loading a site changes the environment, which the pages' code must get as its user set it. */
async function pagesOfSite(siteDir: string): Promise<PageReport[]> {
  const before = {...process.env};
  // No inventory has any bearing on code.
  process.env.DOCUSAURUS_MYST_OFFLINE = '1';
  try {
    return (await inspectSite(siteDir))?.pages ?? [];
  } finally {
    for (const name of Object.keys(process.env))
      if (!(name in before)) Reflect.deleteProperty(process.env, name);
    Object.assign(process.env, before);
  }
}

function pagesOfFolder(root: string): PageReport[] {
  const {site, listing} = readFolder(root, builtIn, (total) => progress('Reading', total));
  site.update([listing]);
  return site.pages();
}

const isDocsFolder = (folder: string): boolean =>
  hasOutputsFolder(folder) ||
  builtIn.settingsFiles.some(({names}) => names.every((name) => isFile(path.join(folder, name))));

/** Where no site says which the docs folders are: the one around `folder`, or those in it, or itself. */
function docsFoldersOf(folder: string): string[] {
  const top = repositoryOf(folder);
  const around = findUp(folder, (one) => isDocsFolder(one) || one === top);
  if (around && isDocsFolder(around)) return [around];
  const names = builtIn.settingsFiles.flatMap((one) => one.names);
  const inner = new Gate([folder])
    .list(`{*,*/*}/{${names.join(',')}}`, folder, ['node_modules/**'])
    .map((name) => path.dirname(path.join(folder, name)))
    .filter(isDocsFolder);
  return inner.length > 0 ? inner : [folder];
}

/** Gives all the pages of the folders concerned, and the paths among them to keep to. */
export async function findPages(given: string[]): Promise<{pages: Page[]; paths: string[]}> {
  const read = new Map<string, PageReport[]>();
  const once = async (
    key: string,
    find: () => PageReport[] | Promise<PageReport[]>,
  ): Promise<PageReport[]> => read.get(key) ?? read.set(key, await find()).get(key)!;
  const here = process.cwd();
  const paths: string[] = [];

  async function addFromSite(one: string, siteDir: string | undefined): Promise<boolean> {
    if (!siteDir) return false;
    const all = await once(`site ${siteDir}`, () => pagesOfSite(siteDir));
    // A site's docs may lie outside its folder. Older versions run only when they are named.
    const chosen = all.filter(({file, folder, isCurrent}) =>
      isInside(one, siteDir) && one !== folder.root ? isCurrent : isInside(one, file),
    );
    paths.push(
      ...chosen.map(({folder: {root}}) => (isInside(root, one) && one !== siteDir ? one : root)),
    );
    return chosen.length > 0;
  }

  for (const one of given.length > 0 ? given : [here]) {
    const folder = isFile(one) ? path.dirname(one) : one;
    const own = configOf(folder) ? folder : siteAround(folder);
    if ((await addFromSite(one, own)) || (await addFromSite(one, siteAround(here)))) continue;
    for (const root of docsFoldersOf(folder))
      await once(`folder ${root}`, () => pagesOfFolder(root));
    paths.push(one);
  }
  const pages = new Map([...read.values()].flat().map((page) => [page.file, pageOf(page)]));
  return {pages: [...pages.values()], paths: [...new Set(paths)]};
}
