import type {Root} from 'mdast';
import type {Settings} from '../../base/declarations.js';
import type {Gate} from '../../base/files/gate.js';
import type {SettingsFile} from '../../base/settings/project.js';
import type {
  Content,
  ContentsEntry,
  MystReference,
  MystToctree,
  Origin,
} from '../../base/tree/nodes.js';
import type {NamedTarget} from '../extension/linking.js';
import type {Registry} from '../extension/registry.js';
import type {Inventories} from '../inventory/index.js';

/** A heading that is not inside another block. */
export interface Section {
  depth: number;
  id: string;
  title: string;
  /** The title with its markup, when it has any. */
  markup?: Content[];
  origin: Origin;
}

export interface Target extends NamedTarget {
  /** The section or the numbered node that it names, by index. */
  section?: number;
  numbered?: number;
  /** Other targets may share its name without a warning, as headings with Docusaurus's `{#id}` do. */
  weak?: boolean;
  /** An id in raw HTML or JSX, which Docusaurus's check of anchors does not know of. */
  unchecked?: boolean;
  /** It is an extra id that only a MyST page gets, such as the one that Sphinx gives a heading. */
  further?: boolean;
  /** Its line in tables of contents, with the index of the section that it stands in. */
  entry?: ContentsEntry & {section: number};
  origin?: Origin;
}

/** Where something stands in its page: in which section, and after how many numbered nodes. */
export interface Placed {
  section: number;
  numberedBefore: number;
}

export interface Numbered {
  counter: string;
  byNumber?: boolean;
  /** The writer's own number. */
  number?: string;
  /** The letter that it adds to the number of the node that it is in. */
  part?: string;
  /** What the count is put into, such as `A.%s`. */
  pattern?: string;
  section: number;
}

/** A reference without its nodes. */
export interface ReferenceQuery extends Omit<
  MystReference,
  'type' | 'children' | 'props' | 'otherwise'
> {
  /** The text of the reference, when that has a placeholder for a number or a name. */
  pattern?: string;
  /** Whether something stands in for it when it has no target. */
  optional?: boolean;
}

/** All that other pages need to know of a page, and all that it asks of them. It is plain JSON. */
export interface Outline {
  sections: Section[];
  targets: Target[];
  numbered: Numbered[];
  toctrees: (MystToctree & Placed)[];
  /** The nodes that an extension answers. */
  queries: Content[];
  /** What each extension's `collect` gave, by the extension's name. */
  collected: Record<string, unknown>;
  references: ReferenceQuery[];
  /** How many levels of the page's headings a toctree may list. */
  tocDepth?: number;
}

/** A page as the project knows it. */
export interface Page {
  file: string;
  /** Its path in its folder, without the suffix: Sphinx's docname. */
  name: string;
  /** A partial has the URL of the first page that imports it, if any does. */
  url?: string;
  title: string;
  settings: Settings;
  /** Absent when the page is not MyST. */
  outline?: Outline;
  /** The outline of any page. One that is not MyST is parsed at the first call. */
  readOutline(): Outline;
  /** A new copy of the indexed tree of a MyST page, which may have to be parsed again for it. */
  readTree(): Root;
  /** For a page that is not MyST: the `{#id}`s that a quick search of its text found. */
  headingIds?: string[];
  /** The partials that it imports. */
  partials: Page[];
  isPartial?: boolean;
  /** Whether it may have ids that only its components know. */
  hasComponents?: boolean;
  unlisted?: boolean;
  orphan?: boolean;
  /** The files that it includes. As in Sphinx, a page among them need be in no toctree. */
  included?: string[];
  /** Whether the project's own tool would not build it. It then shares no labels and gives no warnings. */
  isLeftOut?: boolean;
}

/** Pages that share labels and numbers: one version of a docs instance, a blog, or the site's pages. */
export interface FolderSource {
  /** Names the docs instance. All versions of one instance have the same name. */
  instance: string;
  /** Whether other folders link to this version of it. */
  isCurrent: boolean;
  root: string;
  gate: Gate;
  registry: Registry;
  settings: Settings;
  settingsFile?: SettingsFile;
  inventories: Inventories;
  /** The pages in the order of the sidebar. Pages that are in no toctree are read in this order. */
  pages: Page[];
  /** The names of the draft pages, which this build leaves out. */
  drafts?: ReadonlySet<string>;
  /** Whether the sidebar is made from toctrees, so that a page in none is hard to find. */
  sidebarFromToctrees?: boolean;
}
