/** reStructuredText to the generic nodes that MyST's syntax gives. */

import type {Content} from '../../base/tree/nodes.js';
import type {Warn} from '../../base/warnings/types.js';
import type {MarkupParser, Reword} from '../../core/extension/index.js';
import {parseBlocks, scopeOf} from './blocks.js';
import {pairFootnotes} from './footnotes.js';
import {parseInline} from './inline.js';
import {toBlock} from './lines.js';
import {allNodes, type Page} from './page.js';
import {resolveReferences} from './references.js';
import {dropFrontMatter, settleDepths} from './sections.js';
import {numberSections} from './sectnum.js';
import {substitute} from './substitutions.js';

export function createRstParser(warn: Warn, reword?: Reword): MarkupParser {
  const page: Page = {warn, reword, adornments: [], targets: new Map(), substitutions: new Map()};
  let texts = 0;
  return {
    blocks(source, {ownTitles, fieldLists} = {}) {
      page.keepsFieldNames = fieldLists;
      const nodes = parseBlocks(toBlock(source.value), scopeOf(page, source));
      const titleGroup = ++texts;
      for (const node of nodes)
        if (ownTitles && node.type === 'heading') node.data = {...node.data, titleGroup};
      return nodes;
    },
    inline: (source) => parseInline(source.value, 1, scopeOf(page, source)),
    finish(root, context) {
      if (context.markup === 'rst') dropFrontMatter(root);
      let nodes = allNodes(root.children);
      const has = (type: Content['type']): boolean => nodes.some((node) => node.type === type);
      if (has('rstSubstitution')) {
        substitute(root, page, context);
        nodes = allNodes(root.children);
      }
      settleDepths(
        nodes.filter((node) => node.type === 'heading'),
        context,
      );
      if (has('footnoteDefinition') || has('rstFootnoteReference')) pairFootnotes(root, context);
      resolveReferences(root, page, context);
      if (context.state.sectnum) numberSections(root, context.state.sectnum);
    },
  };
}
