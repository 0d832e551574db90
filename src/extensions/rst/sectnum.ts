/** Numbers for the sections of one page. */
import type {Root} from 'mdast';
import {element, target, text} from '../../base/tree/build.js';
import {docutilsId} from '../../base/tree/names.js';
import type {Content} from '../../base/tree/nodes.js';
import {plainText} from '../../base/tree/walk.js';
import {defineDirective} from '../../core/extension/index.js';

interface Numbering {
  depth?: number;
  prefix?: string;
  suffix?: string;
  start?: number;
}

declare module '../../base/declarations.js' {
  interface PageState {
    /** Set by `sectnum`. */
    sectnum?: Numbering;
  }
}

export const sectnum = defineDirective({
  name: 'sectnum',
  aliases: ['section-numbering'],
  description: 'In reStructuredText, numbers the sections of the page, its title included.',
  options: {depth: 'integer', prefix: 'text', suffix: 'text', start: 'integer'},
  body: 'none',
  run({options}, {markup, state, warn}) {
    if (markup === 'rst') state.sectnum = options;
    else warn('not_supported', '"sectnum" has no effect in MyST: give the toctree "numbered"');
    return [];
  },
});

export function numberSections(root: Root, numbering: Numbering): void {
  const {depth = Infinity, prefix = '', suffix = '', start = 1} = numbering;
  let numbers = [start - 1];
  root.children = root.children.flatMap((node): Content[] => {
    if (node.type !== 'heading' || node.depth > depth) return [node];
    const above = Array.from({length: node.depth - 1}, (_, level) => numbers[level] ?? 0);
    numbers = [...above, (numbers[node.depth - 1] ?? 0) + 1];
    // The id that Sphinx gives the section has no number in it.
    const id = docutilsId(plainText(node.children));
    const number = `${prefix}${numbers.join('.')}${suffix}`;
    node.children.unshift(element('span', {className: 'myst-section-number'}, number), text(' '));
    return id ? [target(id, {kind: 'local', id}), node] : [node];
  });
}
