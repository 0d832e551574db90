/** Finds the file of an image, so that the bundler can copy it. */
import path from 'node:path';
import type {Image} from 'mdast';
import {element} from '../tree/build.js';
import type {Inline, Props} from '../tree/nodes.js';
import {decodeUrl, isExternal, splitFragment} from '../tree/urls.js';
import type {Place} from './context.js';
import type {Reader} from './reader.js';
import type {Scope} from './types.js';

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

/** Where Docusaurus would look. */
function findInSite(url: string, reader: Reader): string | undefined {
  const {site} = reader.environment;
  if (!site || !isSitePath(url)) return undefined;
  const folders = url.startsWith('/') ? site.staticFolders : [site.folder];
  const name = decodeUrl(url.replace(/^@site/, ''));
  return reader.files.firstOf(folders.map((folder) => path.join(folder, name)));
}

/** The value of an `src`: an asset, or the URL as it is when there is no file to copy. */
export function imageSource(url: string, place: Place): Props[string] {
  const {reader, origin} = place;
  if (!reader.environment.site) return url;
  const [, type, data] =
    /^data:image\/(png|jpeg|gif|webp|svg)(?:\+xml)?;base64,([^]*)$/.exec(url) ?? [];
  if (data)
    return {
      asset: 'image',
      file: reader.environment.store(Buffer.from(data, 'base64'), `.${type}`),
    };
  // In mystmd this embeds whatever has the label.
  if (url.startsWith('#') && reader.settings.dialect === 'mystmd') return url;
  if (isExternal(url)) return url.replace(/^pathname:\/\//, '');
  const [address, hash] = splitFragment(url);
  const name = address.replace(/\?.*/, '');
  const file = findImage(name, place) ?? findInSite(name, reader);
  if (file) return reader.files.mayRead(file, url, origin) ? {asset: 'image', file, hash} : url;
  if (!isSitePath(url)) reader.warn('image', `there is no image "${url}"`, origin);
  return url;
}

export const image = (url: string, props: Props, place: Place): Inline =>
  element('img', {alt: '', ...props, src: imageSource(url, place)});

/** A plain image stays mdast's, for Docusaurus to measure and for other plugins to see. */
export function markdownImage(node: Image, reader: Reader, scope: Scope): Inline {
  const {resolved, props} = node.data ?? {};
  if (resolved || (!props && !reader.environment.site)) return node;
  const src = imageSource(node.url, {reader, scope, origin: reader.originOf(node, scope)});
  if (!props && typeof src === 'string' && (isExternal(node.url) || isSitePath(src))) return node;
  if (!props && typeof src === 'object' && src && 'asset' in src && !isExternal(node.url)) {
    const address = reader.files
      .fromPage(src.file as string)
      .replace(/[%#?:]/g, encodeURIComponent);
    return {...node, url: src.hash ? `${address}#${src.hash}` : address};
  }
  const attributes = {alt: node.alt ?? '', title: node.title ?? undefined, ...props, src};
  return {...element('img', attributes), position: node.position};
}
