/** The element that a URL's hash names, as written or with its percent-encoding undone. */
export function targetOf(page: Document, hash: string): HTMLElement | null {
  const id = hash.slice(1);
  try {
    return page.getElementById(id) ?? page.getElementById(decodeURIComponent(id));
  } catch {
    return null;
  }
}
