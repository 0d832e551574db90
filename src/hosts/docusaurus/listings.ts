/** The pages of each content plugin, with their URLs, from what `allContentLoaded` is given. */
import path from 'node:path';
import type {LoadedVersion} from '@docusaurus/plugin-content-docs';
import {isRecord} from '../../base/settings/data.js';
import type {ListedPage, Listing} from '../../core/site/listing.js';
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

/** Turns one of Docusaurus's `@site/` paths into an absolute one. */
export const fileOf = (source: string, siteDir: string): string =>
  path.resolve(siteDir, source.replace(/^@site\//, ''));

type SidebarItems = LoadedVersion['sidebars'][string];

function addIds(items: SidebarItems, ids: string[]): void {
  for (const item of items) {
    if (item.type === 'doc') ids.push(item.id);
    if (item.type !== 'category') continue;
    if (item.link?.type === 'doc') ids.push(item.link.id);
    addIds(item.items, ids);
  }
}

const listed = ({source, permalink, title, unlisted}: Metadata, siteDir: string): ListedPage => ({
  file: fileOf(source, siteDir),
  url: permalink,
  title,
  unlisted,
});

function inSidebarOrder({sidebars, docs, contentPath}: LoadedVersion, state: State): ListedPage[] {
  const ids: string[] = [];
  for (const items of Object.values(sidebars)) addIds(items, ids);
  const facts: unknown[] = [...ids];
  for (const {id, source, permalink, title, unlisted} of docs)
    facts.push(id, source, permalink, title, unlisted);
  return state.listed.get(contentPath, facts, () => {
    const ranks = new Map([...new Set(ids)].map((id, rank) => [id, rank]));
    const rankOf = (id: string): number => ranks.get(id) ?? ids.length;
    return docs
      .toSorted((a, b) => rankOf(a.id) - rankOf(b.id) || (a.source < b.source ? -1 : 1))
      .map((doc) => listed(doc, state.context.siteDir));
  });
}

export function listingsOf(
  allContent: Record<string, Record<string, unknown>>,
  state: State,
): SiteListing[] {
  const {siteDir} = state.context;
  const ofDocs = (instance: string, versions: LoadedVersion[]): SiteListing[] => {
    const current =
      versions.find(({versionName}) => versionName === 'current') ??
      versions.find(({isLast}) => isLast);
    return versions.map((version) => {
      const {root, original, cutFrom} = state.folders.add(
        'docs',
        version.contentPath,
        version.contentPathLocalized,
      );
      return {
        instance,
        isCurrent: version === current,
        root,
        original,
        cutFrom,
        basePath: version.path,
        versionName: version.versionName,
        pages: inSidebarOrder(version, state),
        drafts: version.drafts.map(({source}) => fileOf(source, siteDir)).sort(),
        sidebarFromToctrees: state.toctreeSidebars.has(version.contentPath),
      };
    });
  };

  const ofOthers = (instance: string, all: Metadata[]): SiteListing[] => {
    const pages = all
      .filter(({source}) => state.site.host.registry.pageSuffix.test(source))
      .map((page) => listed(page, siteDir));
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
