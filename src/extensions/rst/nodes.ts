/** Nodes that wait for the whole page. None is left once the reader has finished. */
import type {Node} from 'unist';
import type {Inline, Origin} from '../../base/tree/nodes.js';

/** Where a hyperlink target leads: to a URL, or to wherever the target `name` does. */
export type Destination = {url: string} | {name: string};

/** `name_`, or `text__` when there is no `name`. */
export interface RstReference extends Node {
  type: 'rstReference';
  name?: string;
  /** The name is given apart from the text, as in `text <name_>`_. */
  isAlias?: boolean;
  children: Inline[];
  origin: Origin;
}

/** `|name|` */
export interface RstSubstitution extends Node {
  type: 'rstSubstitution';
  name: string;
  children: Inline[];
  origin: Origin;
}

/** `[1]_`, `[#name]_`, `[#]_` or `[*]_` */
export interface RstFootnoteReference extends Node {
  type: 'rstFootnoteReference';
  label: string;
  origin: Origin;
}

/** `__ destination`, which serves the anonymous reference of the same rank. */
export interface RstAnonymousTarget extends Node {
  type: 'rstAnonymousTarget';
  /** Absent when the target is its own place in the page. */
  destination?: Destination;
  origin: Origin;
}

declare module 'mdast' {
  interface PhrasingContentMap {
    rstFootnoteReference: RstFootnoteReference;
    rstReference: RstReference;
    rstSubstitution: RstSubstitution;
  }
  interface RootContentMap {
    rstAnonymousTarget: RstAnonymousTarget;
    rstFootnoteReference: RstFootnoteReference;
    rstReference: RstReference;
    rstSubstitution: RstSubstitution;
  }
  interface HeadingData {
    /** The character under a reStructuredText title, twice if it is also above. */
    adornment?: string;
    /** Set for the titles of one docstring, whose adornments have levels of their own. */
    titleGroup?: number;
  }
}

declare module 'unist' {
  interface Data {
    /** On a reStructuredText role: its content with the backslashes still in it. */
    written?: string;
  }
}
