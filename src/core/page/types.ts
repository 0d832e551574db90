import type {KatexOptions} from 'katex';
import type {Root} from 'mdast';
import type {Gate} from '../../base/files/gate.js';
import type {Settings} from '../../base/settings/core.js';
import type {SettingsFile} from '../../base/settings/project.js';
import type {Warning} from '../../base/warnings/types.js';
import type {Markup, ParseOptions} from '../extension/directives.js';
import type {Registry} from '../extension/registry.js';
import type {Syntax} from '../syntax/types.js';

/** How the site treats its other Markdown pages. A page that becomes MyST is treated no differently. */
export interface SiteMarkdown {
  /** The components that need no import. Absent when the site may supply any. */
  components?: string[];
  /** Present when the site has remark-math. */
  math?: {singleDollar: boolean};
  /** The options of the site's rehype-katex. */
  katex?: KatexOptions;
  /** Whether a rehype plugin of the site typesets maths. */
  typesetsMath?: boolean;
  /** Whether the site has its own labels or ids for footnotes. */
  ownFootnotes?: boolean;
  /** Whether several pages are shown together, as on a blog's list page. */
  listsPages?: boolean;
}

/** What a page is read with, apart from its own text. */
export interface Environment {
  settings: Settings;
  registry: Registry;
  /** The docs folder, where a path that starts with `/` is taken from. */
  root: string;
  /** For a translation, the docs folder that it translates. Files that it lacks are taken from there. */
  original?: string;
  /** For a version of the docs, the docs folder that it is a copy of. */
  cutFrom?: string;
  /** The tool whose settings file the docs folder has. */
  tool?: SettingsFile['tool'];
  /** The way to the files that a page may include, show or offer for download. */
  gate: Gate;
  /** Whether `.md` is CommonMark even when it has MDX's syntax. */
  strictMarkdown?: boolean;
  /** Decides between CommonMark and MDX, whatever the page's suffix and text. */
  format?: 'md' | 'mdx';
  /** Absent for a page that is read by itself, whose images, raw HTML and links to other pages stay as written. */
  site?: {folder: string; staticFolders: string[]};
  siteMarkdown?: SiteMarkdown;
  /** Keeps an image that has no file of its own, and gives the file that it made. */
  store(bytes: Uint8Array, extension: string): string;
  /** What other remark plugins add to the syntax. */
  extra?: Syntax[];
}

export type Format = 'md' | 'mdx' | 'rst' | 'ipynb';

/** A page whose directives and roles have run. What spans pages is still to be resolved. */
export interface ParsedPage {
  tree: Root;
  frontMatter: Record<string, unknown>;
  /** The settings that the page changes. */
  overrides: Partial<Settings>;
  settings: Settings;
  warnings: Warning[];
  /** The other files that the result depends on, whether they exist or not. */
  dependencies: string[];
  /** Whether reading it again may give another result: it has the date, or a site's own directive. */
  volatile: boolean;
}

/** Where some text stands, and how it is read. */
export interface Scope extends Omit<ParseOptions, 'markup' | 'included'> {
  file: string;
  markup: Markup;
  /** With `ifItWorks`, a text that would fail as MDX, in the parser or in React, is CommonMark. */
  mdx: boolean | 'ifItWorks';
  /** The enclosing directives. */
  parents: readonly string[];
  /** The enclosing substitutions. */
  substituting: readonly string[];
  /** The page and the enclosing included files, each with the place and length of its text. */
  including: readonly string[];
  /** How many parses enclose it, and how many nodes. */
  nesting: number;
  depth: number;
  /** The line that all of it counts as standing on, when it is not in the file at all. */
  fixedLine?: number;
}
