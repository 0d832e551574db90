/** Finds what a link leads to, in this page or in the static HTML of another, and copies it. */
import {routeOf, targetOf} from './targets';

const headings = 'h1, h2, h3, h4, h5, h6, header';
const blocksOfSection = 3;
const pages = new Map<string, Promise<Document>>();

const withoutSlash = (path: string): string => path.replace(/\/$/, '');

async function fetchPage(path: string): Promise<Document> {
  const response = await fetch(path);
  if (!response.ok) throw new Error(response.statusText);
  return new DOMParser().parseFromString(await response.text(), 'text/html');
}

async function pageOf({origin, pathname}: URL): Promise<Document | undefined> {
  if (origin !== location.origin) return undefined;
  const here = routeOf(location.href);
  if (withoutSlash(pathname) === withoutSlash(here.pathname)) return document;
  // With the hash router, no page has HTML of its own to fetch.
  if (here.href !== location.href) return undefined;
  if (!pages.has(pathname)) pages.set(pathname, fetchPage(pathname));
  return pages.get(pathname)!.catch(() => void pages.delete(pathname));
}

function* following(element: Element): Generator<Element> {
  for (let next = element.nextElementSibling; next; next = next.nextElementSibling) {
    if (!next.matches('.myst-anchor')) yield next;
  }
}

/**
 * Finds the element that an anchor names: the item or line of text that it is in, or else the block
 * after it.
 */
function namedBy(target: Element): Element | undefined {
  if (!target.matches('.myst-anchor')) return target;
  const holder = target.closest(`p, dt, ${headings}`);
  if (holder) return holder;
  const startsItem = target.matches('li > :not(:not(.myst-anchor) ~ *)');
  const [next] = following(target);
  return startsItem && !next?.matches('figure, table, .myst-equation')
    ? target.parentElement!
    : next;
}

function sectionOf(heading: Element): Element[] {
  const blocks = [heading];
  for (const next of following(heading)) {
    if (blocks.length > blocksOfSection || (blocks.length > 1 && next.matches(headings))) break;
    blocks.push(next);
  }
  return blocks;
}

/** A term, any further terms that share its definition, and the definition. */
function entryOf(term: Element): Element {
  const list = term.parentElement!.cloneNode() as Element;
  list.append(term.cloneNode(true));
  for (const next of following(term)) {
    if (next.matches('dd + dt')) break;
    list.append(next.cloneNode(true));
  }
  // The members of a class would bury its own description.
  list.querySelectorAll('dd .myst-object').forEach((member) => member.remove());
  return list;
}

function nodesFor(element: Element): Node[] {
  if (element.matches(headings)) return sectionOf(element.closest('header') ?? element);
  if (element.matches('dt')) return [entryOf(element)];
  return element.matches('li') ? [...element.childNodes] : [element];
}

/** Removes all from the copy that would clash with this page's ids, run code, or take the keyboard's focus. */
function tidy(copy: DocumentFragment, base: URL): void {
  const unwanted =
    'script, style, iframe, button, .hash-link, .myst-anchor, [data-footnote-backref], [data-source-link]';
  copy.querySelectorAll(unwanted).forEach((element) => element.remove());
  for (const element of copy.querySelectorAll('*')) {
    // The parts of a drawing refer to each other by id.
    if (element instanceof SVGElement) continue;
    for (const name of ['id', 'aria-describedby', 'aria-labelledby', 'data-myst-preview']) {
      element.removeAttribute(name);
    }
    for (const name of ['href', 'src']) {
      const url = element.getAttribute(name);
      if (url && URL.canParse(url, base)) element.setAttribute(name, new URL(url, base).href);
    }
    if (element.matches('a, input, summary, [tabindex]')) element.setAttribute('tabindex', '-1');
  }
}

/**
 * Fetches what a URL points at. Under `docusaurus start` it gives nothing for another page, whose
 * HTML is an empty shell.
 */
export async function excerpt(url: URL): Promise<DocumentFragment | undefined> {
  const route = routeOf(url.href);
  const page = await pageOf(route);
  const target =
    page && (route.hash ? targetOf(page, route.hash) : page.querySelector('article h1'));
  const named = target && namedBy(target);
  if (!named) return undefined;

  const copy = page.createDocumentFragment();
  copy.append(...nodesFor(named).map((node) => node.cloneNode(true)));
  tidy(copy, url);
  return copy;
}
