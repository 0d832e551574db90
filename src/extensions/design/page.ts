/** What sphinx-design reads from a project's settings and a page's front matter. */
import type {Root} from 'mdast';
import {withProps} from '../../base/tree/build.js';
import type {MystDirective} from '../../base/tree/nodes.js';
import type {Context} from '../../core/extension/index.js';

/** One of `sdCustomDirectives` is another directive, with defaults for what the page leaves out. */
export function applyPreset(node: MystDirective, {settings}: Context): MystDirective[] | undefined {
  if (!Object.hasOwn(settings.sdCustomDirectives, node.name)) return undefined;
  const {
    inherit = node.name,
    argument = '',
    options = {},
  } = settings.sdCustomDirectives[node.name]!;
  const preset = Object.entries(options).map(([name, value]) => ({name, value, offset: 0}));
  return [
    {
      ...node,
      name: inherit,
      argument: node.argument || argument,
      options: [...preset, ...node.options],
    },
  ];
}

export function hideTitle(root: Root, {frontMatter}: Context): void {
  const title = frontMatter.sd_hide_title
    ? root.children.find(({type}) => type === 'heading')
    : undefined;
  if (title) withProps(title, {className: 'sd-d-none'});
}
