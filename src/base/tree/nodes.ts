/** The nodes that we add to mdast, from the generic ones of the syntax to those that are rendered. */
import type {PhrasingContent, RootContent} from 'mdast';
import type {} from 'mdast-util-directive';
import type {} from 'mdast-util-mdx';
import type {Literal, Node} from 'unist';

export type Content = RootContent;
export type Inline = PhrasingContent;

/** A place in a file. The path is absolute and lines count from 1. */
export interface Origin {
  file: string;
  line: number;
}

/** Text, with the place of its first line. */
export interface Source extends Origin {
  value: string;
  /** The line of the file for each of its lines, where they do not simply follow each other. */
  lines?: readonly number[];
}

// Generic nodes: what a parser gives. Reading a page replaces all of them.

export interface RawOption {
  name: string;
  value: string;
  /** How many lines below the directive's opening line the option stands. */
  offset: number;
}

export interface MystDirective extends Node {
  type: 'mystDirective';
  name: string;
  argument: string;
  options: RawOption[];
  /** All that stands between the fences, for a directive that has no options. */
  content?: string;
  /** The options as they were written, less their markers, for a directive that wants real YAML. */
  optionText: string;
  /** Everything after the options, with any blank line that follows them. */
  body: string;
  /** Lines between the opening line and the first line of `body`; 1 when there are no options. */
  bodyOffset: number;
  /** What is wrong with the options. */
  faults: {type: 'directive_option' | 'directive_comments'; message: string; offset: number}[];
}

export interface MystRole extends Literal {
  type: 'mystRole';
  /** The name is empty for reStructuredText's default role. */
  name: string;
  value: string;
  /** mystmd's options inside the braces. */
  attributes?: Record<string, string>;
}

/** `{{ expression }}`, or `|name|` in reStructuredText when the page does not define the name. */
export interface MystSubstitution extends Literal {
  type: 'mystSubstitution';
  value: string;
  written: string;
  /** Whether it is a block of its own. */
  block?: boolean;
}

/** `{#id .class key=value}`, above a block or after an inline. */
export interface MystAttributes extends Node {
  type: 'mystAttributes';
  attributes: Record<string, string>;
  written: string;
  block?: boolean;
}

/** `% comment`, or `+++ meta` when `blockBreak` is set. */
export interface MystComment extends Literal {
  type: 'mystComment';
  value: string;
  blockBreak?: boolean;
}

/** `:::name`, without braces: Docusaurus's admonition, a site's own directive, or a div. */
export interface MystColonFence extends Literal {
  type: 'mystColonFence';
  info: string;
  value: string;
}

/** `: definition`, or `:name: value` when `field` is set. */
export interface MystDefinition extends Node {
  type: 'mystDefinition';
  marker: string;
  field?: string;
  children: Content[];
}

// Nodes of a page that has been read.

/** A file that the bundler copies to the site. A prop with this value becomes the file's URL. */
export interface Asset {
  asset: 'image' | 'file';
  file: string;
  hash?: string;
  /**
   * The path that it keeps, for files that find each other by relative URLs. Browsers keep the file
   * for ever, so the path must have a version or a hash in it.
   */
  at?: string;
}

export type Json = string | number | boolean | null | Json[] | {[key: string]: Json | undefined};

/** Props as React names them: `className`, `colSpan`, and an object for `style`. */
export type Props = Record<string, Json | Asset | (Asset | string)[] | undefined>;

/** An HTML element. */
export interface MystElement extends Node {
  type: 'mystElement';
  tag: string;
  props: Props;
  children: Content[];
}

/** A React component: `@theme/Myst/<name>`, or the default export of the module `from`. */
export interface MystComponent extends Node {
  type: 'mystComponent';
  name: string;
  from?: string;
  props: Props;
  children: Content[];
}

/** A child of a component that reaches it as the prop `name`, such as a title with markup in it. */
export interface MystSlot extends Node {
  type: 'mystSlot';
  name: string;
  children: Content[];
}

/** What the writer says about the number of a displayed formula. */
export interface MathNumbering {
  /** The label that is written after `$$`. An empty one asks for a number without a label. */
  label?: string;
  /** With `false` it has no number, even when it has a label. */
  enumerated?: boolean;
  /** A number of the writer's own. */
  enumerator?: string;
}

export interface MystMath extends Literal, MathNumbering {
  type: 'mystMath';
  value: string;
  display: boolean;
  /** The typeset formula, or why there is none. */
  html?: string;
  error?: string;
  /** Its number as it is shown, once the page is resolved. */
  number?: string;
}

/** Gives a name to the node that follows it. */
export interface MystTarget extends Node {
  type: 'mystTarget';
  name: string;
  /**
   * `domain:type`, as in an inventory: `std:label`, `std:term`, `py:class`. Two kinds are known only
   * in their page: `local`, an id that is left out when taken, and `slug`, made as a heading's is.
   */
  kind: string;
  /** The id that is wanted in the page; one that is taken gets a suffix. */
  id?: string;
  /** The text of a link to it that has no text of its own. A label takes this from the node that follows. */
  title?: string;
  /** Further names by which it is found, unless another target has them. */
  aliases?: string[];
  /** Others may share its name, as C++ overloads do. The first of them is linked to. */
  weak?: boolean;
  /** An object's signature as text, which an `alias` directive repeats. */
  signature?: string;
  /** Lists it in tables of contents, among the page's sections. */
  entry?: ContentsEntry;
  origin?: Origin;
}

/** A line of a table of contents that is not a heading, such as a described function. */
export interface ContentsEntry {
  /** It is shown as code. */
  title: string;
  /** How many levels it stands below the section that it is in. */
  depth: number;
}

