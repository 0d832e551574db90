/** Which works each bibliography lists, and so what each citation shows. */
import type {Settings} from '../../base/declarations.js';
import {pathFrom, stemOf} from '../../base/files/paths.js';
import {element, text} from '../../base/tree/build.js';
import type {Content, Origin} from '../../base/tree/nodes.js';
import {messageOf, type Warn} from '../../base/warnings/types.js';
import type {Entry} from './bibtex.js';
import {cite, type Cited, type Listed} from './cite.js';
import {describe} from './describe.js';
import {compileFilter, type Candidate} from './filter.js';
import {arrange, type Style} from './labels.js';
import {lookUp, missingKey, type Library} from './library.js';
import {idMaker, referenceList} from './list.js';
import type {MystBibliography, MystCitation} from './nodes.js';

export type CitationQuery = MystCitation | MystBibliography;

export interface CitingPage {
  file: string;
  queries: CitationQuery[];
}

export interface Host {
  settings: Settings;
  /** The docs folder. */
  root: string;
  warn: Warn;
  urlOf(file: string): string;
}

/** The options of a `mystBibliography` node. */
export type BibliographyOptions = {
  /** The absolute paths of the files to list from. Without any, entries of all files are listed. */
  files?: string[];
  /** Keys to list whatever the filter says. */
  keys?: string[];
  filter?: string;
  style?: Style;
  list?: 'citation' | 'bullet' | 'enumerated';
  enumtype?: string;
  start?: number | 'continue';
  keyprefix?: string;
  labelprefix?: string;
};

export const optionsOf = (query: MystBibliography): BibliographyOptions => query.options;
const fold = (key: string): string => key.normalize().toLowerCase();

const rankOf = ({work}: Cited): number =>
  (Array.isArray(work) ? undefined : work.rank) ?? Number.MAX_SAFE_INTEGER;

/** sphinxcontrib-bibtex shows each work of a role once, in the order of the bibliographies. */
function inListedOrder(works: (Cited & {key: string})[]): Cited[] {
  const distinct = new Map(works.map((one) => [fold(one.key), one]));
  return [...distinct.values()].sort((a, b) => rankOf(a) - rankOf(b));
}

export class Resolver {
  readonly answers = new Map<CitationQuery, Content[]>();
  /** The names of the pages that cite each key, in the order of first citation. */
  private readonly citing = new Map<string, Set<string>>();
  /** Where each key is listed, by page. */
  private readonly listed = new Map<string, Map<string, Listed>>();
  private nextNumber = 1;
  private nextRank = 0;

  constructor(
    private readonly library: Library,
    private readonly host: Host,
  ) {}

  resolve(pages: CitingPage[]): void {
    for (const {file, queries} of pages) {
      for (const {key} of queries.flatMap((query) => ('keys' in query ? query.keys : []))) {
        const docnames = this.citing.get(fold(key)) ?? new Set();
        this.citing.set(fold(key), docnames.add(this.docnameOf(file)));
      }
    }
    for (const {file, queries} of pages) {
      const idFor = idMaker();
      for (const query of queries.filter((query) => query.type === 'mystBibliography')) {
        this.answers.set(query, this.bibliography(query, file, idFor));
      }
    }
    for (const {file, queries} of pages) {
      for (const query of queries.filter((query) => query.type === 'mystCitation')) {
        const works = query.keys.map((k) => ({...k, work: this.workOf(k.key, file, query.origin)}));
        const shown = query.written ? works : inListedOrder(works);
        this.answers.set(query, cite(shown, query.form, this.host.settings.bibtexReferenceStyle));
      }
    }
  }

  private docnameOf(file: string): string {
    return stemOf(pathFrom(this.host.root, file));
  }

  /** Cited entries in the order of citation, then the others in the order of their files. */
  private select(query: MystBibliography, page: string): Entry[] {
    const {files = [], keys = [], filter, keyprefix = ''} = optionsOf(query);
    const prefix = fold(keyprefix);
    const named = new Set(keys.map((key) => lookUp(this.library, key)));
    for (const key of keys.filter((key) => !lookUp(this.library, key))) {
      this.host.warn('bibliography', missingKey(key, this.library), query.origin);
    }
    const cited = [...this.citing.keys()].filter((key) => key.startsWith(prefix));
    const docname = this.docnameOf(page);
    const candidates = [
      ...new Set([...cited.map((key) => key.slice(prefix.length)), ...this.library.keys()]),
    ].flatMap((key): Candidate[] => {
      const entry = this.library.get(key);
      if (!entry || (files.length > 0 && !files.includes(entry.origin.file))) return [];
      return [{entry, docname, docnames: this.citing.get(prefix + key) ?? new Set()}];
    });
    const passing = (test: (candidate: Candidate) => boolean): Entry[] =>
      candidates.filter((one) => named.has(one.entry) || test(one)).map(({entry}) => entry);
    try {
      if (filter) return passing(compileFilter(filter));
    } catch (error) {
      const message = `the filter "${filter}" cannot be used: ${messageOf(error)}`;
      this.host.warn('bibliography', message, query.origin);
    }
    return passing(({docnames}) => docnames.size > 0);
  }

  private bibliography(query: MystBibliography, page: string, idFor: (key: string) => string) {
    const {style, list, enumtype, start = 1, keyprefix = '', labelprefix = ''} = optionsOf(query);
    const works = arrange(this.select(query, page), style ?? this.host.settings.bibtexDefaultStyle);
    if (list === 'bullet' || list === 'enumerated') {
      const items = works.map(({entry}) => element('li', {}, describe(entry)));
      if (list === 'bullet') return [element('ul', {}, items)];
      const first = start === 'continue' ? this.nextNumber : start;
      this.nextNumber = first + items.length;
      return [element('ol', {start: first, style: enumtype && {listStyleType: enumtype}}, items)];
    }
    const shown = works.map(({entry, label}) => {
      const key = fold(keyprefix + entry.key);
      const id = idFor(key);
      const url = `${this.host.urlOf(page)}#${id}`;
      const work = {entry, id, label: labelprefix + label, url, rank: this.nextRank++};
      this.listed.set(key, (this.listed.get(key) ?? new Map<string, Listed>()).set(page, work));
      return work;
    });
    return referenceList(shown);
  }

  /** A bibliography on the citing page wins over the others. */
  private workOf(key: string, page: string, origin: Origin): Cited['work'] {
    const places = this.listed.get(fold(key));
    if (places) return places.get(page) ?? places.values().next().value!;
    const entry = lookUp(this.library, key);
    const unlisted = `no bibliography lists "${key}"; add a "bibliography" directive to a page`;
    this.host.warn('bibliography', entry ? unlisted : missingKey(key, this.library), origin);
    return entry ? arrange([entry], 'alpha')[0]! : [text(key)];
  }
}
