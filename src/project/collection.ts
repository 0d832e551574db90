/** The pages that share labels and numbers, and the tables that are made from their outlines. */
import path from 'node:path';
import {toPosix} from '../files/paths.js';
import {normalizeLabel} from '../tree/names.js';
import type {Warn} from '../warnings/types.js';
import {Navigation} from './navigation.js';
import {Numbering} from './numbering.js';
import {TargetTable, type Found} from './targets.js';
import type {CollectionSource, Page, Target} from './types.js';

const nouns: Record<string, string> = {
  'std:label': 'label',
  'std:term': 'term',
  'math:equation': 'equation label',
};

export class Collection {
  readonly targets = new TargetTable();
  readonly byName = new Map<string, Page>();
  readonly navigation: Navigation;
  readonly numbering: Numbering;
  /** The pages that are not MyST, by the `{#id}`s that they may have. */
  private readonly plainIds = new Map<string, Page[]>();

  constructor(
    readonly source: CollectionSource,
    warn: Warn,
  ) {
    // In the order of their paths, so that which of two duplicates wins does not depend on the sidebar.
    for (const page of source.pages.toSorted((a, b) => (a.file < b.file ? -1 : 1))) {
      if (!page.isPartial && !this.byName.has(page.name)) this.byName.set(page.name, page);
      for (const id of page.headingIds ?? []) {
        const key = normalizeLabel(id);
        this.plainIds.set(key, [...(this.plainIds.get(key) ?? []).slice(0, 1), page]);
      }
      for (const target of [...(page.outline?.targets ?? []), ...this.sectionLabels(page)]) {
        if (target.kind !== 'anchor' && (page.url !== undefined || !page.isPartial))
          this.add({page, target}, warn);
      }
    }
    this.navigation = new Navigation(source, this.byName, warn);
    this.numbering = new Numbering(this.navigation, source.settings);
  }

  private add(found: Found, warn: Warn): void {
    const first = this.targets.add(found);
    const {kind, name, origin} = found.target;
    if (!first || !origin) return;
    const {file, line} = first.target.origin ?? {file: first.page.file, line: 1};
    const sameText = file === origin.file && line === origin.line;
    const where = sameText
      ? first.page.name
      : `${toPosix(path.relative(this.source.root, file))}:${line}`;
    warn(
      'duplicate_def',
      `the ${nouns[kind] ?? kind} "${name}" is already defined in ${where}`,
      origin,
    );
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

  /** Headings with this `{#id}` in pages that are not MyST. Two are enough to tell that it is ambiguous. */
  plainHeadings(name: string): Found[] {
    const key = normalizeLabel(name);
    return (this.plainIds.get(key) ?? []).flatMap((page) => {
      const target = page
        .readOutline()
        .targets.find((one) => one.weak && normalizeLabel(one.name) === key);
      return target ? {page, target} : [];
    });
  }
}
