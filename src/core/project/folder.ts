/** The pages that share labels and numbers, and the tables that are made from their outlines. */
import {pathFrom} from '../../base/files/paths.js';
import {normalizeLabel} from '../../base/tree/names.js';
import type {Warn, Warning} from '../../base/warnings/types.js';
import {byPath, Navigation} from './navigation.js';
import {Numbering} from './numbering.js';
import {TargetTable, type Found} from './targets.js';
import type {FolderSource, Page, Target} from './types.js';

const nouns: Record<string, string> = {
  'std:label': 'label',
  'std:term': 'term',
  'math:equation': 'equation label',
};

export class LinkedFolder {
  readonly targets = new TargetTable();
  readonly byName: ReadonlyMap<string, Page>;
  readonly navigation: Navigation;
  numbering: Numbering;
  private readonly entered = new Map<Page, Found[]>();
  /** The pages that are not MyST, by the `{#id}`s that they may have, in the order of their paths. */
  private readonly plainIds = new Map<string, Page[]>();

  constructor(
    readonly source: FolderSource,
    warn: Warn,
  ) {
    for (const page of byPath(source.pages)) this.enter(page);
    this.navigation = new Navigation(source, warn);
    this.byName = this.navigation.byName;
    this.numbering = new Numbering(this.navigation, source.settings);
  }

  /** Puts the page's targets in the tables. */
  enter(page: Page): void {
    for (const key of new Set(page.headingIds?.map(normalizeLabel))) {
      const pages = this.plainIds.get(key) ?? [];
      pages.splice(pages.findLastIndex(({file}) => file < page.file) + 1, 0, page);
      this.plainIds.set(key, pages);
    }
    const sharesTargets = !page.isLeftOut && (page.url !== undefined || !page.isPartial);
    const shared = [...(page.outline?.targets ?? []), ...this.sectionLabels(page)]
      .filter(({kind}) => kind !== 'anchor' && sharesTargets)
      .map((target) => ({page, target}));
    for (const found of shared) this.targets.add(found);
    this.entered.set(page, shared);
  }

  /** Takes the page's targets out of the tables. */
  withdraw(page: Page): void {
    for (const key of new Set(page.headingIds?.map(normalizeLabel))) {
      const pages = this.plainIds.get(key)!;
      pages.splice(pages.indexOf(page), 1);
    }
    for (const found of this.entered.get(page)!) this.targets.remove(found);
  }

  /** Counts again, and gives the pages whose numbers have changed. */
  renumber(): Page[] {
    const earlier = this.numbering;
    this.numbering = new Numbering(this.navigation, this.source.settings);
    return this.numbering.changedSince(earlier);
  }

  /** The targets that other pages can find in this one. */
  offersOf(page: Page): Pick<Target, 'kind' | 'name'>[] {
    return [
      ...this.entered.get(page)!.map(({target: {kind, name}}) => ({kind, name})),
      ...(page.headingIds ?? []).map((name) => ({kind: 'std:label', name})),
    ];
  }

  duplicates(): Warning[] {
    return [...this.targets.duplicates()].flatMap(([{page, target}, first]) => {
      const {kind, name, origin} = target;
      if (!origin) return [];
      const {file, line} = first.target.origin ?? {file: first.page.file, line: 1};
      const where =
        file === origin.file && line === origin.line
          ? first.page.name
          : `${pathFrom(this.source.root, file)}:${line}`;
      const message = `the ${nouns[kind] ?? kind} "${name}" is already defined in ${where}`;
      const isSectionLabel = !page.outline?.targets.includes(target);
      const details = isSectionLabel && {sphinxType: `autosectionlabel.${page.name}`};
      return {type: 'duplicate_def', message, file: origin.file, line: origin.line, ...details};
    });
  }

  private sectionLabels({name, outline}: Page): Target[] {
    const {autosectionlabel, autosectionlabelMaxdepth, autosectionlabelPrefixDocument} =
      this.source.settings;
    if (!autosectionlabel || !outline) return [];
    return outline.sections.flatMap(({depth, id, title, origin}, section) => {
      if (depth > (autosectionlabelMaxdepth || Infinity)) return [];
      const written = title.replace(/[‘’]/g, "'").replace(/[“”]/g, '"');
      const label = autosectionlabelPrefixDocument ? `${name}:${written}` : written;
      const isExplicit = outline.targets.some(
        (one) => one.section === section && normalizeLabel(one.name) === normalizeLabel(label),
      );
      return isExplicit ? [] : {kind: 'std:label', name: label, id, title, section, origin};
    });
  }

  /**
   * Finds headings with this `{#id}` in pages that are not MyST. Two are enough to show that it is
   * ambiguous.
   */
  plainHeadings(name: string): Found[] {
    const key = normalizeLabel(name);
    return (this.plainIds.get(key) ?? []).slice(0, 2).flatMap((page) => {
      const target = page
        .readOutline()
        .targets.find((one) => one.weak && normalizeLabel(one.name) === key);
      return target ? {page, target} : [];
    });
  }
}
