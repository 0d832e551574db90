/** The images that a notebook holds, as outputs or as attachments. Each becomes a file. */
import {asRecord, asString} from '../../../base/settings/data.js';
import {classNames, element, withProps} from '../../../base/tree/build.js';
import type {Asset, Content, MystElement} from '../../../base/tree/nodes.js';
import {decodeUrl} from '../../../base/tree/urls.js';
import {rewrite} from '../../../base/tree/walk.js';
import type {Context} from '../../../core/extension/index.js';
import {cellOption, type Metadata} from '../cell-options.js';
import type {Display} from '../state.js';
import {joined, type Cell} from './cells.js';

/** Saves a file, and gives its absolute path. */
export type Store = (bytes: Uint8Array, extension: string) => string;

/** These types of picture stand in the order of preference. */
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

function bytesOf(bundle: Metadata, type: string): Buffer {
  const data = joined(bundle[type]).trim();
  // SVG is text in an output and Base64 in an attachment.
  return data.startsWith('<') ? Buffer.from(standalone(data)) : Buffer.from(data, 'base64');
}

export const storeImage = (bundle: Metadata, type: string, store: Store): Asset => ({
  asset: 'image',
  file: store(bytesOf(bundle, type), extensions.get(type)!),
});

/** Applies MyST-NB's options for images, which are those of the `image` directive. */
export function withImageOptions(image: MystElement, options: Metadata): MystElement {
  const {alt, align, scale} = options;
  const factor = (parseFloat(asString(scale) ?? '') || 100) / 100;
  const length = (value: unknown): string | undefined =>
    asString(value)?.replace(
      /^([\d.]+) ?(.*)/,
      (_, amount, unit) => `${amount * factor}${unit || 'px'}`,
    );
  const size = options.width || options.height ? options : asRecord(image.props.style);
  const [width, height] = [length(size.width), length(size.height)];
  // The size of the file is not known here, and `zoom` scales whatever it is.
  const style = width || height ? {width, height} : factor === 1 ? undefined : {zoom: factor};
  const className = classNames(
    asString(options.classes ?? options.class),
    asString(align) && `myst-image align-${align}`,
  );
  return withProps({...image}, {alt: asString(alt) ?? image.props.alt, className, style});
}

/** The picture of an output that has one. */
export function imageOutput({data, metadata, options}: Display, context: Context): MystElement {
  const type = imageTypeOf(data)!;
  // A figure drawn for a dense screen gives the size at which to show it.
  const {width, alt} = {...metadata, ...asRecord(metadata[type])};
  const image = element('img', {
    src: storeImage(data, type, context.store),
    alt: asString(alt) ?? joined(data['text/plain']),
    style: {width: asString(width)},
    loading: 'lazy',
  });
  return withImageOptions(image, asRecord(cellOption('image', options, context)));
}

const scheme = 'attachment:';
const inHtml = /(?<=\ssrc=)(?:"attachment:[^"]*"|'attachment:[^']*'|attachment:[^\s>]*)/g;

/** Points `![](attachment:name)` at the image that the cell has under that name. */
export function useAttachments(content: Content[], cell: Cell, context: Context): Content[] {
  if (!cell.source.value.includes(scheme)) return content;
  const find = (url: string): [bundle: Metadata, type: string] | undefined => {
    const name = url.slice(scheme.length);
    const bundle = asRecord(cell.attachments[name] ?? cell.attachments[decodeUrl(name)]);
    const type = imageTypeOf(bundle);
    if (!type) context.warn('image', `the cell has no attached image "${decodeUrl(name)}"`);
    return type ? [bundle, type] : undefined;
  };
  const assetFor = (url: string): Asset | undefined => {
    const found = find(url);
    return found && storeImage(...found, context.store);
  };
  const quotedDataUrl = (written: string): string => {
    const found = find(written.replace(/^["']|["']$/g, ''));
    return found ? `"data:${found[1]};base64,${bytesOf(...found).toString('base64')}"` : written;
  };

  const parent = {type: 'root', children: content};
  rewrite(parent, (node) => {
    if (node.type === 'image' && node.url.startsWith(scheme)) {
      const {url, alt, title} = node;
      return [element('img', {src: assetFor(url), alt: alt ?? '', title: title ?? undefined})];
    }
    if (node.type === 'html') node.value = node.value.replace(inHtml, quotedDataUrl);
    if (node.type === 'mystElement' && node.tag === 'img') {
      const {src} = node.props;
      if (typeof src === 'string' && src.startsWith(scheme)) node.props.src = assetFor(src);
    }
    return undefined;
  });
  return parent.children;
}
