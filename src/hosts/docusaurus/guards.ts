/** The steps that keep a writer's text from being taken for Docusaurus's syntax, or for code. */
import type {Root} from 'mdast';
import type {VFile} from 'vfile';
import {walk} from '../../base/tree/walk.js';
import {guardColons} from './emoji.js';
import {recmaExports} from './exports.js';
import {settleMagicComments, type MagicComment} from './magic-comments.js';
import type {MdxOptions} from './pipeline.js';

export interface GuardOptions {
  /** The site's `themeConfig.prism.magicComments`. */
  magicComments: readonly MagicComment[];
  /** Whether the page is beside a settings file, where its writers knew nothing of Docusaurus. */
  isForeign(file: string): boolean;
}

/**
 * The table of contents is HTML, and Docusaurus puts the `alt` of a heading's image in it unescaped.
 * It prefers a node's `value`, which nothing else reads on an image.
 */
function escapeAltInHeadings(root: Root): void {
  walk(root.children, (heading) => {
    if (heading.type !== 'heading') return;
    walk(heading.children, (node) => {
      if (node.type !== 'image' || !node.alt || heading.depth === 1) return;
      Object.assign(node, {value: node.alt.replaceAll('&', '&amp;').replaceAll('<', '&lt;')});
    });
  });
}

export function withGuards(
  options: MdxOptions,
  {magicComments, isForeign}: GuardOptions,
): MdxOptions {
  const before = () => (tree: Root, file: VFile) => {
    escapeAltInHeadings(tree);
    if (isForeign(file.path)) guardColons(tree);
  };
  const after = () => (tree: Root, file: VFile) => {
    const isMarkdown = /\.mdx?$/i.test(file.path);
    walk(tree.children, (node) => {
      if (node.type !== 'code') return;
      const isVerbatim = isForeign(file.path) && (!isMarkdown || !!node.data?.verbatim);
      settleMagicComments(node, magicComments, isVerbatim);
    });
  };
  return {
    ...options,
    beforeDefaultRemarkPlugins: [...(options.beforeDefaultRemarkPlugins ?? []), before],
    remarkPlugins: [...(options.remarkPlugins ?? []), after],
    recmaPlugins: [...(options.recmaPlugins ?? []), recmaExports],
  };
}
