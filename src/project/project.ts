/** All the pages of a site, and what each one's references, numbers and toctrees come to. */
import {resolveCitations} from '../citations/index.js';
import {suggestion} from '../tree/names.js';
import type {Content} from '../tree/nodes.js';
import {collectInto, type Warn, type Warning} from '../warnings/types.js';
import {sameNumbered, sameOrder, sameOutside, sameSections} from './changes.js';
import {Collection} from './collection.js';
import {Dependents, everyName, type Topic} from './dependents.js';
import {Lookup} from './lookup.js';
import {resolveReference} from './references.js';
import {toctreeNodes} from './toctrees.js';
import type {CollectionSource, Page} from './types.js';

const trimmed = (url: string): string => url.replace(/\/$/, '');

/** Each suggestion compares a name with all others, so a site with very many misses gets only so many. */
const mostSuggestions = 500;

export class Project {
  readonly collections: Collection[];
  readonly dependents = new Dependents();
  /** The BibTeX files that were read, or would be if they existed. */
  readonly files: string[] = [];
  private readonly byFile = new Map<string, Page>();
  private readonly byUrl = new Map<string, Page>();
  private readonly owners = new Map<Page, Collection>();
  private readonly reachable = new Map<Collection, Collection[]>();
  private readonly cited = new Map<Page, Content[][]>();
  /** The faults of toctrees and bibliographies. */
  private readonly faults: Warning[] = [];
  private suggestions = 0;

  constructor(sources: CollectionSource[]) {
    const warn = collectInto(this.faults);
    this.collections = sources.map((source) => new Collection(source, warn));
    for (const collection of this.collections) {
      for (const page of collection.source.pages) {
        this.byFile.set(page.file.normalize(), page);
        this.owners.set(page, collection);
        if (page.url !== undefined && !page.isPartial) this.byUrl.set(trimmed(page.url), page);
      }
      const others = this.collections.filter(
        ({source}) => source.isCurrent && source.instance !== collection.source.instance,
      );
      this.reachable.set(collection, [collection, ...others]);
    }
    for (const collection of this.collections) this.cite(collection, warn);
  }

  /** Those that belong to no one page's references. */
  warnings(): Warning[] {
    return [...this.faults, ...this.collections.flatMap((collection) => collection.duplicates())];
  }

  pageOf(file: string): Page | undefined {
    return this.byFile.get(file.normalize());
  }

  pageAtUrl(url: string): Page | undefined {
    return this.byUrl.get(trimmed(url));
  }

  collectionOf(page: Page): Collection {
    return this.owners.get(page)!;
  }

  /** Where a name is looked for, in order. */
  reachableFrom(collection: Collection): Collection[] {
    return this.reachable.get(collection)!;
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
    const {collection} = lookup;
    return [
      outline.references.map((query) => resolveReference(query, lookup, warn)),
      outline.sections.map((_, index) => collection.numbering.sectionNumber(page, index)),
      collection.numbering.numbersOf(page),
      outline.toctrees.map((_, index) => toctreeNodes(index, lookup)),
      this.citationsOf(page),
    ];
  }

  /**
   * Gives a page the content of `edited`, and tells whose answers may have changed. After an edit to the
   * reading order or citations it does nothing, and the project has to be made anew.
   */
  revise(page: Page, edited: Page): Set<Page> | undefined {
    const collection = this.collectionOf(page);
    const {toctrees = [], citations = []} = page.outline ?? {};
    // The faults have the lines that the page had.
    const files = new Set([...toctrees, ...citations].map(({origin}) => origin.file));
    if (!sameOrder(page, edited) || this.faults.some(({file}) => files.has(file))) return undefined;
    const isRecounted = !sameNumbered(page, edited);
    // The navigation knows after how many of its figures the pages below a page are counted.
    if (isRecounted && collection.navigation.groupsOf(page).some(({fromFile}) => fromFile))
      return undefined;

    const isRenumbered =
      isRecounted ||
      (collection.numbering.hasSectionNumbers(page) && !sameSections(page.outline, edited.outline));
    const isUnseen = edited.outline && sameOutside(page, edited);
    const {title, settings, readOutline, headingIds, hasComponents} = edited;
    // The navigation knows each toctree by its object.
    const outline = edited.outline && {...edited.outline, toctrees};
    const before = collection.offersOf(page);
    collection.withdraw(page);
    Object.assign(page, {title, settings, outline, readOutline, headingIds, hasComponents});
    collection.enter(page);
    this.suggestions = 0;
    if (isUnseen) return new Set([page]);

    const pages = [page, ...(isRenumbered ? collection.renumber() : [])];
    const offers = [...before, ...pages.flatMap((one) => collection.offersOf(one))];
    const topics: Topic[] = [...pages, ...offers.map(({name}) => name)];
    if (JSON.stringify(before) !== JSON.stringify(collection.offersOf(page)))
      topics.push(everyName);
    return new Set([...pages, ...this.dependents.of(topics)]);
  }

  private cite({navigation, source}: Collection, warn: Warn): void {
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
