/** Which pages stand below which: from toctrees, or from `_toc.yml` or `myst.yml`. */
import path from 'node:path';
import picomatch from 'picomatch';
import type {TocEntry, TocGroup} from '../../base/settings/project.js';
import {suggestion} from '../../base/tree/names.js';
import type {MystToctree, Origin} from '../../base/tree/nodes.js';
import {isExternal, runsCode} from '../../base/tree/urls.js';
import type {Warn} from '../../base/warnings/types.js';
import type {FolderSource, Page, Placed} from './types.js';

/** A page, a URL, or only a title with entries below it. */
export interface NavItem {
  page?: Page;
  url?: string;
  title?: string;
  /** A link to a page that does not put the page below this one: `self`, or a circular entry. */
  linkOnly?: boolean;
  groups?: NavGroup[];
  origin: Origin;
}

export interface NavGroup extends Placed {
  caption?: string;
  numbered?: number;
  hidden?: boolean;
  /** Whether it comes from the table of contents file rather than from a toctree. */
  fromFile?: boolean;
  items: NavItem[];
}

export const byPath = (pages: Page[]): Page[] =>
  pages.toSorted((a, b) => (a.file < b.file ? -1 : 1));

/** The pages that Sphinx makes by itself, by the names that a toctree in any folder may give them. */
const generated = new Map([
  ['genindex', 'genindex'],
  ['modindex', 'py-modindex'],
  ['py-modindex', 'py-modindex'],
  ['search', 'search'],
]);

export class Navigation {
  /** Of two files with one name, the one whose path sorts first has it. */
  readonly byName = new Map<string, Page>();
  readonly root?: Page;
  /** The groups at the top of the project. When there is a root page, they are that page's. */
  readonly top: NavGroup[];
  /** Every page, in reading order. */
  readonly order: Page[] = [];
  private readonly groups = new Map<Page, NavGroup[]>();
  private readonly byToctree = new Map<MystToctree, NavGroup>();

  constructor(
    private readonly source: FolderSource,
    private readonly warn: Warn,
  ) {
    const {byName} = this;
    for (const page of byPath(source.pages)) {
      if (!page.isPartial && !byName.has(page.name)) byName.set(page.name, page);
    }
    for (const page of source.pages) {
      const toctrees = page.outline?.toctrees.filter(({entries}) => entries) ?? [];
      if (toctrees.length > 0)
        this.groups.set(
          page,
          toctrees.map((one) => this.fromToctree(one, page)),
        );
    }
    const toc = source.settingsFile?.toc;
    const [first] = toc ? this.fromEntry(toc.root, toc.file, []) : [];
    this.root = toc ? first?.page : byName.get(source.settings.rootDoc);
    this.top = this.root ? this.groupsOf(this.root) : (first?.groups ?? []);
    this.findOrder();
  }

  /** The name of the page that `written` means in the page `from`. */
  pageName(written: string, from: string): string {
    const name = written
      .replaceAll('\\', '/')
      .replace(this.source.registry.pageSuffix, '')
      .normalize();
    // As in Sphinx, `..` stops at the docs folder.
    return path.posix.resolve('/', path.posix.dirname(from), name).slice(1);
  }

  groupsOf(page: Page): NavGroup[] {
    return this.groups.get(page) ?? [];
  }

  groupOf(toctree: MystToctree): NavGroup | undefined {
    return this.byToctree.get(toctree);
  }

