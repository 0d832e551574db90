/** The project's toctrees as one tree of pages, links and captions. */
import {Navigation, type NavGroup, type NavItem} from './navigation.js';
import {Numbering} from './numbering.js';
import type {FolderSource, Page} from './types.js';

export interface SidebarEntry {
  page?: Page;
  url?: string;
  /** The label is absent when the page's own title is to be shown. */
  label?: string;
  /** Whether the page has been listed before. */
  repeated?: boolean;
  isCaption?: boolean;
  below: SidebarEntry[];
}

/**
 * The entries below the page named `startName`, or without one those of the whole folder. Gives nothing
 * when there is no toctree. It needs no URLs, so a host can ask before it has given the pages any.
 */
export function sidebarOf(source: FolderSource, startName?: string): SidebarEntry[] | undefined {
  // The faults of toctrees are reported when the site is linked.
  const navigation = new Navigation(source, () => {});
  const numbering = new Numbering(navigation, source.settings);
  const start = startName === undefined ? navigation.root : navigation.byName.get(startName);
  if (!start && startName !== undefined) return undefined;
  const groups = start ? navigation.groupsOf(start) : navigation.top;
  if (groups.length === 0) return undefined;
  const seen = new Set([start]);

  const fromItem = ({page, url, title, linkOnly, groups: own = []}: NavItem): SidebarEntry => {
    if (!page) return {url, label: title ?? url, below: fromGroups(own)};
    const number = numbering.pageNumber(page);
    const label = number
      ? number + page.settings.htmlSecnumberSuffix + (title ?? page.title)
      : title;
    if (linkOnly || seen.has(page)) return {page, label, repeated: true, below: []};
    seen.add(page);
    return {page, label, below: fromGroups(navigation.groupsOf(page))};
  };
  const fromGroups = (list: NavGroup[]): SidebarEntry[] =>
    list.flatMap(({caption, items}) => {
      const below = items.map(fromItem);
      return caption && below.length > 0 ? {label: caption, isCaption: true, below} : below;
    });

  // `self` in the first page's own toctree says where that page goes, and under what name.
  const self = groups.flatMap(({items}) => items).find(({page}) => page && page === start);
  const first = start ? [{page: start, label: self?.title, below: []}] : [];
  return [
    ...first,
    ...fromGroups(
      groups.map((group) => ({...group, items: group.items.filter((item) => item !== self)})),
    ),
  ];
}
