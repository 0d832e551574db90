export const schemeOf = (url: string): string | undefined =>
  /^([a-z][a-z0-9+.-]*):/i.exec(url)?.[1]!.toLowerCase();

export const isExternal = (url: string): boolean => url.startsWith('//') || !!schemeOf(url);

/** Whether following the URL would run code. Browsers ignore control characters in a scheme. */
export function runsCode(url: string): boolean {
  return /^(javascript|vbscript|data):/i.test(url.replace(/[\0-\x20]/g, ''));
}

/** Whether a link or frame with this URL would run code. Data that is only shown or saved runs none. */
export const isUnsafe = (url: string): boolean =>
  runsCode(url) && !/^data:(?![^,;]*(html|xml|xsl|script|multipart))[\w.+/-]*[,;]/i.test(url);

const escapes = /(?:%[\da-f]{2})+|%/gi;

function decoded(run: string): string | undefined {
  try {
    return decodeURIComponent(run);
  } catch {
    return undefined;
  }
}

/** Undoes percent-encoding, and leaves a stray `%` as it is. */
export const decodeUrl = (text: string): string =>
  text.replace(escapes, (run) => decoded(run) ?? run);

/** Encodes each stray `%`, which would make a router throw when it decodes the URL. */
export const mendEscapes = (url: string): string =>
  url.replace(escapes, (run) => (decoded(run) === undefined ? encodeURI(run) : run));

/** The base against which Docusaurus parses a URL to tell whether it is a path. */
const noOrigin = 'unspecified://';

/** Whether the URL cannot be parsed, as with a placeholder such as `http://localhost:PORT/`. */
export const isMalformed = (url: string): boolean =>
  !URL.canParse(url, noOrigin) || !URL.canParse(url, 'https://example.com');

/** The decoded path of a URL that Docusaurus takes for a file's. That includes `///name`. */
export function localPathOf(url: string): string | undefined {
  if (/^https?:/.test(url) || isMalformed(url)) return undefined;
  const {protocol, host} = new URL(url, noOrigin);
  return `${protocol}//${host}` === noOrigin ? decodeUrl(url.replace(/[?#].*/s, '')) : undefined;
}

/** Splits `path#fragment`. */
export function splitFragment(url: string): [path: string, fragment: string | undefined] {
  const at = url.indexOf('#');
  return at < 0 ? [url, undefined] : [url.slice(0, at), url.slice(at + 1)];
}
