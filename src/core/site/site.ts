/** A site's MyST from files to resolved pages, kept up to date as files change. It knows no Docusaurus. */
import fs from 'node:fs';
import {isDeepStrictEqual} from 'node:util';
import {isInside} from '../../base/files/paths.js';
import {isSuppressed, tidyWarnings, withoutDetails} from '../../base/warnings/report.js';
import type {Warning} from '../../base/warnings/types.js';
import type {Surroundings} from '../extension/context.js';
import type {ParsedPage} from '../page/types.js';
import {linkToWholePage} from '../project/excerpt.js';
import type {Project} from '../project/project.js';
import {sidebarOf, type SidebarEntry} from '../project/sidebar.js';
import type {Syntax} from '../syntax/types.js';
import {foldIntoCauses} from './causes.js';
import {openFolder, type DocsFolder, type Host, type OpenFolder} from './folder.js';
import {GeneratedPages} from './generated.js';
import {SiteInventories} from './inventories.js';
import {folderSourceOf, Links, type Sources} from './links.js';
import {retitledIn, type Listing} from './listing.js';
import {optionWarnings} from './options.js';
import {readPage, resolvePage, withOutline} from './pipeline.js';
import {unanswered} from './settings-file.js';
import {withSiteMarkdown, type SiteMarkdownOf} from './site-markdown.js';
import {Store, type StoredPage} from './store.js';

export interface PageReport {
  file: string;
  folder: Surroundings;
  /** Whether it is in the current version of its docs. */
  isCurrent: boolean;
  /** Each key is the name of an extension. */
  collected: Record<string, unknown>;
}

export class Site {
  readonly store: Store;

  private readonly siteMarkdownOf?: SiteMarkdownOf;
  private readonly folders = new Map<string, OpenFolder>();
  private readonly generated = new Map<string, GeneratedPages>();
  private inventories: SiteInventories;
  private links?: Links;
  private listings: Listing[] = [];
  private isStale = false;
  /**
   * Files that the bundler asked for although no doc lists or imports them, such as one that a React
   * page imports.
   */
  private readonly strays = new Map<string, DocsFolder>();

  constructor(
    readonly host: Host,
    {
      keepsTrees = false,
      siteMarkdownOf,
    }: {keepsTrees?: boolean; siteMarkdownOf?: SiteMarkdownOf} = {},
  ) {
    this.siteMarkdownOf = siteMarkdownOf;

    this.store = new Store(host, keepsTrees);
    this.inventories = new SiteInventories(host);
  }

  get project(): Project {
    return this.links!.project;
  }

  get stamps(): ReadonlyMap<string, string> {
    return this.links!.stamps;
  }

  /** The folder that a file's paths start from: a translation's own, or the one that it translates. */
  folderOf({root, original, cutFrom}: DocsFolder, file?: string): OpenFolder {
    if (original && file && !isInside(root, file)) return this.folderOf({root: original, cutFrom});
    if (!this.folders.has(root)) {
      const folder = openFolder({root, original, cutFrom}, this.host);
      this.folders.set(
        root,
        withSiteMarkdown(folder, this.host.options, this.siteMarkdownOf?.(root)),
      );
    }
    return this.folders.get(root)!;
  }

  /** Gives a folder's generated pages, brought up to date. A version keeps those that it was cut with. */
  generate({root, original = root, cutFrom}: DocsFolder): ReadonlyMap<string, string> {
    if (cutFrom) return new Map();
    const pages =
      this.generated.get(original) ??
      new GeneratedPages(this.folderOf({root: original}), this.host);
    this.generated.set(original, pages);
    pages.update();
    return pages.texts;
  }

  /** Runs every extension's `pages` again, after a `reset`. Says whether any page has changed. */
  generateAnew(): boolean {
    const changed = [...this.generated].filter(([root, {texts}]) => {
      this.generated.delete(root);
      return !isDeepStrictEqual(this.generate({root}), texts);
    });
    return changed.length > 0;
  }

  /** Warns of the generated pages that are not among `listed`, the paths that the docs plugin found. */
  checkGenerated({root, original = root}: DocsFolder, listed: string[]): void {
    this.generated.get(original)?.checkListed(new Set(listed));
  }

  /** Forgets what was read from settings files, inventories and bibliographies. */
  reset(): void {
    this.folders.clear();
    this.inventories = new SiteInventories(this.host);
    this.isStale = true;
  }

  private sources(): Sources {
    return {
      host: this.host,
      folderOf: (listing) => this.folderOf(listing),
      read: (file, listing, isPartial) =>
        this.store.get(
          file,
          this.folderOf(listing, file),
          isPartial ? fs.readFileSync(file, 'utf8') : undefined,
        ),
      inventoriesOf: (listing) => this.inventories.of(this.folderOf(listing)),
    };
  }

  /** Brings everything up to date, and gives the pages whose stamps may have changed. */
  async link(listings: Listing[]): Promise<string[]> {
    await this.inventories.load(listings.map((listing) => this.folderOf(listing)));
    return this.update(listings);
  }

