/** The page, as a directive, role or step of an extension sees it. */
import type {KatexOptions} from 'katex';
import type * as build from '../../base/tree/build.js';
import type {PageState, Settings} from '../../base/declarations.js';
import type {Gate} from '../../base/files/gate.js';
import type {
  Asset,
  Content,
  Inline,
  MathNumbering,
  MystReference,
  Origin,
  Props,
  Source,
} from '../../base/tree/nodes.js';
import type {WarningType} from '../../base/warnings/types.js';

/** `myst`, or the name of a markup that an extension adds, such as `rst`. */
export type Markup = string;

export interface ParseOptions {
  /** By default, the markup of the enclosing text. */
  markup?: Markup;
  /** Reads `:name: value` lines as field lists, whatever syntax the page has switched on. */
  fieldLists?: boolean;
  /** Reads Markdown as strict CommonMark or GitHub Markdown, without MyST. */
  strict?: 'commonmark' | 'gfm';
  /** Where the text is included, so that a file that includes itself is stopped. */
  included?: Origin;
  /** The line that all of the text counts as standing on. It is for text that is not in its file. */
  fixedLine?: number;
  /** Puts the text's titles below the current section, whatever underlines the page gives its own. */
  ownTitles?: boolean;
  /** Levels to add to each heading. */
  headingOffset?: number;
  /** Takes image paths from the file of the text rather than from the page. */
  relativeImages?: boolean;
  /** Takes links that start with this from the file of the text rather than from the page. */
  relativeDocs?: string;
}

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

/** The docs folder that a page is in, and the site around it. */
export interface Surroundings {
  /** The docs folder, where a path that starts with `/` is taken from. */
  root: string;
  /** For a translation, the docs folder that it translates. Files that it lacks are taken from there. */
  original?: string;
  /** For a version of the docs, the docs folder that it is a copy of. */
  cutFrom?: string;
  /** Whether the folder has a settings file, which means that its writers knew nothing of Docusaurus. */
  hasSettingsFile?: boolean;
  /** The way to the files that a page may include, show or offer for download. */
  gate: Gate;
  /** Absent for a page that is read by itself, whose images, raw HTML and links to other pages stay as written. */
  site?: {folder: string; staticFolders: string[]};
  siteMarkdown?: SiteMarkdown;
}

/** An npm package that the site has installed. Paths are from the package's folder. */
export interface InstalledPackage {
  version: string;
  /** Its absolute path, for loading its code. */
  folder: string;
  /** The files that match a glob. */
  list(pattern: string): string[];
  /** Publishes a file. The files of one package keep their layout. */
  asset(path: string): Asset;
}

export type ReferenceDetails = Pick<MystReference, 'role' | 'target'> &
  Partial<
    Pick<MystReference, 'explicit' | 'candidates' | 'suffix' | 'external' | 'props' | 'otherwise'>
  >;

type Builders = Pick<
  typeof build,
  'code' | 'component' | 'element' | 'inlineCode' | 'number' | 'paragraph' | 'subject' | 'target'
>;

export interface Context extends Builders {
  settings: Settings;
  /** Where the directive or role stands, which may be in an included file. */
  origin: Origin;
  /** The file of the page itself. */
  file: string;
  folder: Surroundings;
  /** Whether the page stands among plain Docusaurus pages, and so may have been one. */
  isDetected: boolean;
  markup: Markup;
  /** The names of the enclosing directives, outermost first. */
  parents: readonly string[];
  /** An extension may set `orphan` here, for a page that need not be in a toctree. */
  frontMatter: Record<string, unknown>;
  state: PageState;
  /** The same context at another place, such as a cell of a notebook. */
  at(origin: Origin): Context;
  warn(type: WarningType, message: string, origin?: Origin): void;
  /** Reads more text as blocks. A plain string counts as standing at `origin`. */
  parseBlocks(text: string | Source, options?: ParseOptions): Content[];
  parseInline(text: string | Source, options?: ParseOptions): Inline[];
  /** Translates words that are shown without being parsed, such as a toctree's caption. Parsing does it by itself. */
  reword(text: string, origin?: Origin): string;
  /**
   * The text of a file, by its path from the page, or from the docs folder when it starts with `/`.
   * The page is rebuilt when the file changes. Warns and gives nothing when it cannot be read.
   */
  readFile(path: string, encoding?: string): Source | undefined;
  /**
   * Has the page rebuilt when the file at this absolute path changes, appears or goes. A path that
   * ends with a separator is a folder, which changes when a file is added to it or removed.
   */
  dependOn(file: string): void;
  /** Saves a picture or other file that exists only in memory, and gives the `file` for an asset. */
  store(bytes: Uint8Array, suffix: string): string;
  /**
   * The optional packages with these names, or nothing unless all are installed. With `neededBy`, such
   * as "a Vega chart", the page then gets one warning that names the command to run.
   */
  findPackages(names: string[], neededBy?: string): InstalledPackage[] | undefined;
  /** What `[children](url)` gives: a reference, a download or an external link. */
  link(url: string, children?: build.Children, props?: Props): Inline;
  image(url: string, props?: Props): Inline;
  download(path: string, children?: build.Children): Inline;
  /**
   * Makes a link to a target. `children` is its text, which without `explicit` shows only if the
   * target has no title.
   */
  reference(details: ReferenceDetails, children?: build.Children): Inline;
  /** A formula. One that is displayed and has a label is numbered. */
  math(tex: string, details?: MathNumbering & {display?: boolean}): Content[];
}
