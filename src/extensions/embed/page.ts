/** The ways to ask for a copy: the `embed` directive, and an image whose URL is a label. */
import type {Root} from 'mdast';
import {element, paragraph} from '../../base/tree/build.js';
import type {Content, Origin, Props} from '../../base/tree/nodes.js';
import {decodeUrl} from '../../base/tree/urls.js';
import {isTag, rewrite} from '../../base/tree/walk.js';
import {defineDirective, type Context} from '../../core/extension/index.js';
import type {MystEmbed} from './nodes.js';

function linkInstead(url: string, context: Context, origin: Origin): Content {
  context.warn('not_supported', `"${url}" cannot be embedded, and is shown as a link`, origin);
  const link = context.link(url);
  return link.type === 'mystReference' ? {...link, origin} : link;
}

function embedOf(url: string, origin: Origin): MystEmbed {
  const at = url.indexOf('#');
  return {
    type: 'mystEmbed',
    label: url.slice(at + 1),
    page: at > 0 ? url.slice(0, at) : undefined,
    origin,
  };
}

export const embedDirective = defineDirective({
  name: 'embed',
  description: 'A copy of a labelled part of the project, such as a figure or a notebook cell.',
  argument: {required: true, description: 'The label, as `#label` or `page.md#label`.'},
  options: {'remove-input': 'flag', 'remove-output': 'flag'},
  body: 'none',
  run({argument, options}, context) {
    const {origin} = context;
    // Another site's content would have to be fetched, and a build fetches only inventories.
    if (argument.startsWith('xref:')) return paragraph(linkInstead(argument, context, origin));
    const {'remove-input': removeInput, 'remove-output': removeOutput} = options;
    return element(
      'div',
      {className: 'myst-embed'},
      {...embedOf(argument, origin), removeInput, removeOutput},
    );
  },
});

function imageOf(node: Content): {url: string; props: Props} | undefined {
  if (node.type === 'image') return {url: node.url, props: {alt: node.alt || undefined}};
  if (!isTag(node, 'img') || typeof node.props.src !== 'string') return undefined;
  const {src, alt, style, className} = node.props;
  // An image directive that has no text of its own takes its URL.
  return {url: src, props: {alt: (alt !== src && alt) || undefined, style, className}};
}

const isEmbed = (node: Content): node is MystEmbed => node.type === 'mystEmbed';

/** Text runs on around a copy, which is a block, so the paragraph is split there. */
function splitAtEmbeds(children: Content[]): Content[] {
  const runs: Content[][] = [[]];
  for (const child of children) {
    if (isEmbed(child)) runs.push([child], []);
    else runs.at(-1)!.push(child);
  }
  return runs
    .filter((run) => run.some((node) => node.type !== 'text' || node.value.trim()))
    .map((run) => (isEmbed(run[0]!) ? run[0] : paragraph(run)));
}

/** `![](#label)` copies its target, and of a notebook cell only the outputs. */
export function embedImages(root: Root, context: Context): void {
  if (!context.settings.imagesMayBeLabels) return;
  rewrite(root, (node, parent) => {
    if (node.type === 'paragraph') {
      const children: Content[] = node.children;
      return children.some(isEmbed) ? splitAtEmbeds(children) : undefined;
    }
    if (isTag(node, 'figure'))
      for (const child of node.children.filter(isEmbed)) child.inFigure = true;
    const image = imageOf(node);
    if (!image || !/^(#.|xref:)/.test(image.url)) return undefined;
    const origin = node.data?.origin ?? {
      ...context.origin,
      line: node.position?.start.line ?? context.origin.line,
    };
    const hasRoom = !/^(heading|link|mystReference|emphasis|strong|delete)$/.test(parent.type);
    if (image.url.startsWith('xref:') || !hasRoom) return [linkInstead(image.url, context, origin)];
    return [
      {
        ...embedOf(decodeUrl(image.url), origin),
        removeInput: true,
        ...node.data?.cellParts,
        image: image.props,
      },
    ];
  });
}
