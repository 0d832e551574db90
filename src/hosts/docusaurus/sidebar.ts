/** `sidebarItemsGenerator`: a sidebar from toctrees, `_toc.yml` or `myst.yml`. */
import path from 'node:path';
import type {SidebarEntry} from '../../core/project/sidebar.js';
import type {DocsFolder} from '../../core/site/folder.js';
import {scriptSafe} from './description.js';
import {fileOf} from './listings.js';
import {fromDocusaurus} from './modules.js';
import {copyOfItem, type SidebarItem} from './sidebar-item.js';
import {sidebarUrl} from './sidebar-url.js';
import {currentSiteState, type State} from './state.js';

/** The part of the docs plugin's argument that we use. */
export interface SidebarArguments {
  item: {dirName: string};
  version: {contentPath: string};
  docs: {id: string; title: string; source: string; frontMatter: {sidebar_label?: string}}[];
  defaultSidebarItemsGenerator(args: never): unknown;
}

export async function generateSidebar(args: SidebarArguments): Promise<SidebarItem[]> {
  const state = currentSiteState();
  if (!state)
    throw new Error('sidebarItemsGenerator needs "docusaurus-myst" in the site\'s plugins.');
  const {site, folders, sidebars} = state;
  const paths = folders.add('docs', args.version.contentPath);
  const facts: unknown[] = [site.folderOf(paths), site.store.revision];
  for (const {id, source, title, frontMatter} of args.docs)
    facts.push(id, source, title, frontMatter.sidebar_label);
  const key = path.join(paths.root, args.item.dirName);
  return (
    sidebars.get(key, facts, () => itemsOf(args, paths, state))?.map(copyOfItem) ??
    ((await args.defaultSidebarItemsGenerator(args as never)) as SidebarItem[])
  );
}

/** Makes the sidebar's items. Gives nothing when there is no toctree to make them from. */
function itemsOf(
  args: SidebarArguments,
  {root, original, cutFrom}: DocsFolder,
  state: State,
): SidebarItem[] | undefined {
  const {item, version} = args;
  const docs = new Map(args.docs.map((doc) => [fileOf(doc.source, state.context.siteDir), doc]));
  const pages = [...docs].map(([file, {title}]) => ({file, title, url: ''}));
  const listing = {instance: root, isCurrent: true, root, original, cutFrom, pages};
  const isWhole = item.dirName === '.';
  const entries = state.site.sidebarOf(
    listing,
    isWhole ? undefined : path.posix.join(item.dirName, 'index'),
  );
  if (!entries) return undefined;
  if (isWhole) state.toctreeSidebars.add(version.contentPath);

  // Docusaurus translates an item by its label, and wants a key for each further use of one.
  const {version: release} = fromDocusaurus<{version: string}>(
    './package.json',
    state.context.siteDir,
  );
  const takesKeys = !/^3\.[0-8]\./.test(release);
  const uses = new Map<string, number>();
  const labelled = (type: string, written: string): {label: string; key?: string} => {
    const label = scriptSafe(written);
    const count = (uses.get(`${type} ${label}`) ?? 0) + 1;
    uses.set(`${type} ${label}`, count);
    return count > 1 && takesKeys ? {label, key: `${label}-${count}`} : {label};
  };

  const toItems = ({page, url, label, repeated, isCaption, below}: SidebarEntry): SidebarItem[] => {
    const doc = page && docs.get(page.file);
    const items = below.flatMap(toItems);
    if (url) return [{type: 'link', href: sidebarUrl(url), ...labelled('link', label ?? url)}];
    if (items.length > 0) {
      const title = label ?? doc?.frontMatter.sidebar_label ?? doc?.title ?? '';
      const own = doc
        ? {link: {type: 'doc' as const, id: doc.id}}
        : isCaption && {collapsed: false};
      return [{type: 'category', ...labelled('category', title), items, ...own}];
    }
    return doc
      ? [{type: repeated ? 'ref' : 'doc', id: doc.id, ...(label && labelled('doc', label))}]
      : [];
  };
  return entries.flatMap(toItems);
}
