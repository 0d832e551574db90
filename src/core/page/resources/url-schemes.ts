/** The `urlSchemes` setting: which schemes are external, and the templates that rewrite them. */
import type {Settings} from '../../../base/declarations.js';
import {decodeUrl} from '../../../base/tree/urls.js';

export interface SchemeLink {
  url: string;
  /** The text of a link that has none. */
  title?: string;
  className?: string;
}

/** The parts that Python's `urlparse` gives, which is what the templates were written for. */
function partsOf(uri: string): Record<string, string> {
  const [, scheme = '', netloc = '', path = '', query = '', fragment = ''] =
    /^([^:]*):(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#([^]*))?$/.exec(uri) ?? [];
  return {uri, scheme, netloc, path, params: '', query, fragment};
}

export function schemeLink(
  url: string,
  scheme: string,
  {urlSchemes}: Settings,
): SchemeLink | undefined {
  const isNamed = (name: string): boolean => name.toLowerCase() === scheme;
  if (Array.isArray(urlSchemes)) return urlSchemes.some(isNamed) ? {url} : undefined;
  // The case of a scheme does not matter, unless the settings tell two apart by it.
  const names = Object.keys(urlSchemes).filter(isNamed);
  const name = names.find((one) => url.startsWith(one)) ?? names[0];
  if (name === undefined) return undefined;
  const given = urlSchemes[name];
  const rule = typeof given === 'string' ? {url: given} : given;
  const parts = partsOf(url);
  const fill = (template: string): string =>
    template.replace(/\{\{\s*(\w+)\s*\}\}/g, (_, name: string) =>
      Object.hasOwn(parts, name) ? parts[name]! : '',
    );
  return {
    url: rule?.url ? fill(rule.url) : url,
    title: rule?.title ? decodeUrl(fill(rule.title)) : rule?.url ? url : undefined,
    className: rule?.classes?.join(' '),
  };
}
