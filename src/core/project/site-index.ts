/** Finds the pages of a site by file and by URL, and knows which folders each can link into. */
import {suggestion} from '../../base/tree/names.js';
import {Dependents} from './dependents.js';
import type {LinkedFolder} from './folder.js';
import type {Page} from './types.js';

const trimmed = (url: string): string => url.replace(/\/$/, '');

/** Each suggestion compares a name with all others, so a site with very many misses gets only so many. */
const mostSuggestions = 500;

export class SiteIndex {
  readonly dependents = new Dependents();
  protected suggestions = 0;
  private readonly byFile = new Map<string, Page>();
  private readonly byUrl = new Map<string, Page>();
  private readonly owners = new Map<Page, LinkedFolder>();
  private readonly reachable = new Map<LinkedFolder, LinkedFolder[]>();

  constructor(readonly folders: LinkedFolder[]) {
    for (const folder of folders) {
      for (const page of folder.source.pages) {
        this.byFile.set(page.file.normalize(), page);
        this.owners.set(page, folder);
        if (page.url !== undefined && !page.isPartial) this.byUrl.set(trimmed(page.url), page);
      }
      const others = folders.filter(
        ({source}) => source.isCurrent && source.instance !== folder.source.instance,
      );
      this.reachable.set(folder, [folder, ...others]);
    }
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

  /** The folders in which a name is looked for, in order. */
  reachableFrom(folder: LinkedFolder): LinkedFolder[] {
    return this.reachable.get(folder)!;
  }

  suggest(name: string, known: Iterable<string>): string {
    return this.suggestions++ < mostSuggestions ? suggestion(name, known) : '';
  }
}