/** What a reference to a node shows, and whether the node is numbered. */
export interface Subject {
  title?: string;
  /** The sequence that numbers it: `figure`, `table`, `code-block`, `equation`, or any other. */
  counter?: string;
  /** The node is numbered even when `numfig` is off, and links show its number, as they do for a theorem. */
  byNumber?: boolean;
  /** A letter. The node takes the counter's latest number with this after it, as a subfigure does. */
  part?: string;
  /** A number of the writer's own, such as `2a`. The counter does not advance. */
  number?: string;
  /** Which of the page's numbered nodes it is. Set when the page is indexed. */
  index?: number;
}

// Queries: nodes that only the whole project can answer.

export interface MystReference extends Node {
  type: 'mystReference';
  /** The role that was written, such as `ref` or `py:class`. A Markdown link has `link`, `inv` or `xref`. */
  role: string;
  target: string;
  /** Whether the writer gave the text. If not, `children` shows only when the target has no title. */
  explicit: boolean;
  children: Content[];
  /** Full names to try before `target`, nearest scope first: `['shop.Pool.take', 'shop.take']`. */
  candidates?: string[];
  /** Lets `target` match the end of a dotted name, as a leading `.` asks. */
  suffix?: boolean;
  /** Looks only in inventories: all of them, or the one with this key. */
  external?: true | string;
  /** Props for the link. */
  props?: Props;
  /** What stands in its place, without a warning, when there is no such target. */
  otherwise?: Content[];
  /** What the warning tells the writer to do when there is no such target, and none with a like name. */
  advice?: string;
  /** A plain Markdown link as it is written, which Docusaurus gets when any part of it is not found. */
  asWritten?: Content[];
  origin: Origin;
}

/** The place in a caption where "Fig. 2" goes. It shows nothing when numbering is off. */
export interface MystNumber extends Node {
  type: 'mystNumber';
  /** Which of the page's numbered nodes it belongs to. Set when the page is indexed. */
  index?: number;
}

export interface ToctreeEntry {
  /** A page's path, a pattern, a URL or `self`. */
  target: string;
  title?: string;
  line: number;
}

export interface MystToctree extends Node {
  type: 'mystToctree';
  /** `tableofcontents` has no entries of its own, and lists those of the project's table of contents. */
  entries?: ToctreeEntry[];
  caption?: string;
  maxDepth?: number;
  /** How many levels get numbers. */
  numbered?: number;
  glob?: boolean;
  reversed?: boolean;
  hidden?: boolean;
  includeHidden?: boolean;
  titlesOnly?: boolean;
  /** For mystmd's `toc`: whether it lists the whole project rather than what is below the page. */
  whole?: boolean;
  /** Which of the page's toctrees it is. Set when the page is indexed. */
  index?: number;
  origin: Origin;
}

/** The page's own table of contents. */
export interface MystContents extends Node {
  type: 'mystContents';
  depth?: number;
  local?: boolean;
  /** Whether each heading links back to its own entry, or to the top of the list. */
  backlinks?: 'entry' | 'top';
}

/** Text whose spaces are all kept, as in a `pre`. */
export interface MystVerbatim extends Literal {
  type: 'mystVerbatim';
  value: string;
}

interface InlineNodes {
  mystAttributes: MystAttributes;

  mystComponent: MystComponent;
  mystElement: MystElement;
  mystMath: MystMath;
  mystNumber: MystNumber;
  mystReference: MystReference;
  mystRole: MystRole;
  mystSubstitution: MystSubstitution;
  mystTarget: MystTarget;
}

interface BlockNodes {
  mystAttributes: MystAttributes;

  mystColonFence: MystColonFence;
  mystComment: MystComment;
  mystComponent: MystComponent;
  mystContents: MystContents;
  mystDefinition: MystDefinition;
  mystDirective: MystDirective;
  mystElement: MystElement;
  mystMath: MystMath;
  mystSubstitution: MystSubstitution;
  mystTarget: MystTarget;
  mystToctree: MystToctree;
}

declare module 'mdast' {
  interface PhrasingContentMap extends InlineNodes {}
  interface BlockContentMap extends BlockNodes {}

  interface RootContentMap extends InlineNodes, BlockNodes {
    mystSlot: MystSlot;
    mystVerbatim: MystVerbatim;
  }
}

declare module 'unist' {
  interface Data {
    subject?: Subject;
    /** Props for the element that a standard mdast node becomes. */
    props?: Props;
    /** On a component: it shows its text as a `pre` does, with every space and no typography. */
    preformatted?: boolean;
    /** On a component: it shows nothing but its items, as a table shows nothing but its rows. */
    itemsOnly?: boolean;
    /** On a component: it takes the ids of the targets just before it as its prop `ids`. */
    anchored?: boolean;
    /** On a link or image: its URL is final. */
    resolved?: boolean;
    /** On a link: the browser follows it as it is, and the site's router does not. */
    notRoute?: boolean;
    /** On code: a reStructuredText literal block, whose language `highlight` sets. */
    literalBlock?: boolean;
    /** On code: it was included or run, so none of its comments is meant for the site. */
    verbatim?: boolean;
    /** On code: the attributes above its fence. */
    options?: Record<string, string>;
    /** On a heading or term that has been translated: the words that it had, which its ids are made from. */
    originalText?: string;
    /** On a heading: its words before any typography, which its ids are made from. */
    slugText?: string;
    /** On a heading inside a block: it stays a heading where others become rubrics. */
    staysHeading?: boolean;
    /** On a heading that a directive made: how far below the section of that directive it is. */
    levelsBelow?: number;
    /** On a heading: the id that the writer gave it, and once the page is indexed, the id that it has. */
    headingId?: string;
    /** On a heading: where it stands, which may be an included file. */
    origin?: Origin;
  }
}
