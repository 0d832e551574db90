/** The project's toctrees as one tree of pages, links and captions. */
import type {LinkedFolder} from './folder.js';
import type {NavGroup, NavItem} from './navigation.js';
import type {Page} from './types.js';

export interface SidebarEntry {
  page?: Page;
  url?: string;
  /** Absent when it is the page's own title. */
  label?: string;
  /** Whether the page has been listed before. */
  repeated?: boolean;
  isCaption?: boolean;
  below: SidebarEntry[];
}

/** Nothing when `start`, or without it the project, has no toctree. */
export function sidebarOf(
  {navigation, numbering}: LinkedFolder,
  start = navigation.root,
): SidebarEntry[] | undefined {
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
