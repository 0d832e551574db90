/** Finds the file of an image, so that the bundler can copy it. */
import type {Image} from 'mdast';
import {element} from '../../../base/tree/build.js';
import type {Inline, Props} from '../../../base/tree/nodes.js';
import {decodeUrl, isExternal, splitFragment} from '../../../base/tree/urls.js';
import type {Place, Reader} from '../reader.js';
import type {Scope} from '../types.js';
import {isOnDetectedPage} from './plain.js';

/** What `name.*` stands for, in Sphinx's order of preference. */
const suffixes = ['svg', 'png', 'gif', 'jpg', 'jpeg', 'webp', 'avif'];

function findImage(name: string, {reader, scope}: Place): string | undefined {
  const from = scope.relativeImages ? scope.file : undefined;
  const names = name.endsWith('.*') ? suffixes.map((suffix) => name.slice(0, -1) + suffix) : [name];
  for (const one of new Set([...names, ...names.map(decodeUrl)])) {
    const file = reader.files.find(one, from);
    if (file) return file;
  }
  return undefined;
}

const isSitePath = (url: string): boolean => /^(\/|@site\/)/.test(url);

/**
 * The value of an `src`: an asset, or the URL as it is when there is no file to copy. A path from the
 * root may be served by something other than the site, so it gets a warning only if it `mustExist`.
 */
export function imageSource(url: string, place: Place, mustExist = false): Props[string] {
  const {reader, origin} = place;
  if (!reader.environment.site) return url;
  const [, type, data] =
    /^data:image\/(png|jpeg|gif|webp|svg)(?:\+xml)?;base64,([^]*)$/.exec(url) ?? [];
  if (data)
    return {
      asset: 'image',
      file: reader.environment.store(Buffer.from(data, 'base64'), `.${type}`),
    };
  const [, suffix, media] = /^data:(?:audio|video)\/(?:x-)?(\w+);base64,([^]*)$/.exec(url) ?? [];
  if (media)
    return {
      asset: 'file',
      file: reader.environment.store(Buffer.from(media, 'base64'), `.${suffix}`),
    };

  if (url.startsWith('#') && reader.settings.imagesMayBeLabels) return url;
  if (isExternal(url)) return url.replace(/^pathname:\/\//, '');
  const {files} = reader;
  const [address, fragment] = splitFragment(url);
  const name = address.replace(/\?.*/, '');
  // A directive's argument is a path rather than a URL, so `#` and `?` may be part of the name.
  const whole = name === url ? undefined : findImage(url, place);
  const hash = whole ? undefined : fragment;
  const file =
    whole ??
    findImage(name, place) ??
    (isSitePath(url) ? files.firstOf(files.placesOf(url)) : undefined);
  if (file) return files.mayRead(file, url, origin) ? {asset: 'image', file, hash} : url;
  if (mustExist || !url.startsWith('/'))
    reader.warn('image', `there is no image "${url}"`, origin, {
      missing: {kind: 'file', name: url},
    });
  return url;
}

export const image = (url: string, props: Props, place: Place): Inline =>
  element('img', {alt: '', ...props, src: imageSource(url, place)});

/**
 * Finds the file of a Markdown image. A plain one stays an mdast image, so that Docusaurus and
 * plugins see it.
 */
export function markdownImage(node: Image, reader: Reader, scope: Scope): Inline {
  const {resolved, props} = node.data ?? {};
  if (resolved || (!props && !reader.environment.site)) return node;
  const place = {reader, scope, origin: reader.originOf(node, scope)};
  const isPlain = !props && isOnDetectedPage(place);
  if (isPlain && reader.files.firstOf(reader.files.placesOf(node.url))) return node;
  const src = imageSource(node.url, place, true);
  const isLeft = isPlain || isExternal(node.url);
  if (!props && typeof src === 'string' && isLeft) return node;
  if (!props && typeof src === 'object' && src && 'asset' in src && !isExternal(node.url)) {
    const address = reader.files
      .fromPage(src.file as string)
      .replace(/[%#?:]/g, encodeURIComponent);
    return {...node, url: src.hash ? `${address}#${src.hash}` : address};
  }
  const attributes = {alt: node.alt ?? '', title: node.title ?? undefined, ...props, src};
  return {...element('img', attributes), position: node.position};
}
