/** The node that stands for a glued value until the value is known, and what a page tells of its values. */
import type {Node} from 'unist';
import type {Content, Origin} from '../../base/tree/nodes.js';
import type {Metadata} from '../notebooks/index.js';

export interface MystGlue extends Node {
  type: 'mystGlue';
  key: string;
  /** The path of the notebook that has the value, when that is not the page itself. */
  doc?: string;
  /** `any` is the richest form that the value has. */
  form: 'any' | 'text' | 'md' | 'math';
  /** Python's format specification for `text`, or the kind of Markdown for `md`. */
  format?: string;
  /** A directive is a `block`. A role is `alone` when its paragraph or table cell has nothing else. */
  place: 'block' | 'alone' | 'inline';
  /** The options for a picture, or the `label` of a formula. */
  options?: Metadata;
  origin: Origin;
}

/** A value in the forms that another page can take. */
export interface Glued {
  text?: string;
  block: Content[];
  /** Absent when its richest form, such as a table, cannot stand in a line of text. */
  inline?: Content[];
}

declare module 'mdast' {
  interface PhrasingContentMap {
    mystGlue: MystGlue;
  }
  interface RootContentMap {
    mystGlue: MystGlue;
  }
}
