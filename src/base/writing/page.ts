/** Writes the text of a generated page, in either markup. */
import {linesAt, stacked, textOf, type Line} from './lines.js';
import {writers, type DirectiveParts} from './writers.js';

/** A block of a page. One that is false or empty is left out. */
export type Block = string | false | undefined | readonly Block[];

/** The text of a generated page is traced to the page itself, so its lines need no place. */
const nowhere = {file: '', line: 0};

function linesOf(block: Block): Line[] {
  if (!block) return [];
  return typeof block === 'string' ? linesAt(nowhere, block) : stacked(block.map(linesOf));
}

/** The blocks, with a blank line between each two. */
export const blocks = (...all: Block[]): string => textOf(linesOf(all));

export interface PageWriter {
  suffix: string;
  role(name: string, content: string): string;
  heading(text: string, depth: number): string;
  directive(name: string, parts?: Omit<DirectiveParts, 'body'>, ...body: Block[]): string;
  /** Gives nothing when there are no entries. */
  list(name: string, options: DirectiveParts['options'], entries: string[]): string;
}

export function pageWriter(markup: keyof typeof writers): PageWriter {
  const writer = writers[markup];
  const directive: PageWriter['directive'] = (name, parts, ...body) =>
    textOf(writer.directive(nowhere, name, {...parts, body: linesOf(body)}));
  return {
    suffix: markup === 'rst' ? '.rst' : '.md',
    role: writer.role,
    heading: (text, depth) => textOf(writer.heading(nowhere, text, depth)),
    directive,
    list: (name, options, entries) =>
      entries.length > 0 ? directive(name, {options}, entries.join('\n')) : '',
  };
}
