/** Which pages a site has, and at what URLs. */
import type {FolderSource} from '../project/types.js';
import type {DocsFolder} from './folder.js';

/** What Docusaurus, or a listing of a folder, knows of a page. */
export interface ListedPage {
  file: string;
  url?: string;
  title?: string;
  unlisted?: boolean;
}

/**
 * The pages of one folder: a version of a docs instance, a blog, the site's pages, or a folder with
 * no site.
 */
export interface Listing
  extends DocsFolder, Pick<FolderSource, 'instance' | 'isCurrent' | 'sidebarFromToctrees'> {
  /** The pages are in the order of the sidebar. */
  pages: ListedPage[];
  drafts?: string[];
}

/** Compares two listings, and gives the pages whose titles differ. Gives nothing when anything else differs. */
export function retitledIn(
  before: Listing[],
  after: Listing[],
): Map<string, ListedPage> | undefined {
  const summary = (listings: Listing[]): string =>
    JSON.stringify(listings.map((listing) => ({...listing, pages: listing.pages.length})));
  if (summary(before) !== summary(after)) return undefined;
  const retitled = new Map<string, ListedPage>();
  const isSame = after.every(
    ({pages}, at) =>
      pages === before[at]!.pages ||
      pages.every((page, index) => {
        const {file, url, title, unlisted} = before[at]!.pages[index]!;
        if (title !== page.title) retitled.set(file, page);
        return file === page.file && url === page.url && unlisted === page.unlisted;
      }),
  );
  return isSame ? retitled : undefined;
}
