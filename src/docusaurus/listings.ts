/** The pages of each content plugin, with their URLs, from what `allContentLoaded` is given. */
import path from 'node:path';
import type {LoadedVersion} from '@docusaurus/plugin-content-docs';
import {pageSuffix} from '../files/paths.js';
import {isRecord} from '../settings/kinds.js';
import type {Listing} from '../site/links.js';
import type {Listed} from '../site/pages.js';
import type {State} from './state.js';

interface Metadata {
  source: string;
  permalink: string;
  title?: string;
  unlisted?: boolean;
}

export interface SiteListing extends Listing {
  /** For a version of the docs: the path that its URLs start with. */
  basePath?: string;
  versionName?: string;
}

const filesBySite = new Map<string, Map<string, string>>();

/** `source` starts with `@site/`. Remembered, since this runs for every page at every edit. */
export function fileOf(source: string, siteDir: string): string {
  if (!filesBySite.has(siteDir)) filesBySite.set(siteDir, new Map());
  const files = filesBySite.get(siteDir)!;
  if (!files.has(source)) files.set(source, path.resolve(siteDir, source.replace(/^@site\//, '')));
  return files.get(source)!;
}

type SidebarItems = LoadedVersion['sidebars'][string];

function idsIn(items: SidebarItems, ids: Set<string>): void {
  for (const item of items) {
    if (item.type === 'doc') ids.add(item.id);
    if (item.type !== 'category') continue;
    if (item.link?.type === 'doc') ids.add(item.link.id);
    idsIn(item.items, ids);
  }
}

function inSidebarOrder({sidebars, docs}: LoadedVersion): Metadata[] {
  const ids = new Set<string>();
  for (const items of Object.values(sidebars)) idsIn(items, ids);
  const byId = new Map(docs.map((doc) => [doc.id, doc]));
  const rest = docs.filter(({id}) => !ids.has(id)).sort((a, b) => (a.source < b.source ? -1 : 1));
  return [...[...ids].flatMap((id) => byId.get(id) ?? []), ...rest];
}

export function listingsOf(
  allContent: Record<string, Record<string, unknown>>,
  state: State,
): SiteListing[] {
  const {siteDir} = state.context;
  const listed = ({source, permalink, title, unlisted}: Metadata): Listed => ({
    file: fileOf(source, siteDir),
    url: permalink,
    title,
    unlisted,
  });

  const ofDocs = (instance: string, versions: LoadedVersion[]): SiteListing[] => {
    const current =
      versions.find(({versionName}) => versionName === 'current') ??
      versions.find(({isLast}) => isLast);
    return versions.map((version) => {
      const {root, original} = state.folders.add(
        'docs',
        version.contentPath,
        version.contentPathLocalized,
      );
      return {
        instance,
        isCurrent: version === current,
        root,
        original,
        basePath: version.path,
        versionName: version.versionName,
        pages: inSidebarOrder(version).map(listed),
        drafts: version.drafts.map(({source}) => fileOf(source, siteDir)).sort(),
        sidebarFromToctrees: state.toctreeSidebars.has(version.contentPath),
      };
    });
  };

  const ofOthers = (instance: string, all: Metadata[]): SiteListing[] => {
    const pages = all.filter(({source}) => pageSuffix.test(source)).map(listed);
    if (!pages[0]) return [];
    const {root, original} = state.folders.of(pages[0].file);
    return [{instance, isCurrent: true, root, original, pages}];
  };

  const found = Object.entries(allContent).flatMap(([name, instances]) =>
    Object.entries(instances).flatMap(([id, content]) => {
      const instance = `${name}/${id}`;
      if (isRecord(content) && Array.isArray(content.loadedVersions))
        return ofDocs(instance, content.loadedVersions);
      if (isRecord(content) && Array.isArray(content.blogPosts)) {
        // Oldest first, so that a new post changes no other's numbers.
        return ofOthers(
          instance,
          (content.blogPosts as {metadata: Metadata}[]).map(({metadata}) => metadata).reverse(),
        );
      }
      if (!name.endsWith('content-pages') || !Array.isArray(content)) return [];
      return ofOthers(
        instance,
        (content as Metadata[]).toSorted((a, b) => (a.source < b.source ? -1 : 1)),
      );
    }),
  );
  return [...found.filter(({basePath}) => basePath), ...found.filter(({basePath}) => !basePath)];
}
