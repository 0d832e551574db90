/** All the pages of a site, and what each one's references, numbers, toctrees and queries come to. */
import {isDeepStrictEqual} from 'node:util';
import {collectInto, type Warn, type Warning} from '../../base/warnings/types.js';
import {sameNumbered, sameOrder, sameOutside, sameQueries, sameSections} from './changes.js';
import {everyName, type Topic} from './dependents.js';
import {fillInAnswers, referencesIn, type PageAnswers} from './fill-in.js';
import {LinkedFolder} from './folder.js';
import {Lookup} from './lookup.js';
import {numberText} from './number-text.js';
import {queryOf} from './outline.js';
import {answerQueries, type AnsweredQueries} from './queries.js';
import {answerReference, type ReferenceAnswer} from './references.js';
import {SiteIndex} from './site-index.js';
import {toctreeNodes} from './toctrees.js';
import type {FolderSource, Page, ReferenceQuery} from './types.js';

export class Project extends SiteIndex {
  private readonly toctreeFaults: Warning[];
  private readonly answered = new Map<LinkedFolder, AnsweredQueries>();

  constructor(sources: FolderSource[]) {
    const faults: Warning[] = [];
    super(sources.map((source) => new LinkedFolder(source, collectInto(faults))));
    this.toctreeFaults = faults;
    for (const folder of this.folders) this.answered.set(folder, this.answerQueriesOf(folder));
  }

  /** The files besides pages that the answers depend on, whether they exist or not. */
  files(): string[] {
    return [...this.answered.values()].flatMap(({files}) => files);
  }

  /** The warnings that belong to no one page's references. */
  warnings(): Warning[] {
    return [
      ...this.toctreeFaults,
      ...[...this.answered.values()].flatMap(({warnings}) => warnings),
      ...this.folders.flatMap((folder) => folder.duplicates()),
    ];
  }

  /**
   * All that a MyST page takes from other pages. The page needs compiling again when this changes.
   * `references` are given for a tree that has others than the page's outline, as an excerpt does.
   */
  answersOf(
    page: Page,
    warn: Warn,
    references = page.outline!.references,
    queries = this.answered.get(this.folderOf(page))!.byPage.get(page) ?? [],
  ): PageAnswers {
    const {sections, numbered, toctrees} = page.outline!;
    const lookup = new Lookup(page, this);
    const {numbering, source} = lookup.folder;
    const answer = (query: ReferenceQuery): ReferenceAnswer => answerReference(query, lookup, warn);
    const numberAt = (value: string | undefined, index: number): PageAnswers['numbers'][number] =>
      value === undefined
        ? undefined
        : {
            value,
            shown: numberText({...numbered[index]!, value}, page.settings, source.registry.words),
          };
    return {
      references: references.map(answer),
      sections: sections.map((_, index) => numbering.sectionNumber(page, index)),
      numbers: numbering.numbersOf(page).map(numberAt),
      toctrees: toctrees.map((_, index) => toctreeNodes(index, lookup)),
      queries: queries.map((nodes) => ({
        nodes,
        references: referencesIn(nodes).map(queryOf).map(answer),
      })),
    };
  }

  /**
   * Gives a page the content of `edited`, and returns the pages whose answers may have changed. After an
   * edit to the reading order it does nothing and returns nothing, and the project has to be made anew.
   */
  revise(page: Page, edited: Page): Set<Page> | undefined {
    const folder = this.folderOf(page);
    const {toctrees = [], queries = []} = page.outline ?? {};
    // The warnings about its toctrees would keep the lines that the page had before the edit.
    const files = new Set(toctrees.map(({origin}) => origin.file));
    if (!sameOrder(page, edited) || this.toctreeFaults.some(({file}) => files.has(file)))
      return undefined;
    const isRecounted = !sameNumbered(page, edited);
    // The navigation knows after how many of its figures the pages below a page are counted.
    if (isRecounted && folder.navigation.groupsOf(page).some(({fromFile}) => fromFile))
      return undefined;

    const isRenumbered =
      isRecounted ||
      (folder.numbering.hasSectionNumbers(page) && !sameSections(page.outline, edited.outline));
    const isUnseen = edited.outline && sameOutside(page, edited);
    const mayHaveMovedWarnings =
      queries.length > 0 && this.answered.get(folder)!.warnings.length > 0;
    const isAskedAgain = !isUnseen || !sameQueries(page, edited) || mayHaveMovedWarnings;
    const {title, settings, readOutline, readTree, headingIds, hasComponents} = edited;
    // The navigation knows each toctree by its object.
    const outline = edited.outline && {...edited.outline, toctrees};
    const before = folder.offersOf(page);
    folder.withdraw(page);
    Object.assign(page, {
      title,
      settings,
      outline,
      readOutline,
      readTree,
      headingIds,
      hasComponents,
    });
    folder.enter(page);
    this.suggestions = 0;

    const touched = new Set([page]);
    if (!isUnseen) {
      const pages = [page, ...(isRenumbered ? folder.renumber() : [])];
      const offers = [...before, ...pages.flatMap((one) => folder.offersOf(one))];
      const topics: Topic[] = [...pages, ...offers.map(({name}) => name)];
      if (JSON.stringify(before) !== JSON.stringify(folder.offersOf(page))) topics.push(everyName);
      for (const one of [...pages, ...this.dependents.of(topics)]) touched.add(one);
    }
    const stale = [...this.answered].filter(
      ([one, {trees}]) =>
        (one === folder && isAskedAgain) || [...touched].some((other) => trees.has(other)),
    );
    return new Set([...touched, ...stale.flatMap(([one]) => this.answerAgain(one))]);
  }

  private answerQueriesOf(folder: LinkedFolder): AnsweredQueries {
    return answerQueries(folder, (page, queries) => {
      const tree = page.readTree();
      const answers = this.answersOf(page, () => {}, page.outline!.references, queries);
      fillInAnswers(tree, page, answers, folder.source.registry);
      return tree;
    });
  }

  /** Asks the extensions again, and returns the pages whose queries now have other answers. */
  private answerAgain(folder: LinkedFolder): Page[] {
    const earlier = this.answered.get(folder)!.byPage;
    const now = this.answerQueriesOf(folder);
    this.answered.set(folder, now);
    return [...now.byPage].flatMap(([page, nodes]) =>
      isDeepStrictEqual(nodes, earlier.get(page)) ? [] : page,
    );
  }
}
