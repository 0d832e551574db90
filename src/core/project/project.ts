/** All the pages of a site, and what each one's references, numbers and toctrees come to. */
import {suggestion} from '../../base/tree/names.js';
import type {Content} from '../../base/tree/nodes.js';
import {collectInto, type Warn, type Warning} from '../../base/warnings/types.js';
import {resolveCitations} from '../../extensions/citations/resolve.js';
import {sameNumbered, sameOrder, sameOutside, sameSections} from './changes.js';
import {Dependents, everyName, type Topic} from './dependents.js';
import {LinkedFolder} from './folder.js';
import {Lookup} from './lookup.js';
import {resolveReference} from './references.js';
import {toctreeNodes} from './toctrees.js';
import type {FolderSource, Page} from './types.js';

const trimmed = (url: string): string => url.replace(/\/$/, '');

/** Each suggestion compares a name with all others, so a site with very many misses gets only so many. */
const mostSuggestions = 500;

export class Project {
  readonly folders: LinkedFolder[];
  readonly dependents = new Dependents();
  /** The BibTeX files that were read, or would be if they existed. */
  readonly files: string[] = [];
  private readonly byFile = new Map<string, Page>();
  private readonly byUrl = new Map<string, Page>();
  private readonly owners = new Map<Page, LinkedFolder>();
  private readonly reachable = new Map<LinkedFolder, LinkedFolder[]>();
  private readonly cited = new Map<Page, Content[][]>();
  /** The faults of toctrees and bibliographies. */
  private readonly faults: Warning[] = [];
  private suggestions = 0;

  constructor(sources: FolderSource[]) {
    const warn = collectInto(this.faults);
    this.folders = sources.map((source) => new LinkedFolder(source, warn));
    for (const folder of this.folders) {
      for (const page of folder.source.pages) {
        this.byFile.set(page.file.normalize(), page);
        this.owners.set(page, folder);
        if (page.url !== undefined && !page.isPartial) this.byUrl.set(trimmed(page.url), page);
      }
      const others = this.folders.filter(
        ({source}) => source.isCurrent && source.instance !== folder.source.instance,
      );
      this.reachable.set(folder, [folder, ...others]);
    }
    for (const folder of this.folders) this.cite(folder, warn);
  }

  /** Those that belong to no one page's references. */
  warnings(): Warning[] {
    return [...this.faults, ...this.folders.flatMap((folder) => folder.duplicates())];
  }

  pageOf(file: string): Page | undefined {
    return this.byFile.get(file.normalize());
  }

  pageAtUrl(url: string): Page | undefined {
    return this.byUrl.get(trimmed(url));
  }

  folderOf(page: Page): LinkedFolder {
    return this.owners.get(page)!;
  }

  /** Where a name is looked for, in order. */
  reachableFrom(folder: LinkedFolder): LinkedFolder[] {
    return this.reachable.get(folder)!;
  }

  /** The nodes for each of the page's citations and bibliographies. */
  citationsOf(page: Page): Content[][] {
    return this.cited.get(page) ?? [];
  }

  suggest(name: string, known: Iterable<string>): string {
    return this.suggestions++ < mostSuggestions ? suggestion(name, known) : '';
  }

  /** All that the page takes from other pages. It needs compiling again when this changes. */
  answersOf(page: Page, warn: Warn): unknown {
    const {outline} = page;
    if (!outline) return undefined;
    const lookup = new Lookup(page, this);
    const {folder} = lookup;
    return [
      outline.references.map((query) => resolveReference(query, lookup, warn)),
      outline.sections.map((_, index) => folder.numbering.sectionNumber(page, index)),
      folder.numbering.numbersOf(page),
      outline.toctrees.map((_, index) => toctreeNodes(index, lookup)),
      this.citationsOf(page),
    ];
  }

  /**
   * Gives a page the content of `edited`, and tells whose answers may have changed. After an edit to the
   * reading order or citations it does nothing, and the project has to be made anew.
   */
  revise(page: Page, edited: Page): Set<Page> | undefined {
    const folder = this.folderOf(page);
    const {toctrees = [], citations = []} = page.outline ?? {};
    // The faults have the lines that the page had.
    const files = new Set([...toctrees, ...citations].map(({origin}) => origin.file));
    if (!sameOrder(page, edited) || this.faults.some(({file}) => files.has(file))) return undefined;
    const isRecounted = !sameNumbered(page, edited);
    // The navigation knows after how many of its figures the pages below a page are counted.
    if (isRecounted && folder.navigation.groupsOf(page).some(({fromFile}) => fromFile))
      return undefined;

    const isRenumbered =
      isRecounted ||
      (folder.numbering.hasSectionNumbers(page) && !sameSections(page.outline, edited.outline));
    const isUnseen = edited.outline && sameOutside(page, edited);
    const {title, settings, readOutline, headingIds, hasComponents} = edited;
    // The navigation knows each toctree by its object.
    const outline = edited.outline && {...edited.outline, toctrees};
    const before = folder.offersOf(page);
    folder.withdraw(page);
    Object.assign(page, {title, settings, outline, readOutline, headingIds, hasComponents});
    folder.enter(page);
    this.suggestions = 0;
    if (isUnseen) return new Set([page]);

    const pages = [page, ...(isRenumbered ? folder.renumber() : [])];
    const offers = [...before, ...pages.flatMap((one) => folder.offersOf(one))];
    const topics: Topic[] = [...pages, ...offers.map(({name}) => name)];
    if (JSON.stringify(before) !== JSON.stringify(folder.offersOf(page))) topics.push(everyName);
    return new Set([...pages, ...this.dependents.of(topics)]);
  }

  private cite({navigation, source}: LinkedFolder, warn: Warn): void {
    const pages = navigation.order.filter(({outline}) => outline?.citations.length);
    const {answers, files} = resolveCitations(
      pages.map(({file, outline}) => ({file, queries: outline!.citations})),
      {
        settings: source.settings,
        root: source.root,
        gate: source.gate,
        warn,
        urlOf: (file) => this.pageOf(file)?.url ?? '',
      },
    );
    this.files.push(...files);
    for (const page of pages)
      this.cited.set(
        page,
        page.outline!.citations.map((query) => answers.get(query) ?? []),
      );
  }
}
