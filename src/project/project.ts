/** All the pages of a site, and what each one's references, numbers and toctrees come to. */
import {resolveCitations} from '../citations/index.js';
import {suggestion} from '../tree/names.js';
import type {Content} from '../tree/nodes.js';
import {collectInto, type Warn, type Warning} from '../warnings/types.js';
import {Collection} from './collection.js';
import {Lookup} from './lookup.js';
import {resolveReference} from './references.js';
import {toctreeNodes} from './toctrees.js';
import type {CollectionSource, Page} from './types.js';

const trimmed = (url: string): string => url.replace(/\/$/, '');

/** Each suggestion compares a name with all others, so a site with very many misses gets only so many. */
const mostSuggestions = 500;

export class Project {
  readonly collections: Collection[];
  /** Those that belong to no one page's references: duplicates, toctrees and bibliographies. */
  readonly warnings: Warning[] = [];
  /** The BibTeX files that were read, or would be if they existed. */
  readonly files: string[] = [];
  private readonly byFile = new Map<string, Page>();
  private readonly byUrl = new Map<string, Page>();
  private readonly owners = new Map<Page, Collection>();
  private readonly reachable = new Map<Collection, Collection[]>();
  private readonly cited = new Map<Page, Content[][]>();
  private suggestions = 0;

  constructor(sources: CollectionSource[]) {
    const warn = collectInto(this.warnings);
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
      outline.toctrees.map((_, index) => toctreeNodes(page, index, collection)),
      this.citationsOf(page),
    ];
  }

  private cite({navigation, source}: Collection, warn: Warn): void {
    const pages = navigation.order.filter(({outline}) => outline?.citations.length);
    const {answers, files} = resolveCitations(
      pages.map(({file, outline}) => ({file, queries: outline!.citations})),
      {
        settings: source.settings,
        root: source.root,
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
