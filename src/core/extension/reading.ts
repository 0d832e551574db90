/** What an extension can add to the reading of one page. */
import type {Root} from 'mdast';
import type {PageState, Settings} from '../../base/declarations.js';
import type {Reading} from '../../base/settings/files/reading.js';
import type {Findings} from '../../base/settings/files/types.js';
import type {Content, Inline, Origin, Source} from '../../base/tree/nodes.js';
import type {Warn} from '../../base/warnings/types.js';
import type {Context, Markup, ParseOptions} from './context.js';

/** A kind of settings file, which marks a docs folder as the project of another tool. */
export interface SettingsFileKind {
  tool: string;
  /** The files that the folder must all have. The first is the one that `read` is given. */
  names: string[];
  /** Other settings files, which win over this one in a folder that has both. */
  unless?: string[];
  read(file: string, reading: Reading): Findings;
}

/** A kind of file, besides Markdown, that is a page. */
export interface Format {
  /** Without the first dot. They match in any case, and the longest wins. */
  suffixes: string[];
  /** Whether its files are notebooks. */
  hasCells?: boolean;
  /** The markup of its text. `myst` by default. */
  markup?: Markup;
  /** Whether a link to such a file offers it for download, when the site does not have it as a page. */
  downloadable?: boolean;
  open(source: Source, warn: Warn): OpenedFile;
}

export interface OpenedFile {
  frontMatter: Record<string, unknown>;
  /** All the Markdown in the file, when it comes in parts that share their link and footnote labels. */
  markdown?: string;
  /** Gives the page's nodes. It is called once the front matter has given the page its settings. */
  read(context: Context): Content[];
}

/**
 * Gives other words for a passage, or nothing to leave it. A passage is the source of one paragraph,
 * heading, table cell, term or title, with its inline markup and its line breaks.
 */
export type Reword = (passage: string, origin: Origin) => string | undefined;

/** The page whose passages are to be reworded, before any of it is parsed. */
export type RewordContext = Pick<Context, 'settings' | 'folder' | 'file' | 'warn' | 'dependOn'>;

/** A markup besides MyST, which gives the same generic nodes for directives and roles. */
export interface MarkupSpec {
  name: Markup;

  /** Makes the parser for all of one page's text in this markup. It passes each block's text to `reword`. */
  createParser(warn: Warn, reword?: Reword): MarkupParser;
}

/** The lines of its nodes count from 1 in each source. */
export interface MarkupParser {
  blocks(source: Source, options?: Pick<ParseOptions, 'ownTitles' | 'fieldLists'>): Content[];
  inline(source: Source): Inline[];
  /**
   * Settles what depends on the whole page, once its directives and roles have run. The core then
   * resolves the links and images that it has added, and the substitutions that it has left.
   */
  finish(root: Root, context: Context): void;
}

/** Where a directive or role is written, for an extension that finds its spec by more than its name. */
export interface Search<Spec> {
  settings: Settings;
  state: PageState;
  markup: Markup;
  /** The spec that some extension has declared under this name. */
  declared(name: string): Spec | undefined;
  /** The spec that this name would mean here. */
  find(name: string): Spec | undefined;
}

/**
 * Functions that replace nodes of a type, as the page is expanded in the order of its text. A node's
 * children have been expanded, and a directive or role has yet to run. Giving nothing keeps the node.
 */
export type Visitors = {
  [Type in Content['type']]?: (
    node: Extract<Content, {type: Type}>,
    context: Context,
  ) => Content[] | undefined;
};

/**
 * When a transform runs. `src/core/page/transform/index.ts` shows the core's own steps between these.
 *
 * - `split`: the top of the page is as it was written, with its `+++` breaks.
 * - `regroup`: siblings may be moved into each other.
 * - `add`: the last stage that may parse text, or add headings and footnotes.
 * - `blocks`: headings and links are settled, and raw HTML is still text.
 * - `text`: all prose is there, before typography.
 * - `end`: the page is finished, and nothing that is added here is worked on.
 */
export type Stage = 'split' | 'regroup' | 'add' | 'blocks' | 'text' | 'end';

/** Steps that change a page's whole tree, once its directives and roles have run. */
export type Transforms = Partial<Record<Stage, (root: Root, context: Context) => void>>;
