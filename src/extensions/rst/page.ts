/** What the reader remembers of a page, and what each construct is given. */
import type {Content, Origin, Source} from '../../base/tree/nodes.js';
import {walk} from '../../base/tree/walk.js';
import type {Warn} from '../../base/warnings/types.js';
import type {Reword} from '../../core/extension/index.js';
import type {Block} from './lines.js';
import type {Destination} from './nodes.js';

export interface Page {
  warn: Warn;
  reword?: Reword;
  /** Set while an object's description is read, where a name such as `param x` must not be translated. */
  keepsFieldNames?: boolean;
  /** Adornments in the order that they were met. */
  adornments: string[];
  /** Hyperlink targets that lead elsewhere, by normalized name. */
  targets: Map<string, Destination>;
  /** The directive that defines each substitution, by its name as written. */
  substitutions: Map<string, Source>;
  /** Whether it includes one of docutils' lists of characters, such as `<isonum.txt>`. */
  namesCharacters?: boolean;
}

/** One text that is being read. Its lines count from 1, wherever it stands in its file. */
export interface Scope {
  page: Page;
  /** How many lists, quotes and tables enclose the place. */
  depth: number;
  origin(line: number): Origin;
  warn(message: string, line: number): void;
  /** Reads the inside of a construct. */
  nested(block: Block): Content[];
}

export interface Match {
  nodes: Content[];
  /** The index of the first line after the construct. */
  end: number;
  /** The next construct may follow without a blank line. */
  abuts?: boolean;
}

/** Reads the construct that starts at the line with index `at`, if it is of this kind. */
export type Construct = (block: Block, at: number, scope: Scope) => Match | undefined;

export function placed<T extends Content>(node: T, line: number, last = line): T {
  node.position ??= {start: {line, column: 1}, end: {line: last, column: 1}};
  return node;
}

/** Every node, in the order of the page. */
export function allNodes(list: Content[]): Content[] {
  const found: Content[] = [];
  walk(list, (node) => found.push(node));
  return found;
}

/** The text of a block, or its translation. */
export const reworded = (text: string, line: number, {page, origin}: Scope): string =>
  page.reword?.(text, origin(line)) ?? text;
