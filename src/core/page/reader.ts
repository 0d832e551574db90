/** What the steps that read a page share. They call back through it for text that they find in the page. */
import type {Definition} from 'mdast';
import type {PageState, Settings} from '../../base/declarations.js';
import type {SyntaxExtension} from '../../base/settings/myst-parser.js';
import type {Content, Inline, Origin, Source} from '../../base/tree/nodes.js';
import type {Warn} from '../../base/warnings/types.js';
import type {Markup, ParseOptions} from '../extension/context.js';
import type {EnabledExtensions} from '../extension/enabled.js';
import type {MarkupParser, Reword} from '../extension/reading.js';
import type {PageFiles} from './resources/files.js';
import type {Environment, Scope} from './types.js';

export interface Reader {
  readonly file: string;
  readonly frontMatter: Record<string, unknown>;
  readonly environment: Environment;
  readonly settings: Settings;
  readonly extensions: EnabledExtensions;
  readonly warn: Warn;
  readonly files: PageFiles;
  readonly state: PageState;
  /** Whether the page is strict CommonMark or GitHub Markdown. */
  readonly strict: boolean;
  /** The page's link definitions, by their labels. */
  readonly definitions: Map<string, Definition>;
  /** The scope of each node that a later step still has to finish, such as a link reference. */
  readonly scopes: Map<Content, Scope>;
  /** The names that the page has imported or exported so far. */
  readonly bindings: string[];
  /** How many substitutions have been made, and how many characters they gave. */
  readonly substituted: {count: number; size: number};
  /** The parser of each markup besides MyST that the page has used. */
  readonly parsers: Map<Markup, MarkupParser>;
  /** The optional packages that the page has asked for, and whether it has had a warning of each. */
  readonly packages: Map<string, 'asked' | 'reported'>;
  /** Absent unless an extension has other words for the page's text. */
  readonly reword?: Reword;
  volatile: boolean;
  countsWords: boolean;
  /** Whether any text that was parsed has what may be a bare URL. */
  mayHaveUrls: boolean;

  uses(syntax: SyntaxExtension): boolean;
  originOf(node: Content, scope?: Scope): Origin;
  /** Gives generic nodes, with the lines of the file. */
  parse(source: Source, scope: Scope, inline: boolean): Content[];
  /** As `blocks`, for a text that may not be markup at all. Faults in its syntax are not reported. */
  guessedBlocks(source: Source, outer: Scope): Content[];
  /** These parse a text and expand it. */
  blocks(source: Source, outer: Scope, options?: ParseOptions): Content[];
  inline(source: Source, outer: Scope, options?: ParseOptions): Inline[];
}

/** Where in a page something is being made. */
export interface Place {
  reader: Reader;
  scope: Scope;
  origin: Origin;
}
