/** reStructuredText to the generic nodes that MyST's syntax gives. */
import type {Root} from 'mdast';
import type {Content, Inline, Source} from '../../base/tree/nodes.js';
import type {Warn} from '../../base/warnings/types.js';
import type {Context} from '../../core/extension/directives.js';
import {parseBlocks, scopeOf} from './blocks.js';
import {pairFootnotes} from './footnotes.js';
import {parseInline} from './inline.js';
import {toBlock} from './lines.js';
import {allNodes, type Page} from './page.js';
import {resolveReferences} from './references.js';
import {dropFrontMatter, settleDepths} from './sections.js';
import {numberSections} from './sectnum.js';
import {substitute} from './substitutions.js';

export {rstDirectives} from './directives.js';
export {rstFrontMatter} from './fields.js';
export {runRstRole} from './roles.js';

/** Reads all the reStructuredText of one page. The lines of its nodes count from 1 in each source. */
export interface RstReader {
  blocks(source: Source): Content[];
  inline(source: Source): Inline[];
  /** Settles what depends on the whole page, once its directives and roles are expanded. */
  finish(root: Root, context: Context): void;
}

export function createRstReader(warn: Warn): RstReader {
  const page: Page = {warn, adornments: [], targets: new Map(), substitutions: new Map()};
  return {
    blocks: (source) => parseBlocks(toBlock(source.value), scopeOf(page, source)),
    inline: (source) => parseInline(source.value, 1, scopeOf(page, source)),
    finish(root, context) {
      if (context.markup === 'rst') dropFrontMatter(root);
      substitute(root, page, context);
      const headings = allNodes(root.children).filter((node) => node.type === 'heading');
      settleDepths(headings, context.markup);
      pairFootnotes(root, context);
      resolveReferences(root, page, context);
      if (context.state.sectnum) numberSections(root, context.state.sectnum);
    },
  };
}
