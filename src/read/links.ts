/** What a Markdown link is: an external link, a download, or a reference for the project to resolve. */
import path from 'node:path';
import type {Link} from 'mdast';
import {pageSuffix} from '../files/paths.js';
import {classNames, element, inlineCode, link, text} from '../tree/build.js';
import type {Content, Inline, MystReference, Props} from '../tree/nodes.js';
import {decodeUrl, isExternal, runsCode, schemeOf, splitFragment} from '../tree/urls.js';
import {plainText} from '../tree/walk.js';
import type {Place} from './context.js';
import type {Reader} from './reader.js';
import {fillIn} from './substitution.js';
import type {Scope} from './types.js';
import {schemeLink} from './url-schemes.js';

/** Schemes that are no label's prefix, whatever `urlSchemes` lists. */
const plainlyUrl = /^(\/\/|[a-z][\w+.-]*:\/\/|(mailto|tel|sms|geo|xmpp|magnet|urn):)/i;

export function markdownLink(node: Link, reader: Reader, scope: Scope): Inline {
  if (node.data?.resolved || reader.strict) return node;
  const place = {reader, scope, origin: reader.originOf(node, scope)};
  const url = reader.settings.substituteInCode ? fillIn(node.url, place) : node.url;
  // `<project:page.md>` has no text of its own.
  const words = plainText(node.children);
  const isAutolink = words === node.url && !!schemeOf(words);
  const props = {...node.data?.props, ...(node.title && {title: node.title})};
  const given = Object.keys(props).length > 0 ? props : undefined;
  const result = resolveLink(url, isAutolink ? [] : node.children, given, place);
  if (result.type === 'link' && result.children.length === 0) result.children = [text(url)];
  result.position = node.position;
  return result;
}

export function resolveLink(
  url: string,
  children: Content[],
  props: Props | undefined,
  place: Place,
): Inline {
  const {reader, origin} = place;
  const {allLinksExternal, linksExternalNewTab} = reader.settings;
  const untouched = link(url, children, props);
  const reference = (role: string, target: string, otherwise?: Content): MystReference => ({
    type: 'mystReference',
    role,
    target,
    explicit: children.length > 0,
    children,
    ...(props && {props}),
    ...(otherwise && {otherwise: [otherwise]}),
    origin,
  });

  if (runsCode(url) && !url.startsWith('data:')) {
    reader.warn('xref_missing', `a link cannot run code: "${url}"`, origin);
    return element('span', {}, children.length > 0 ? children : url);
  }
  // A link to a page of the site as Sphinx built it.
  if (reader.environment.tool && !isExternal(url) && /^[^?#]+\.html($|[?#])/.test(url)) {
    const file = reader.files.find(decodeUrl(url.replace(/[?#].*/, '')));
    if (!file) return reference('link', decodeUrl(url), untouched);
  }
  if (allLinksExternal || / external /.test(` ${props?.className} `) || /^(#?$|\?)/.test(url)) {
    return {...untouched, data: {props, resolved: true}};
  }

  const scheme = schemeOf(url);
  const external = scheme ? schemeLink(url, scheme, reader.settings) : undefined;
  if (external) {
    const newTab = linksExternalNewTab && {target: '_blank', rel: 'noreferrer noopener'};
    const className = classNames(props?.className as string | undefined, external.className);
    const all = {...props, ...newTab, ...(className && {className})};
    const shown = children.length > 0 ? children : external.title;
    return link(external.url, shown, Object.keys(all).length > 0 ? all : undefined);
  }
  if (scheme === 'inv' || scheme === 'xref')
    return reference(scheme, decodeUrl(url.slice(scheme.length + 1)));
  if (scheme === 'path')
    return download(fromPage(decodeUrl(url.slice(5)), place), children, props, place);
  if (plainlyUrl.test(url) || scheme === 'data' || url.startsWith('@site/')) return untouched;

  const explicitProject = scheme === 'project';
  const [address, fragment] = splitFragment(explicitProject ? url.slice(8) : url);
  const name = fromPage(decodeUrl(address), place);
  const target = fragment === undefined ? name : `${name}#${decodeUrl(fragment)}`;
  if (explicitProject || name === '') return reference('link', target);

  if (!reader.environment.site)
    return reference('link', target, link(url, children.length > 0 ? children : url, props));

  const isPage = pageSuffix.test(name);
  const file = isPage && !name.endsWith('.ipynb') ? undefined : reader.files.find(name);
  if (file && !isPage) return download(name, children, props, place, fragment);
  if (file) return reference('link', target, download(name, children, props, place));

  // What may be a route or a static file is for Docusaurus to check.
  const mayBeRoute = !reader.environment.tool && !isPage && /^\.\.?\/|\/$|\?|\.html$/.test(address);
  return reference('link', target, address.startsWith('/') || mayBeRoute ? untouched : undefined);
}

/** Under `relative-docs`, a path in an included file is written from that file. */
function fromPage(name: string, {reader, scope}: Place): string {
  if (!name || scope.relativeDocs === undefined || !name.startsWith(scope.relativeDocs))
    return name;
  return reader.files.fromPage(path.join(path.dirname(scope.file), name));
}

export function download(
  name: string,
  children: Content[],
  props: Props | undefined,
  {reader, origin}: Place,
  hash?: string,
): Inline {
  const shown = children.length > 0 ? children : [inlineCode(name)];
  if ((isExternal(name) || !reader.environment.site) && !runsCode(name))
    return link(name, shown, props);
  const file = reader.files.locate(name, origin);
  if (!file && name.startsWith('/')) return link(name, shown, props);
  if (!file) reader.warn('xref_missing', `there is no file "${name}" to download`, origin);
  if (!file || !reader.files.mayRead(file, name, origin)) return element('span', {}, shown);
  const className = classNames('myst-download', props?.className as string | undefined);
  return element('a', {...props, className, href: {asset: 'file', file, hash}}, shown);
}
