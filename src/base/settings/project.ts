import type {Settings} from '../declarations.js';
import type {Warning} from '../warnings/types.js';

/** An entry has one of `file`, `glob` and `url`. A heading without a page has only a `title`. */
export interface TocEntry {
  /** A path from the docs folder, with or without its suffix. */
  file?: string;
  glob?: string;
  url?: string;
  title?: string;
  line?: number;
  groups: TocGroup[];
}

/** The entries of one toctree. */
export interface TocGroup {
  caption?: string;
  /** How many levels get numbers. */
  numbered?: number;
  entries: TocEntry[];
}

/** What the settings file of a docs folder says. */
export interface SettingsFile {
  /** The name of the tool that the file was written for. */
  tool: string;
  /** Every file that was read, the settings file first. */
  files: string[];
  /** The tool's defaults, with the file's own settings on top. */
  settings: Partial<Settings>;
  /** The root page of `_toc.yml` or of `myst.yml`'s table of contents, and the file that has it. */
  toc?: {
    root: TocEntry;
    file: string;
    /** The names of the pages that it lists but keeps out of the sidebar. */
    hidden?: string[];
  };
  /** Patterns, from the docs folder, of files that are not pages. */
  exclude: string[];
  /** Patterns of the only files that are pages, where the tool builds only those that it lists. */
  include?: string[];
  /** The Sphinx extensions that the project names. */
  extensions: string[];
  warnings: Warning[];
}
