/** What mystmd's image syntax can show besides an image: a video or a sound. */
import type {Root} from 'mdast';
import {element} from '../../base/tree/build.js';
import type {Asset, Content, Props} from '../../base/tree/nodes.js';
import {rewrite} from '../../base/tree/walk.js';
import type {Context} from '../../core/extension/index.js';

function tagOf(name: string): 'video' | 'audio' | undefined {
  if (/\.(mp4|webm|mov|ogv)(?:[?#]|$)/i.test(name)) return 'video';
  return /\.(mp3|wav|og[ga]|m4a|flac|opus)(?:[?#]|$)/i.test(name) ? 'audio' : undefined;
}

function propsOf(node: Content, context: Context): Props | undefined {
  const image =
    node.type === 'image' && tagOf(node.url) ? context.image(node.url, {alt: node.alt}) : node;
  if (image.type === 'image') return {src: image.url};
  return image.type === 'mystElement' && image.tag === 'img' ? image.props : undefined;
}

export function applyMedia(root: Root, context: Context): void {
  rewrite(root, (node) => {
    const props = propsOf(node, context);
    if (!props?.src) return undefined;
    const {alt, style, loading, ...others} = props;
    const src = props.src as string | Asset;
    const tag = tagOf(typeof src === 'string' ? src : src.file);
    if (!tag) return undefined;
    return [
      element(tag, {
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
