/** The project that a site's pages make at one moment, and what each page gets from it. */
import type {Inventories} from '../inventory/index.js';
import {isFile} from '../files/paths.js';
import {Project} from '../project/project.js';
import type {CollectionSource, Page} from '../project/types.js';
import {isSuppressed} from '../warnings/report.js';
import {collectInto, type Warning} from '../warnings/types.js';
import {outwardHash} from './entry.js';
import type {Folder, FolderPaths, Host} from './folder.js';
import {hashText} from './hash.js';
import {hasComponents, headingIdsOf, nameOf, pageOf, partialsOf, type Listed} from './pages.js';
import type {Stored} from './store.js';

/** One version of a docs instance, a blog, the site's pages, or a bare folder. */
export interface Listing
  extends FolderPaths, Pick<CollectionSource, 'instance' | 'isCurrent' | 'sidebarFromToctrees'> {
  /** In the order of the sidebar. */
  pages: Listed[];
  drafts?: string[];
}

export interface Sources {
  host: Host;
  folderOf(listing: Listing): Folder;
  /** `isPartial` files are not given to us by Docusaurus, and so are read from disk each time. */
  read(file: string, listing: Listing, isPartial: boolean): Stored;
  inventoriesOf(listing: Listing): Inventories;
}

interface Linked {
  page: Page;
  stored: Stored;
  /** For a page that is not MyST: whether another has asked for its headings. */
  parsed?: boolean;
}

export class Links {
  readonly project: Project;
  readonly linked = new Map<string, Linked>();
  /** For each MyST page, a hash of everything that its output depends on. */
  readonly stamps = new Map<string, string>();
  private readonly pageWarnings = new Map<string, Warning[]>();

  constructor(
    readonly listings: Listing[],
    private readonly sources: Sources,
  ) {
    const collections = listings.map((listing) => this.collectionOf(listing));
    // Current versions go first, since a partial that several versions import is compiled only once.
    for (const wanted of [true, false]) {
      for (const [index, {pages, isCurrent}] of collections.entries()) {
        if (isCurrent === wanted)
          for (const page of pages) this.addPartials(page, pages, listings[index]!);
      }
    }
    this.project = new Project(collections);
  }

  private add(listed: Listed, stored: Stored): Page {
    const page = pageOf(listed, stored, this.sources.host, () => (linked.parsed = true));
    const linked: Linked = {page, stored};
    page.isPartial = listed.url === undefined;
    this.linked.set(listed.file, linked);
    return page;
  }

  private collectionOf(listing: Listing): CollectionSource {
    const {root, original = root, instance, isCurrent, sidebarFromToctrees, drafts = []} = listing;
    const {settingsFile, environment} = this.sources.folderOf(listing);
    return {
      instance,
      isCurrent,
      sidebarFromToctrees,
      root: original,
      settings: environment.settings,
      settingsFile,
      inventories: this.sources.inventoriesOf(listing),
      pages: listing.pages.map((listed) =>
        this.add(listed, this.sources.read(listed.file, listing, listed.url === undefined)),
      ),
      drafts: new Set(drafts.flatMap((file) => [nameOf(file, root), nameOf(file, original)])),
    };
  }

  /** `pages` grows as it is walked, so partials get their own partials too. */
  private addPartials(page: Page, pages: Page[], listing: Listing): void {
    for (const file of partialsOf(this.linked.get(page.file)!.stored, this.sources.host).filter(
      isFile,
    )) {
      if (!this.linked.has(file)) {
        const partial = this.add({file}, this.sources.read(file, listing, true));
        Object.assign(partial, {url: page.url, unlisted: page.unlisted});
        pages.push(partial);
      }
      page.partials.push(this.linked.get(file)!.page);
    }
  }

  /** Resolves the references of one page, for its stamp and its warnings. */
  audit(file: string): void {
    const {page, stored} = this.linked.get(file)!;
    const {entry, key} = stored;
    if (!entry) return;
    const warnings = [...stored.warnings, ...entry.warnings];
    const answers = this.project.answersOf(page, collectInto(warnings));
    this.stamps.set(
      file,
      hashText(JSON.stringify([key, entry.dependencies, entry.volatile, page.isPartial, answers])),
    );
    const shown = warnings.filter(
      (warning) => !isSuppressed(warning, page.settings.suppressWarnings),
    );
    if (shown.length > 0) this.pageWarnings.set(file, shown);
    else this.pageWarnings.delete(file);
  }

  /** Takes a page's new text, unless other pages could tell the difference. */
  replace(next: Stored): boolean {
    const linked = this.linked.get(next.file);
    if (!linked || linked.stored.folder.fingerprint !== next.folder.fingerprint) return false;
    const {host} = this.sources;
    const outward = (stored: Stored): string =>
      JSON.stringify([
        stored.entry ? outwardHash(stored.entry) : headingIdsOf(stored),
        partialsOf(stored, host),
        hasComponents(stored),
      ]);
    // The project's own warnings have the lines that the page had.
    const hasWarnings = this.project.warnings.some(({file}) => file === next.file);
    if (linked.parsed || hasWarnings || outward(linked.stored) !== outward(next)) return false;
    if (next.entry)
      linked.page.outline = {...linked.page.outline!, references: next.entry.outline.references};
    else
      linked.page.readOutline = pageOf(
        linked.page,
        next,
        host,
        () => (linked.parsed = true),
      ).readOutline;
    linked.stored = next;
    this.audit(next.file);
    return true;
  }

  warnings(): Warning[] {
    const ofProject = this.project.warnings.filter((warning) => {
      const owner =
        this.project.pageOf(warning.file) ??
        this.project.collections.find(({source}) => warning.file.startsWith(source.root))?.source;
      return !isSuppressed(
        warning,
        owner?.settings.suppressWarnings ?? this.sources.host.options.suppressWarnings ?? [],
      );
    });
    return [...ofProject, ...[...this.pageWarnings.values()].flat()];
  }
}