  private fromToctree(toctree: MystToctree & Placed, page: Page): NavGroup {
    const {caption, numbered, hidden, section, numberedBefore} = toctree;
    const listed = new Set([page]);
    const items = toctree.entries!.flatMap(({target, title, line}): NavItem[] => {
      const origin = {file: toctree.origin.file, line};
      if (/^(\w[\w+.-]*:)?\/\/|^mailto:/.test(target) && !runsCode(target))
        return [{url: target, title, origin}];
      if (target === 'self') return [{page, title, linkOnly: true, origin}];
      const isPattern = toctree.glob && !title && /[*?[]/.test(target);
      const pages = this.pagesNamed(this.pageName(target, page.name), isPattern, origin);
      const fresh = isPattern ? pages.filter((one) => !listed.has(one)) : pages;
      for (const one of fresh) listed.add(one);
      return fresh.map((one) => ({page: one, title, origin}));
    });
    const group = {
      caption,
      numbered,
      hidden,
      section,
      numberedBefore,
      items: toctree.reversed ? items.reverse() : items,
    };
    this.byToctree.set(toctree, group);
    return group;
  }

  private pagesNamed(name: string, isPattern: boolean | undefined, origin: Origin): Page[] {
    const {byName, source} = this;
    const matches = isPattern
      ? picomatch(name.replace(/(?<=[^/])\*\*|\*\*(?=[^/])/g, '{*,*/**/*}'), {dot: true})
      : undefined;
    const ofSphinx = byName.has(name) ? undefined : generated.get(path.posix.basename(name));
    const names = matches
      ? [...byName.keys()].filter((one) => matches(one)).sort()
      : [ofSphinx ?? name];
    const pages = names.flatMap((one) => byName.get(one) ?? []);
    if (pages.length === 0 && !ofSphinx && !source.drafts?.has(name)) {
      const message = isPattern
        ? `no page matches "${name}"`
        : `there is no page "${name}"${suggestion(name, byName.keys())}`;
      this.warn('toc', message, origin, {missing: {kind: 'page', name}});
    }
    return pages.filter(({unlisted}) => !unlisted);
  }

  private fromEntry(entry: TocEntry, file: string, siblings: TocEntry[]): NavItem[] {
    const {url, title, glob} = entry;
    const origin = {file, line: entry.line ?? 1};
    const groupsIn = (page?: Page): NavGroup[] =>
      entry.groups.map((group) => this.fromGroup(group, file, page));
    if (url) return isExternal(url) && runsCode(url) ? [] : [{url, title, origin}];
    const written = entry.file ?? glob;
    if (written === undefined) return [{title, groups: groupsIn(), origin}];

    const named = new Set(
      glob ? siblings.flatMap((one) => (one.file ? this.pageName(one.file, '') : [])) : [],
    );
    const pages = this.pagesNamed(this.pageName(written, ''), !!glob, origin).filter(
      ({name}) => !named.has(name),
    );
    if (pages.length === 0 && entry.groups.length > 0)
      return [{title: title ?? written, groups: groupsIn(), origin}];
    return pages.map((page) => {
      if (entry.groups.length > 0)
        this.groups.set(page, [...this.groupsOf(page), ...groupsIn(page)]);
      return {page, title, origin};
    });
  }

  /**
   * Makes a group of the table of contents file. It stands where the page has `tableofcontents`, or
   * else at its end.
   */
  private fromGroup({caption, numbered, entries}: TocGroup, file: string, page?: Page): NavGroup {
    const outline = page?.outline;
    const shown = outline?.toctrees.find((toctree) => !toctree.entries);
    const {section, numberedBefore} = shown ?? {
      section: 0,
      numberedBefore: outline?.numbered.length ?? 0,
    };
    const items = entries
      .flatMap((entry) => this.fromEntry(entry, file, entries))
      .filter((item) => !page || item.page !== page);
    return {caption, numbered, hidden: !shown, fromFile: true, section, numberedBefore, items};
  }

  private findOrder(): void {
    const seen = new Set<Page>();
    const open = new Set<Page>();
    const visitGroups = (groups: NavGroup[]): void => {
      for (const item of groups.flatMap(({items}) => items)) {
        if (item.groups) visitGroups(item.groups);
        if (!item.page || item.linkOnly) continue;
        if (open.has(item.page)) {
          item.linkOnly = true;
          this.warn(
            'toc',
            `the toctree is circular: "${item.page.name}" is already above this page`,
            item.origin,
          );
        }
        visit(item.page);
      }
    };
    const visit = (page: Page): void => {
      if (seen.has(page)) return;
      seen.add(page);
      open.add(page);
      this.order.push(page);
      page.partials.forEach(visit);
      visitGroups(this.groupsOf(page));
      open.delete(page);
    };

    if (this.top.length > 0 && this.root) visit(this.root);
    else visitGroups(this.top);
    const listed = new Set(
      [...this.groups.values()].flat().flatMap(({items}) => items.map(({page}) => page)),
    );
    const rest = this.source.pages.filter((page) => !seen.has(page));
    const included = new Set(this.source.pages.flatMap((page) => page.included ?? []));
    const hidden = new Set(this.source.settingsFile?.toc?.hidden);
    for (const page of this.source.sidebarFromToctrees && this.top.length > 0 ? rest : []) {
      if (page.orphan || page.unlisted || page.isPartial) continue;
      if (listed.has(page) || included.has(page.file) || hidden.has(page.name)) continue;
      const message =
        'the page is in no toctree, and so not in the sidebar; list it, or give it "orphan: true"';
      this.warn('toc', message, {file: page.file, line: 1});
    }
    rest.filter((page) => !listed.has(page) && !page.isPartial).forEach(visit);
    rest.forEach(visit);
  }
}
