/** What a Markdown link is: an external link, a download, or a reference for the project to resolve. */
import type {Link} from 'mdast';
import {classNames, element, inlineCode, link, text} from '../../../base/tree/build.js';
import type {Content, Inline, MystReference, Props} from '../../../base/tree/nodes.js';
import {decodeUrl, isExternal, isUnsafe, schemeOf, splitFragment} from '../../../base/tree/urls.js';
import {plainText} from '../../../base/tree/walk.js';
import type {Place, Reader} from '../reader.js';
import {namesAsset} from '../transform/addresses.js';
import type {Scope} from '../types.js';
import {isOnDetectedPage, markdownFileOf} from './plain.js';
import {fillIn} from './substitution.js';
import {schemeLink} from './url-schemes.js';

/** A link that starts like this is a URL and never a label, whatever `urlSchemes` lists. */
const plainlyUrl = /^(\/\/|[a-z][\w+.-]*:\/\/|(mailto|tel|sms|geo|xmpp|magnet|urn):)/i;

const namesPage = (name: string, {reader}: Place): boolean =>
  reader.environment.registry.pageSuffix.test(name);

const mayBeRoute = (address: string, place: Place): boolean =>
  !namesPage(address, place) && /^\.\.?\/|\/$|\?|\.html$/.test(address);

export function markdownLink(node: Link, reader: Reader, scope: Scope): Inline {
  if (node.data?.resolved || reader.strict) return node;
  const place = {reader, scope, origin: reader.originOf(node, scope)};
  const url = reader.settings.substituteInCode ? fillIn(node.url, place) : node.url;
  // `<project:page.md>` has no text of its own.
  const words = plainText(node.children);
  const isAutolink = words === node.url && !!schemeOf(words);
  const props = {...node.data?.props, ...(node.title && {title: node.title})};
  const given = Object.keys(props).length > 0 ? props : undefined;
  const isPlain = node.children.length > 0 && !node.data?.props && isOnDetectedPage(place);
  const written = isPlain ? {...node, url} : undefined;
  const result = resolveLink(url, isAutolink ? [] : node.children, given, place, written);
  if (result.type === 'link' && result.children.length === 0) result.children = [text(url)];
  result.position = node.position;
  reader.scopes.set(result, scope);
  return result;
}

/** `written` is the link itself when it is a plain one, which Docusaurus may follow if we cannot. */
export function resolveLink(
  url: string,
  children: Content[],
  props: Props | undefined,
  place: Place,
  written?: Link,
): Inline {
  const {reader, origin} = place;
  const {allLinksExternal, linksExternalNewTab} = reader.settings;
  const untouched = written ?? link(url, children, props);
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

  // The page's last check refuses it.
  if (isUnsafe(url)) return untouched;
  if (written && url === '') {
    reader.warn('xref_missing', 'the link has no URL', origin);
    return written;
  }
  // A link to a page of the site as Sphinx built it.
  if (reader.environment.hasSettingsFile && !isExternal(url) && /^[^?#]+\.html($|[?#])/.test(url)) {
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
  if (plainlyUrl.test(url) || scheme === 'data') return untouched;
  if (url.startsWith('@site/') && reader.environment.site) {
    if (!reader.files.firstOf(reader.files.placesOf(url))) {
      reader.warn('xref_missing', `there is no file "${url}"`, origin);
      return (
        written ??
        element('span', {className: 'myst-missing'}, children.length > 0 ? children : url)
      );
    }
  }
  if (url.startsWith('@site/')) return untouched;
  if (written && scheme !== 'project') return plainLink(written, reference, place);

  const explicitProject = scheme === 'project';
  const [address, fragment] = splitFragment(explicitProject ? url.slice(8) : url);
  const name = fromPage(decodeUrl(address), place);
  const target = fragment === undefined ? name : `${name}#${decodeUrl(fragment)}`;
  if (explicitProject || name === '') return reference('link', target);

  if (!reader.environment.site)
    return reference('link', target, link(url, children.length > 0 ? children : url, props));

  const isPage = namesPage(name, place);
  const mayDownload = !isPage || reader.environment.registry.formatOf(name)?.downloadable;
  const file = mayDownload ? reader.files.find(name) : undefined;
  if (file && !isPage) return download(name, children, props, place, fragment);
  if (file) return reference('link', target, download(name, children, props, place));

  // What may be a route or a static file is for Docusaurus to check.
  const isLeft =
    address.startsWith('/') || (!reader.environment.hasSettingsFile && mayBeRoute(address, place));
  return reference('link', target, isLeft ? untouched : undefined);
}

/** A reference that gives way to the link as it is written, for Docusaurus to follow or report. */
function plainLink(
  written: Link,
  reference: (role: string, target: string) => MystReference,
  place: Place,
): Inline {
  const {files} = place.reader;
  const {url} = written;
  const [address, fragment] = splitFragment(url);
  const [, name = '', search = ''] = /^([^?]*)(.*)$/s.exec(address)!.map(decodeUrl);
  const isFile = namesAsset(url) && !!files.firstOf(files.placesOf(url));
  if (isFile && !namesPage(name, place)) return written;
  // Docusaurus publishes no file without a suffix, and looks for none in the docs folder.
  if (name && !namesPage(name, place) && files.find(name))
    return download(name, written.children, undefined, place, fragment);

  const hash = fragment === undefined ? '' : `#${decodeUrl(fragment)}`;
  const asWritten = [written];
  const mayWork =
    isFile || !!schemeOf(url) || address.startsWith('/') || mayBeRoute(address, place);
  return {
    ...reference('link', markdownFileOf(name, place) + search + hash),
    asWritten,
    ...(mayWork && {otherwise: asWritten}),
  };
}

/** Under `relative-docs`, a path in an included file is written from that file. */
function fromPage(name: string, {reader, scope}: Place): string {
  if (!name || scope.relativeDocs === undefined || !name.startsWith(scope.relativeDocs))
    return name;
  return reader.files.rebased(name, scope.file);
}

export function download(
  name: string,
  children: Content[],
  props: Props | undefined,
  {reader, origin}: Place,
  hash?: string,
): Inline {
  const shown = children.length > 0 ? children : [inlineCode(name)];
  if (isExternal(name) || !reader.environment.site) return link(name, shown, props);
  const file = reader.files.locate(name, origin);
  if (!file && name.startsWith('/')) return link(name, shown, props);
  if (!file)
    reader.warn('xref_missing', `there is no file "${name}" to download`, origin, {
      missing: {kind: 'file', name},
    });
  if (!file || !reader.files.mayRead(file, name, origin)) return element('span', {}, shown);
  const className = classNames('myst-download', props?.className as string | undefined);
  return element('a', {...props, className, href: {asset: 'file', file, hash}}, shown);
}
