/** The numbers of sections, figures, tables, listings and equations, in reading order. */
import {isDeepStrictEqual} from 'node:util';
import type {Settings} from '../../base/declarations.js';
import {contentsOf, isGroup, type Branch} from './contents.js';
import type {NavGroup, Navigation, NavItem} from './navigation.js';
import {fillPattern} from './number-text.js';
import type {Numbered, Page} from './types.js';

interface SectionNumber {
  parts: number[];
  /** A section below the last numbered level shows no number, but its figures still take the chapter's. */
  shown: boolean;
}

export class Numbering {
  private readonly sections = new Map<Page, Map<number, SectionNumber>>();
  private readonly numbers = new Map<Page, (string | undefined)[]>();
  private readonly counts = new Map<string, number>();

  constructor(
    private readonly navigation: Navigation,
    private readonly settings: Settings,
  ) {
    const {order, root, top} = navigation;
    if (!root) this.numberChapters(top);
    for (const page of order) this.numberChapters(navigation.groupsOf(page));
    for (const page of order) this.count(page);
  }

  /** A section's number, such as `2.1`. `index` is -1 for the top of a page without a title heading. */
  sectionNumber(page: Page, index: number): string | undefined {
    const number = this.sections.get(page)?.get(index);
    return number?.shown ? number.parts.join('.') : undefined;
  }

  hasSectionNumbers(page: Page): boolean {
    return this.sections.has(page);
  }

  pageNumber(page: Page): string | undefined {
    return this.sectionNumber(page, -1) ?? this.sectionNumber(page, 0);
  }

  /** The number of each of the page's numbered nodes, for those that show one. */
  numbersOf(page: Page): (string | undefined)[] {
    return this.numbers.get(page) ?? [];
  }

  /** The pages that had other numbers in `earlier`. */
  changedSince(earlier: Numbering): Page[] {
    return [...this.numbers.keys()].filter(
      (page) =>
        String(this.numbersOf(page)) !== String(earlier.numbersOf(page)) ||
        !isDeepStrictEqual(this.sections.get(page), earlier.sections.get(page)),
    );
  }

  /** Numbers the pages of each numbered toctree. Each starts again at 1, but the parts of a book count on. */
  private numberChapters(groups: NavGroup[]): void {
    const inBook = {prefix: [], last: 0};
    for (const {numbered, items, fromFile} of groups) {
      if (numbered) this.numberItems(items, fromFile ? inBook : {prefix: [], last: 0}, numbered);
      else for (const item of items) this.numberChapters(item.groups ?? []);
    }
  }

  private numberItems(
    items: NavItem[],
    level: {prefix: number[]; last: number},
    depth: number,
  ): void {
    for (const {page, linkOnly, groups = []} of items) {
      for (const group of groups) this.numberItems(group.items, level, depth);
      if (!page || linkOnly || this.sections.has(page)) continue;
      const numbers = new Map<number, SectionNumber>();
      this.sections.set(page, numbers);
      const visit = (parts: (Branch | NavGroup)[], at: typeof level, left: number): void => {
        for (const part of parts) {
          if (isGroup(part)) {
            this.numberItems(part.items, at, left);
            continue;
          }
          const prefix = left > 0 ? [...at.prefix, ++at.last] : at.prefix;
          numbers.set(part.index, {parts: prefix, shown: left > 0});
          visit(part.below, {prefix, last: 0}, left - 1);
        }
      };
      visit(contentsOf(page, this.navigation, false), level, depth);
    }
  }

  /** As in Sphinx, the pages of a toctree are counted at the place where it stands. */
  private count(page: Page): void {
    if (this.numbers.has(page)) return;
    const numbers: (string | undefined)[] = [];
    this.numbers.set(page, numbers);
    const numbered = page.outline?.numbered ?? [];
    const latest = new Map<string, string | undefined>();
    const countUpTo = (end: number): void => {
      while (numbers.length < end) {
        const one = numbered[numbers.length]!;
        if (!one.part) latest.set(one.counter, this.next(one, page));
        const number = latest.get(one.counter);
        numbers.push(number && number + (one.part ?? ''));
      }
    };
    const visit = ({items}: NavGroup): void => {
      for (const item of items) {
        item.groups?.forEach(visit);
        if (item.page && !item.linkOnly) this.count(item.page);
      }
    };
    for (const group of this.navigation.groupsOf(page)) {
      countUpTo(group.numberedBefore);
      visit(group);
    }
    countUpTo(numbered.length);
  }

  private next(
    {counter, byNumber, number, pattern, section}: Numbered,
    page: Page,
  ): string | undefined {
    if (number !== undefined) return number;
    const {numfig, mathNumfig, mathNumsep, numfigSecnumDepth} = this.settings;
    const isEquation = counter === 'equation';
    if (!numfig && !byNumber && !isEquation) return undefined;
    const perPage = isEquation && !(numfig && mathNumfig);
    const numbers = perPage ? undefined : this.sections.get(page);
    const chapter =
      (numbers?.get(section) ?? numbers?.get(0))?.parts.slice(0, numfigSecnumDepth) ?? [];
    const key = `${counter} ${pattern ?? ''} ${perPage ? page.file : chapter.join('.')}`;
    this.counts.set(key, (this.counts.get(key) ?? 0) + 1);
    const prefix = chapter.length > 0 ? chapter.join('.') + (isEquation ? mathNumsep : '.') : '';
    return fillPattern(pattern ?? '%s', `${prefix}${this.counts.get(key)}`);
  }
}
