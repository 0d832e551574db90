/** What mystmd's image syntax can show besides an image: a video, or a labelled part of the project. */
import type {Root} from 'mdast';
import {element} from '../../base/tree/build.js';
import type {Asset, Content, Props} from '../../base/tree/nodes.js';
import {rewrite} from '../../base/tree/walk.js';
import type {Context} from '../../core/extension/index.js';
import {embedLink} from './directives.js';

const isVideo = (name: string): boolean => /\.(mp4|webm|mov|ogv)(?:[?#]|$)/i.test(name);

function propsOf(node: Content, context: Context): Props | undefined {
  const image =
    node.type === 'image' && isVideo(node.url) ? context.image(node.url, {alt: node.alt}) : node;
  if (image.type === 'image') return {src: image.url};
  return image.type === 'mystElement' && image.tag === 'img' ? image.props : undefined;
}

export function applyMedia(root: Root, context: Context): void {
  rewrite(root, (node) => {
    const props = propsOf(node, context);
    if (!props?.src) return undefined;
    const {alt, style, loading, ...others} = props;
    const src = props.src as string | Asset;
    if (typeof src === 'string' && /^(#|xref:)/.test(src)) {
      const origin = {...context.origin, line: node.position?.start.line ?? context.origin.line};
      return [embedLink(src, context, origin)];
    }
    if (!isVideo(typeof src === 'string' ? src : src.file)) return undefined;
    return [
      element('video', {
        ...others,
        src: typeof src === 'string' ? src : {...src, asset: 'file'},
        'aria-label': alt || undefined,
        style: {maxWidth: '100%', ...(style as Record<string, string> | undefined)},
        preload: loading === 'eager' ? 'auto' : 'metadata',
        controls: true,
      }),
    ];
  });
}
