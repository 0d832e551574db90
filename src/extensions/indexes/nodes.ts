/** What pages tell the indexes, and the nodes that stand where an index goes. */
import type {Node} from 'unist';
import type {ModuleFacts} from '../domains/index.js';

/** A target of the page. One with no `kind` is an id that only the page knows. */
export interface Place {
  kind?: string;
  name: string;
}

export interface IndexEntry {
  term: string;
  subterm?: string;
  /** The entry has no link, and sends the reader to the term that its `subterm` names. */
  refers?: 'see' | 'seeAlso';
  /** Its link comes before the term's others, and is shown in bold. */
  isMain?: boolean;
  /** It is a described object, and its `subterm` is the class or module that has it. */
  isObject?: boolean;
  place: Place;
}

export interface Indexed {
  entries: IndexEntry[];
  modules: (ModuleFacts & {name: string})[];
}

export interface MystIndex extends Node {
  type: 'mystIndex';
  of: 'terms' | 'modules';
}

declare module 'mdast' {
  interface BlockContentMap {
    mystIndex: MystIndex;
  }
  interface RootContentMap {
    mystIndex: MystIndex;
  }
}

declare module '../../base/tree/nodes.js' {
  interface MystTarget {
    /** What an `index` directive or role has written for this place. */
    indexEntries?: Omit<IndexEntry, 'place'>[];
  }
}

declare module '../../base/declarations.js' {
  interface PageState {
    /** How many places `index` has marked so far. */
    indexPlaces?: number;
  }
}
