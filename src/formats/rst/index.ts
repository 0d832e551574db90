/** reStructuredText to the generic nodes that MyST's syntax gives. */
import type {Root} from 'mdast';
import type {Context, DirectiveSpec} from '../../directives/types.js';
import {paragraph, text} from '../../tree/build.js';
import type {Content, Inline, Source} from '../../tree/nodes.js';
import type {Warn} from '../../warnings/types.js';

export interface RstReader {
  blocks(source: Source): Content[];
  inline(source: Source): Inline[];
  finish(root: Root, context: Context): void;
}

export const createRstReader: (warn: Warn) => RstReader = () => ({
  blocks: ({value}) => [paragraph(value)],
  inline: ({value}) => [text(value)],
  finish: () => undefined,
});

export const rstFrontMatter: (text: string) => Record<string, unknown> = () => ({});

export const rstDirectives: DirectiveSpec[] = [];
