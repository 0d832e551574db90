/** What an extension that generates pages is given, and what it gives back. */
import type {Context} from './context.js';

export interface PageText {
  /** From the docs folder, with forward slashes and with its suffix, such as `api/index.md`. */
  path: string;
  text: string;
}

/** One docs folder, before its pages are read. A warning without an origin is about the settings. */
export interface PagesContext extends Pick<Context, 'settings' | 'folder' | 'warn'> {
  /** The site's docs folders, this one among them, without their versions and translations. */
  docsFolders: string[];
  /**
   * The pages that people wrote, and those that earlier extensions generated. Asking reads them all,
   * and has the extension run again after each edit to one. A notebook's text is left empty.
   */
  pages(): PageText[];
  /** While serving, has the extension run again when the file at this absolute path changes. */
  dependOn(file: string): void;
  /** The same for the files that match a glob from `folder`, whether or not they exist yet. */
  watch(folder: string, pattern: string): void;
}
