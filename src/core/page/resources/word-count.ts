/** Sphinx's `wordcount-words` and `wordcount-minutes`, which are known only when the page is finished. */
import type {Root} from 'mdast';
import {element, text} from '../../../base/tree/build.js';
import type {Content} from '../../../base/tree/nodes.js';
import {rewrite, walk} from '../../../base/tree/walk.js';

export const wordCountMark = (name: string): Content => element('span', {'data-myst-count': name});

export function fillInWordCounts(root: Root, wordsPerMinute: number): void {
  let words = 0;
  walk(root.children, (node) => {
    if (node.type === 'text') words += node.value.match(/\S*[\p{L}\p{N}]\S*/gu)?.length ?? 0;
  });
  const minutes = Math.round(words / (wordsPerMinute || 200));
  rewrite(root, (node) => {
    const asked = node.type === 'mystElement' && node.props['data-myst-count'];
    return asked ? [text(String(asked === 'wordcount-words' ? words : minutes))] : undefined;
  });
}
