import type {Root} from 'mdast';
import type {Settings} from '../../base/declarations.js';
import type {Warning} from '../../base/warnings/types.js';
import type {Markup, ParseOptions, Surroundings} from '../extension/context.js';
import type {Registry} from '../extension/registry.js';
import type {Syntax} from '../syntax/types.js';

/** What a page is read with, apart from its own text. */
export interface Environment extends Surroundings {
  settings: Settings;
  registry: Registry;
  /** Whether `.md` is CommonMark even when it has MDX's syntax. */
  strictMarkdown?: boolean;
  /** Decides between CommonMark and MDX, whatever the page's suffix and text. */
  format?: 'md' | 'mdx';
  /** Saves a file that exists only in memory, and gives its path. */
  store(bytes: Uint8Array, suffix: string): string;
  /** What other remark plugins add to the syntax. */
  extra?: Syntax[];
}

/** A page whose directives and roles have run. What spans pages is still to be resolved. */
export interface ParsedPage {
  file: string;
  tree: Root;
  frontMatter: Record<string, unknown>;
  /** The settings that the page changes. */
  overrides: Partial<Settings>;
  settings: Settings;
  warnings: Warning[];
  /** What each extension's `collect` gave, by the extension's name. */
  collected: Record<string, unknown>;
  /** The other files that the result depends on, whether they exist or not. */
  dependencies: string[];
  /** The files whose text has become part of it. */
  included: string[];
  /** The optional npm packages that it would use. */
  packages: string[];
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
  /** It is part of a larger passage, as the content of a role is, and so is not reworded by itself. */
  inPassage?: boolean;
  /** How many parses enclose it. */
  nesting: number;
  /** How many nodes enclose it. */
  depth: number;
}
