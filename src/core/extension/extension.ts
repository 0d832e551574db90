/** The seam: all that a feature can add. The members stand in the order in which they come into play. */
import type {Root} from 'mdast';
import type {Settings} from '../../base/declarations.js';
import type {Setting} from '../../base/settings/setting.js';
import type {Content} from '../../base/tree/nodes.js';
import type {Words} from '../../base/tree/words.js';
import type {Warn} from '../../base/warnings/types.js';
import type {Syntax} from '../syntax/types.js';
import type {Context} from './context.js';
import type {DirectiveSpec, RoleSpec} from './directives.js';
import type {Domain, FolderFacts, LinkedPage, QueryAnswers} from './linking.js';
import type {PagesContext, PageText} from './pages.js';
import type {
  Format,
  MarkupSpec,
  Reword,
  RewordContext,
  Search,
  SettingsFileKind,
  Transforms,
  Visitors,
} from './reading.js';
import type {StandIn} from './stand-in.js';

export interface Extension<Collected = unknown> {
  name: string;
  /** The heading of its directives and roles in the manual. */
  title?: string;
  /** The extensions that it builds on. Their steps run before its own, and its names replace theirs. */
  needs?: readonly Extension[];

  settings?: Record<string, Setting>;
  /** Its own types of warning, each with a sentence that says when it is given. */
  warnings?: Record<string, string>;
  words?: Words;
  settingsFiles?: readonly SettingsFileKind[];
  formats?: readonly Format[];
  /** Formats that the settings of a docs folder define. They may take over a suffix, even `md`. */
  formatsFrom?(settings: Settings): Format[];
  markups?: readonly MarkupSpec[];
  domains?: readonly Domain[];

  /** Whether the members from here to `collect` apply to a folder or page. Without it, they always do. */
  enabled?(settings: Settings): boolean;
  /** The pages that it adds to a docs folder. A page that someone has written under the same name wins. */
  pages?(context: PagesContext): PageText[];
  /** Settings that a page has by its format, or elsewhere in its front matter than under `myst`. */
  pageSettings?(frontMatter: Record<string, unknown>, format?: Format): Partial<Settings>;
  /** More syntax for a Markdown text. It should give nothing when the text cannot have any of it. */
  syntax?(text: string): Syntax | undefined;

  /** Gives the function that replaces passages of a page before they are parsed, as a translation does. */
  rewording?(page: RewordContext): Reword | undefined;

  directives?: readonly DirectiveSpec[];
  roles?: readonly RoleSpec[];
  /** Roles that the settings define. */
  rolesFrom?(settings: Settings): RoleSpec[];
  /** These are asked before the declared names. `name` is as it was written. */
  findDirective?(name: string, search: Search<DirectiveSpec>): DirectiveSpec | undefined;
  findRole?(name: string, search: Search<RoleSpec>): RoleSpec | undefined;
  /** For a name that nothing has declared: the warning, if it is one that we know and cannot offer. */
  unsupported?(name: string, what: 'directive' | 'role'): string | undefined;

  visitors?: Visitors;
  transforms?: Transforms;

  /** The types of node that only `resolve` can answer. Such a node is plain JSON, with no children. */
  queries?: readonly Content['type'][];
  /** What the finished page tells the other pages, as plain JSON. It is cached with the page. */
  collect?(root: Root, context: Context): Collected | undefined;
  /** Warns of what may change while the page's files do not. It runs whenever the page is linked. */
  audit?(collected: Collected, warn: Warn): void;
  /** Answers the queries of all the pages of a docs folder. It is called only when there are any. */
  resolve?(folder: FolderFacts<Collected>): QueryAnswers;
  /** Changes the page's tree once it has all its answers. It is too late to warn or to add references. */
  linked?(root: Root, page: LinkedPage): void;

  /** By the name of the component. One that has none becomes a `div` with a class. */
  standIns?: Record<string, StandIn>;
}

declare module './context.js' {
  interface Context {
    /** The extensions that are enabled for the page, for one that lets others add to it. */
    extensions: readonly Extension[];
  }
}

declare module './pages.js' {
  interface PagesContext {
    /** The extensions that are enabled for the folder. */
    extensions: readonly Extension[];
  }
}
