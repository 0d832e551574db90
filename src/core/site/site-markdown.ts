/** Gives a docs folder the Markdown set-up of the site that it is in. */
import type {SiteMarkdown} from '../extension/context.js';
import {isDetected} from '../page/open/format.js';
import type {OpenFolder} from './folder.js';
import {hashOf} from './hash.js';
import type {Options} from './options.js';

/** How the site treats the pages of the docs folder `root`. */
export type SiteMarkdownOf = (root: string) => SiteMarkdown | undefined;

export function withSiteMarkdown(
  folder: OpenFolder,
  options: Options,
  siteMarkdown?: SiteMarkdown,
): OpenFolder {
  if (!siteMarkdown) return folder;
  const environment = {...folder.environment, siteMarkdown};
  if (isDetected(environment)) {
    // Docusaurus draws no rule above a page's footnotes.
    const {footnoteTransition = false} = options;
    environment.settings = {...environment.settings, footnoteTransition};
  }
  return {...folder, environment, fingerprint: hashOf([folder.fingerprint, siteMarkdown])};
}
