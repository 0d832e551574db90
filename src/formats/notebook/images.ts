/** The images that a notebook holds, as outputs or as attachments. Each becomes a file. */
import {recordOf, type Metadata} from '../../directives/books/cell-options.js';
import type {Context} from '../../directives/types.js';
import {element} from '../../tree/build.js';
import type {Asset, Content} from '../../tree/nodes.js';
import {decodeUrl} from '../../tree/urls.js';
import {rewrite} from '../../tree/walk.js';
import {joined, type Cell} from './cells.js';

/** Saves a file, and gives its absolute path. */
export type Store = (bytes: Uint8Array, extension: string) => string;

/** In the order of preference. */
const extensions = new Map([
  ['image/svg+xml', '.svg'],
  ['image/webp', '.webp'],
  ['image/png', '.png'],
  ['image/gif', '.gif'],
  ['image/jpeg', '.jpg'],
]);

export const imageTypeOf = (bundle: Metadata): string | undefined =>
  [...extensions.keys()].find((type) => joined(bundle[type]).trim());

/** A file needs the namespace that a drawing inside a page can do without. */
const standalone = (svg: string): string =>
  /\sxmlns\s*=/.test(svg) ? svg : svg.replace('<svg', '<svg xmlns="http://www.w3.org/2000/svg"');

export function storeImage(bundle: Metadata, type: string, store: Store): Asset {
  const data = joined(bundle[type]).trim();
  // SVG is text in an output and Base64 in an attachment.
  const bytes = data.startsWith('<') ? Buffer.from(standalone(data)) : Buffer.from(data, 'base64');
  return {asset: 'image', file: store(bytes, extensions.get(type)!)};
}

const scheme = 'attachment:';

/** Points `![](attachment:name)` at the image that the cell has under that name. */
export function useAttachments(
  content: Content[],
  cell: Cell,
  context: Context,
  store: Store,
): Content[] {
  if (!cell.source.value.includes(scheme)) return content;
  const assetFor = (url: string): Asset | undefined => {
    const name = url.slice(scheme.length);
    const bundle = recordOf(cell.attachments[name] ?? cell.attachments[decodeUrl(name)]);
    const type = imageTypeOf(bundle);
    if (!type) context.warn('image', `the cell has no attached image "${decodeUrl(name)}"`);
    return type ? storeImage(bundle, type, store) : undefined;
  };

  const parent = {type: 'root', children: content};
  rewrite(parent, (node) => {
    if (node.type === 'image' && node.url.startsWith(scheme)) {
      const {url, alt, title, data} = node;
      return [
        element('img', {
          ...data?.props,
          src: assetFor(url),
          alt: alt ?? '',
          title: title ?? undefined,
        }),
      ];
    }
    if (node.type === 'mystElement' && node.tag === 'img') {
      const {src} = node.props;
      if (typeof src === 'string' && src.startsWith(scheme)) node.props.src = assetFor(src);
    }
    return undefined;
  });
  return parent.children;
}