  /** Does what `link` does, but loads no inventories, and so need not wait. */
  update(listings: Listing[]): string[] {
    const {links, store} = this;
    const retitled = links && !this.isStale && retitledIn(this.listings, listings);
    const edited = [...store.edited];
    store.edited.clear();
    this.listings = listings;
    if (!retitled) return this.relink();
    const changed = new Set<string>();
    for (const file of new Set([...edited, ...retitled.keys()])) {
      const [linked, stored] = [links.linked.get(file), store.peek(file)!];
      if (!linked || (stored === linked.stored && !retitled.has(file))) continue;
      const touched = links.replace(stored, retitled.get(file));
      if (!touched) return this.relink();
      for (const one of touched) changed.add(one);
    }
    return [...changed];
  }

  /**
   * Brings one file up to date just before it is compiled. `paths` is its folder, in case no listing
   * has it.
   */
  refresh(file: string, raw: string, paths: DocsFolder): {stored: StoredPage; changed: string[]} {
    const linked = this.links!.linked.get(file)?.stored;
    const stored = this.store.get(file, this.folderOf(linked?.folder ?? paths, file), raw);
    if (stored === linked || (!linked && !stored.summary)) return {stored, changed: []};
    if (!linked) this.strays.set(file, paths);
    return {stored, changed: this.links!.replace(stored) ?? this.relink()};
  }

  private relink(): string[] {
    const listed = new Set(this.listings.flatMap(({pages}) => pages.map(({file}) => file)));
    const listings = this.listings.map((listing) => ({...listing, pages: [...listing.pages]}));
    for (const [file, paths] of this.strays) {
      if (listed.has(file) || !fs.existsSync(file)) continue;
      const home = listings.find(({root}) => root === paths.root);
      if (home) home.pages.push({file});
      else listings.push({...paths, instance: paths.root, isCurrent: false, pages: [{file}]});
    }
    this.links = new Links(listings, this.sources());
    this.isStale = false;
    for (const file of this.links.linked.keys()) this.links.audit(file);
    return [...this.links.stamps.keys()];
  }

  /**
   * The sidebar that a folder's toctrees make. Docusaurus asks for it before pages have URLs, and so
   * before the site can be linked. The pages that it reads stay in the store for that.
   */
  sidebarOf(listing: Listing, startName?: string): SidebarEntry[] | undefined {
    return sidebarOf(folderSourceOf(listing, this.sources()), startName);
  }

  /**
   * Gives a page's resolved tree, which the caller may change. With `text`, it gives only that start
   * of the page.
   */
  resolved(stored: StoredPage, {text, extra}: {text?: string; extra?: Syntax[]} = {}): ParsedPage {
    const {file, folder} = stored;
    const {registry, maintainCase} = this.host;
    const read = (): ParsedPage =>
      readPage(file, text ?? stored.text, {...folder.environment, extra}, true);
    const kept = text === undefined && !extra ? stored.read : undefined;
    const page = kept ?? withOutline(read(), registry, maintainCase);
    stored.read = undefined;
    const whole = this.links!.linked.get(file)!.page;
    resolvePage(page, whole, this.project);
    if (text !== undefined && whole.url) linkToWholePage(page.tree, whole.url);
    return page;
  }

  warnings(): Warning[] {
    const folders = this.listings.map((listing) => this.folderOf(listing));
    const shownIn = (list: Warning[], {environment}: OpenFolder): Warning[] =>
      list.filter((warning) => !isSuppressed(warning, environment.settings.suppressWarnings));
    let all = tidyWarnings([
      ...folders.reduce(shownIn, [
        ...this.inventories.warnings,
        ...[...this.generated.values()].flatMap(({warnings}) => warnings),
        ...optionWarnings(this.host.options, this.host.configFile),
      ]),
      ...this.links!.warnings(),
    ]);
    for (const folder of folders) {
      const causes = unanswered(folder.settingsFile?.warnings ?? [], this.host.options);
      // A file in no folder at all is one that a page includes.
      const isForeign = ({file}: Warning): boolean =>
        !isInside(folder.root, file) && folders.some(({root}) => isInside(root, file));
      if (causes.length === 0) continue;
      const own = all.filter((warning) => !isForeign(warning));
      all = [...foldIntoCauses(shownIn(causes, folder), own), ...all.filter(isForeign)];
    }
    return tidyWarnings(all).map(withoutDetails);
  }

  /** Every page of the linked site, partials too, with what the extensions collected from it. */
  pages(): PageReport[] {
    return this.project.folders.flatMap(({source: {pages, isCurrent}}) =>
      pages.map(({file, outline}) => ({
        file,
        folder: this.store.peek(file)!.folder.environment,
        isCurrent,
        collected: outline?.collected ?? {},
      })),
    );
  }

  /** The files besides pages that the whole site is made from, as paths or globs. */
  files(): string[] {
    const folders = this.listings.map((listing) => this.folderOf(listing));
    return [
      ...folders.flatMap(({settingsFile}) => settingsFile?.files ?? []),
      ...this.inventories.files(),
      ...[...this.generated.values()].flatMap(({watched}) => watched),
      ...(this.links?.project.files() ?? []),
    ];
  }
}
