/**
 * The last check of a page's URLs, when each has been put together: none runs code, and none has
 * Docusaurus or the bundler publish a file that the gate refuses.
 */
import path from 'node:path';
import type {Image, Link, Root} from 'mdast';
import {statOf} from '../../../base/files/paths.js';
import {disarmed} from '../../../base/tree/addresses.js';
import {element} from '../../../base/tree/build.js';
import type {Asset, Content, Origin, Props} from '../../../base/tree/nodes.js';
import {localPathOf, splitFragment} from '../../../base/tree/urls.js';
import type {Reader} from '../reader.js';
import {checkImports} from './imports.js';

/** Whether Docusaurus would publish the file that a link with this URL names. */
export function namesAsset(url: string): boolean {
  const name = localPathOf(url) ?? '';
  return name.startsWith('@site/') || (!!path.extname(name) && !/\.(mdx?|html)$/.test(name));
}

function checkLink(node: Link, reader: Reader, origin: Origin): Content {
  const {url, title, children, data} = node;
  const {files} = reader;
  // Docusaurus looks for `@site/page.md` among its pages first, and otherwise publishes the file.
  const file = namesAsset(url) ? files.firstOf(files.placesOf(url)) : undefined;
  if (!file) return data?.resolved ? node : {...node, data: {...data, checked: true}};
  if (!files.mayRead(file, url, origin)) return element('span', {}, children);
  if (/\.mdx?$/i.test(file)) return {...node, data: {...data, checked: true}};
  const href: Asset = {asset: 'file', file, hash: splitFragment(url)[1]};
  return element('a', {title: title ?? undefined, ...data?.props, href}, children);
}

/** Docusaurus writes an image's path, query and fragment into a `require` without escaping them. */
const isRequirable = (file: string, url: string): boolean =>
  /^[^!#?%"\\[\]\p{Cc}]+\.(png|jpe?g|gif|webp|avif|svg|ico|bmp)$/iu.test(file) &&
  /^[^?#]*(\?[\w=&.-]*)?(#[\w-]*)?$/.test(url);

function checkImage(node: Image, reader: Reader, origin: Origin): Content {
  const {url, alt, title} = node;
  const {files} = reader;
  const img = (src: Props[string]): Content =>
    element('img', {alt: alt ?? '', title: title ?? undefined, ...node.data?.props, src});
  const places = files.placesOf(url);
  const file = files.firstOf(places);
  if (file && !files.mayRead(file, url, origin)) return img(url);
  // Docusaurus takes the first thing that it finds for the image, even a folder.
  const found = url && (places.length > 0 ? places.find(statOf) : undefined);
  const isReady = file ? found === file && isRequirable(files.fromPage(file), url) : !found;
  if (isReady && !/^[?#]/.test(url)) return {...node, data: {...node.data, checked: true}};
  return img(file ? {asset: 'image', file, hash: splitFragment(url)[1]} : url);
}

/** Drops any file that a directive or format has put in the props without asking the gate. */
function checkAssets(props: Props, {files}: Reader, origin: Origin): void {
  const isRefused = (value: unknown): boolean => {
    if (typeof value !== 'object' || !value || !('asset' in value && 'file' in value)) return false;
    const file = String(value.file);
    return !files.mayRead(file, files.fromPage(file), origin);
  };
  for (const [name, value] of Object.entries(props)) {
    if (Array.isArray(value) ? value.some(isRefused) : isRefused(value)) props[name] = undefined;
  }
}

function checkNode(node: Content, reader: Reader, origin: Origin): Content {
  const refuse = (url: string): void =>
    reader.warn('xref_missing', `a link cannot run code: "${url}"`, origin);
  const safe = disarmed(node, refuse) ?? node;
  if (!reader.environment.site) return safe;
  if (safe.type === 'mystElement' || safe.type === 'mystComponent')
    checkAssets(safe.props, reader, origin);
  if (safe.type === 'mdxjsEsm') checkImports(safe, reader, origin);
  if ((safe.type !== 'link' && safe.type !== 'image') || localPathOf(safe.url) === undefined)
    return safe;
  return safe.type === 'link' ? checkLink(safe, reader, origin) : checkImage(safe, reader, origin);
}

function checkAll(nodes: Content[], reader: Reader, outer: Origin): void {
  for (const [index, node] of nodes.entries()) {
    const file = reader.scopes.get(node)?.file ?? outer.file;
    const origin = {file, line: node.position?.start.line ?? outer.line};
    if ('children' in node) checkAll(node.children, reader, origin);
    if (node.type === 'mystReference')
      checkAll(node.asWritten ?? node.otherwise ?? [], reader, node.origin);
    nodes[index] = checkNode(node, reader, origin);
  }
}

export function checkAddresses(root: Root, reader: Reader): void {
  checkAll(root.children, reader, {file: reader.file, line: 1});
}
