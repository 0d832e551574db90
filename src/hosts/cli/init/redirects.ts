/** The part of a new site's config that keeps old URLs working. */
import {stemOf} from '../../../base/files/paths.js';
import {print} from './print.js';
import {type Survey} from './survey.js';

/** For the URL of each page, the old URLs that the project's own redirects send to it. */
function movedPages({project, pages}: Survey): Record<string, string[]> {
  const stems = new Set(pages.map(stemOf));
  const pairs = Object.entries(project?.site.redirects ?? {});
  const redirects = new Map(pairs.map(([from, to]) => [stemOf(from), stemOf(to)]));
  const urlOf = (stem: string, suffix = ''): string =>
    `/${stem}${suffix}`.replace(/\/index(\.html)?$/, '/');
  const moved: Record<string, string[]> = {};
  for (const from of redirects.keys()) {
    let to = from;
    for (let step = 0; step < redirects.size && !stems.has(to); step++)
      to = redirects.get(to) ?? to;
    const isTaken = to === from || stems.has(from.replace(/\/index$/, ''));
    if (stems.has(to) && !isTaken) (moved[urlOf(to)] ??= []).push(urlOf(from, '.html'));
  }
  return moved;
}

export function redirectsOf(found: Survey): string {
  const moved = movedPages(found);
  const hasMoved = Object.keys(moved).length > 0;
  return `${hasMoved ? `const movedPages = ${print(moved)};\n\n` : ''}// The old URLs of a page. That of an index page, folder/index.html, is a file of the site already.
function createRedirects(path) {
  const old = /(\\/|\\/index|\\.html)$/.test(path) ? [] : [\`\${path}.html\`];
  return ${hasMoved ? '[...old, ...(movedPages[path] ?? [])]' : 'old'};
}`;
}
