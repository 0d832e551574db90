/** The works that one page cites, for a list of references on that same page. */
import {nodes} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import {plainText} from '../../base/tree/walk.js';
import type {Entry} from './bibtex.js';
import {authorsOf, type Listed} from './cite.js';
import {bareDoi, doiOf} from './describe.js';
import {distinguishers, sorted} from './labels.js';
import {lookUp, yearOf, type Library} from './library.js';
import {idMaker, referenceList} from './list.js';

export class PageReferences {
  private readonly works = new Map<Entry, Listed & {id: string}>();
  private byDoi?: Map<string, Entry>;

  /** A key may also be the DOI of an entry. */
  constructor(
    keys: string[],
    private readonly library: Library,
  ) {
    const entries = sorted([...new Set(keys.flatMap((key) => this.entryOf(key) ?? []))]);
    const letters = distinguishers(
      entries.map((entry) => plainText(nodes(authorsOf(entry))) + yearOf(entry)),
    );
    const idFor = idMaker();
    for (const [index, entry] of entries.entries()) {
      const id = idFor(entry.key);
      this.works.set(entry, {
        entry,
        id,
        url: `#${id}`,
        label: String(index + 1),
        letter: letters[index],
      });
    }
  }

  private entryOf(key: string): Entry | undefined {
    const entry = lookUp(this.library, key);
    if (entry || !bareDoi(key).startsWith('10.')) return entry;
    this.byDoi ??= new Map(
      [...this.library.values()].map((one) => [doiOf(one).toLowerCase(), one]),
    );
    return this.byDoi.get(bareDoi(key).toLowerCase());
  }

  workOf(key: string): Listed | undefined {
    const entry = this.entryOf(key);
    return entry && this.works.get(entry);
  }

  /** Makes the list of references, sorted by author and without labels. */
  list(): Content[] {
    return referenceList(
      [...this.works.values()].map(({entry, id, letter}) => ({entry, id, letter, keepCase: true})),
    );
  }
}
