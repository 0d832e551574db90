/** What an extension can add to the linking of pages. */
import type {Root} from 'mdast';
import type {Settings} from '../../base/declarations.js';
import type {Gate} from '../../base/files/gate.js';
import type {Children} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import type {Warn} from '../../base/warnings/types.js';

/** A set of object types and of the roles that link to them, as in Sphinx. */
export interface Domain {
  name: string;
  /** For each role, the types of object that it links to. */
  roles: Record<string, string[]>;
  /** The further types that a full name may match, whatever the role says. */
  otherTypes?(role: string): string[];
  /** Whether a Markdown link or `any` role may name an object by the end of its dotted name. */
  findsBySuffix?: boolean;
  /** A target's priority in the site's inventory, which then lists the domain's aliases too. */
  priorityOf?(target: NamedTarget): number;
  /** The text of a reference that has none of its own. Giving nothing leaves it to the core. */
  textOf?(
    reference: {role: string; written: string},
    target: NamedTarget,
    settings: Settings,
  ): Content | undefined;
}

export interface NamedTarget {
  /** `domain:type`, or `anchor` for a slug or id, which is known only in its page. */
  kind: string;
  name: string;
  id: string;
  title?: string;
  /** An object's signature, as text. */
  signature?: string;
  /** It is a further name of another target, which inventories leave out unless its domain says otherwise. */
  alias?: boolean;
}

/** A MyST page, as one extension's `resolve` sees it. */
export interface PageFacts<Collected> {
  file: string;
  /** Its path in the docs folder, without the suffix. */
  name: string;
  url: string;
  title: string;
  settings: Settings;
  targets: readonly NamedTarget[];
  /** The page's nodes whose types are among the extension's `queries`, in order. */
  queries: readonly Content[];
  /** What the extension's `collect` gave for it. */
  collected?: Collected;
  /**
   * The page with its links, numbers and the answers of other extensions in it. The page may have to be
   * parsed again, so ask only for those that are needed, and copy what you change.
   */
  finishedTree(): Root;
}

/** A docs folder, as one extension's `resolve` sees it. */
export interface FolderFacts<Collected = unknown> {
  root: string;
  gate: Gate;
  settings: Settings;
  /** The pages are in reading order. */
  pages: readonly PageFacts<Collected>[];
  /** The page at a path that is written in the page `from`, with or without its suffix. */
  pageAt(path: string, from: PageFacts<unknown>): PageFacts<Collected> | undefined;
  warn: Warn;
  /** Has the answers worked out again when the file at this absolute path changes. */
  dependOn(file: string): void;
}

/** A page whose references and numbers have been filled in. */
export interface LinkedPage {
  settings: Settings;
  /** The bare number, such as `2.1`, of a node whose subject has a counter. */
  numberOf(node: Content): string | undefined;
}

/** The nodes that take the place of each query. They may have references, which the core resolves. */
export type QueryAnswers = ReadonlyMap<Content, Children>;
