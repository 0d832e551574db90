/** The element that a URL's hash names, as written or with its percent-encoding undone. */
export function targetOf(page: Document, hash: string): HTMLElement | null {
  const id = hash.slice(1);
  try {
    return page.getElementById(id) ?? page.getElementById(decodeURIComponent(id));
  } catch {
    return null;
  }
}

/** The hash router writes `/page#id` as `#/page#id`. This gives the URL in the usual form. */
export function routeOf(href: string): URL {
  const url = new URL(href);
  return url.hash.startsWith('#/') ? new URL(url.hash.slice(1), url) : url;
}
