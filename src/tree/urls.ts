export const schemeOf = (url: string): string | undefined =>
  /^([a-z][a-z0-9+.-]*):/i.exec(url)?.[1]!.toLowerCase();

export const isExternal = (url: string): boolean => url.startsWith('//') || !!schemeOf(url);

/** Whether following the URL would run code. Browsers ignore control characters in a scheme. */
export function runsCode(url: string): boolean {
  return /^(javascript|vbscript|data):/i.test(url.replace(/[\0-\x20]/g, ''));
}

/** Undoes percent-encoding, and leaves a stray `%` as it is. */
export function decodeUrl(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Splits `path#fragment`. */
export function splitFragment(url: string): [path: string, fragment: string | undefined] {
  const at = url.indexOf('#');
  return at < 0 ? [url, undefined] : [url.slice(0, at), url.slice(at + 1)];
}
