/** The project that a site's pages make at one moment, and what each page gets from it. */
import {isFile} from '../../base/files/paths.js';
import {isSuppressed} from '../../base/warnings/report.js';
import {collectInto, type Warning} from '../../base/warnings/types.js';
import type {Inventories} from '../inventory/index.js';
import {Project} from '../project/project.js';
import type {FolderSource, Page} from '../project/types.js';
import type {OpenFolder, Host} from './folder.js';
import {hashText} from './hash.js';
import type {ListedPage, Listing} from './listing.js';
import {nameOf, pageOf, partialsOf} from './pages.js';
import type {StoredPage} from './store.js';

export interface Sources {
  host: Host;
  folderOf(listing: Listing): OpenFolder;
  /** Reads a page. Docusaurus does not hand us the text of a partial, so that is read from disk each time. */
  read(file: string, listing: Listing, isPartial: boolean): StoredPage;
  inventoriesOf(listing: Listing): Inventories;
}

interface Linked {
  page: Page;
  listed: ListedPage;
  stored: StoredPage;
}

/** A listed folder with its pages read. `toPage` makes the project's page of each. */
export function folderSourceOf(
  listing: Listing,
  sources: Sources,
  toPage = (listed: ListedPage, stored: StoredPage): Page => pageOf(listed, stored, sources.host),
): FolderSource {
  const {root, original = root, instance, isCurrent, sidebarFromToctrees, drafts = []} = listing;
  const {settingsFile, environment} = sources.folderOf(listing);
  const {gate, registry, settings} = environment;
  return {
    instance,
    isCurrent,
    sidebarFromToctrees,
    root: original,
    gate,
    registry,
    settings,
    settingsFile,
    inventories: sources.inventoriesOf(listing),
    pages: listing.pages.map((listed) =>
      toPage(listed, sources.read(listed.file, listing, listed.url === undefined)),
    ),
    drafts: new Set(
      drafts.flatMap((file) => [root, original].map((from) => nameOf(file, from, registry))),
    ),
  };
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
    const folders = listings.map((listing) =>
      folderSourceOf(listing, sources, (listed, stored) => this.add(listed, stored)),
    );
    // Current versions go first, since a partial that several versions import is compiled only once.
    for (const wanted of [true, false]) {
      for (const [index, {pages, isCurrent}] of folders.entries()) {
        if (isCurrent === wanted)
          for (const page of pages) this.addPartials(page, pages, listings[index]!);
      }
    }
    this.project = new Project(folders);
  }

  private add(listed: ListedPage, stored: StoredPage): Page {
    const page = pageOf(listed, stored, this.sources.host);
    this.linked.set(listed.file, {page, listed, stored});
    return page;
  }

  /**
   * Adds the partials that a page imports to `pages`. The caller is walking that list, so their
   * partials follow.
   */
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
    const {summary, key} = stored;
    if (!summary) return;
    const warnings = [...stored.warnings, ...summary.warnings];
    const answers = this.project.answersOf(page, collectInto(warnings));
    for (const {name, audit} of this.sources.host.registry.extensions) {
      const collected = summary.outline.collected[name];
      if (collected !== undefined) audit?.(collected, collectInto(warnings));
    }
    this.stamps.set(
      file,
      hashText(
        JSON.stringify([key, summary.dependencies, summary.volatile, page.isPartial, answers]),
      ),
    );
    const shown = warnings.filter(
      (warning) => !isSuppressed(warning, page.settings.suppressWarnings),
    );
    if (shown.length > 0 && !page.isLeftOut) this.pageWarnings.set(file, shown);
    else this.pageWarnings.delete(file);
  }

  /**
   * Takes a page's new text or title, and gives the pages that were resolved again. Nothing when the
   * edit reaches too far for that.
   */
  replace(stored: StoredPage, listed?: ListedPage): string[] | undefined {
    const linked = this.linked.get(stored.file);
    if (linked?.stored.folder.fingerprint !== stored.folder.fingerprint) return undefined;
    const {host} = this.sources;
    if (String(partialsOf(linked.stored, host)) !== String(partialsOf(stored, host)))
      return undefined;
    const touched = this.project.revise(linked.page, pageOf(listed ?? linked.listed, stored, host));
    if (!touched) return undefined;
    Object.assign(linked, {stored, listed: listed ?? linked.listed});
    const files = [...touched].map(({file}) => file);
    for (const file of files) this.audit(file);
    return files;
  }

  warnings(): Warning[] {
    const ofProject = this.project.warnings().filter((warning) => {
      const page = this.project.pageOf(warning.file);
      if (page?.isLeftOut) return false;
      const owner =
        page ??
        this.project.folders.find(({source}) => warning.file.startsWith(source.root))?.source;
      return !isSuppressed(
        warning,
        owner?.settings.suppressWarnings ?? this.sources.host.options.suppressWarnings ?? [],
      );
    });
    return [...ofProject, ...[...this.pageWarnings.values()].flat()];
  }
}
