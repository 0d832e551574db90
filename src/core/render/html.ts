import {toHtml} from 'hast-util-to-html';
import type {Root} from 'mdast';
import {toHast} from 'mdast-util-to-hast';

/** Writes a tree as HTML. The tree must have been through `renderSemantic`. */
export const htmlOf = (tree: Root): string =>
  toHtml(toHast(tree, {allowDangerousHtml: true}), {
    allowDangerousHtml: true,
    characterReferences: {useNamedReferences: true},
  });
