/** The part of a new site's config that keeps old URLs working. */
import {stemOf} from '../../../base/files/paths.js';
import {isExternal, splitFragment} from '../../../base/tree/urls.js';
import {print} from './print.js';
import {type Survey} from './survey.js';

export interface Redirects {
  /** For the URL of each page, the old URLs that lead to it. */
  moved: Record<string, string[]>;
  /** Those that lead to another site, or to a place in a page. */
  listed: {from: string; to: string}[];
  /** The old pages whose redirects cannot be kept, by the reason. */
  lost: Record<string, string[]>;
}

/** Sorts the project's own redirects. One that leads to another is followed to its end. */
export function planRedirects({project, pages, generated, withSlugs}: Survey): Redirects {
  const stems = new Set([...pages, ...generated].map(stemOf));
  const redirects = new Map(Object.entries(project?.site.redirects ?? {}));
  const plan: Redirects = {moved: {}, listed: [], lost: {}};
  const urlOf = (stem: string, suffix = ''): string =>
    `/${stem}${suffix}`.replace(/\/index(\.html)?$/, '/');
  // `a` and `a/index` are written alike where a site's pages are folders.
  const formsOf = (name: string): string[] => [name, `${name}/index`, name.replace(/\/index$/, '')];
  const pageAt = (name: string): string | undefined => formsOf(name).find((one) => stems.has(one));

  for (const [from, first] of redirects) {
    let to = first;
    for (let step = 0; step < redirects.size && !pageAt(splitFragment(to)[0]); step++)
      to =
        formsOf(splitFragment(to)[0])
          .map((one) => redirects.get(one))
          .find(Boolean) ?? to;
    const [name, fragment] = splitFragment(to);
    const page = pageAt(name);
    const old = urlOf(from, '.html');
    const lose = (reason: string): unknown => (plan.lost[reason] ??= []).push(from);
    if (/[*?[]/.test(from)) lose('they have wildcards');
    else if (stems.has(from)) lose('a page still has that name');
    // The page `a` answers to the URL `a/` already.
    else if (stems.has(from.replace(/\/index$/, ''))) continue;
    else if (isExternal(to)) plan.listed.push({from: old, to});
    else if (!page) lose('they lead to no page');
    else if (withSlugs.includes(page) || /[#?%:*()]/.test(page))
      lose('their page has a URL of its own');
    else {
      const url =
        page.endsWith('/index') && stems.has(page.slice(0, -6)) ? `/${page}` : urlOf(page);
      if (fragment) plan.listed.push({from: old, to: `${url}#${fragment}`});
      else (plan.moved[url] ??= []).push(old);
    }
  }
  return plan;
}

export function redirectsOf({moved}: Redirects): string {
  const hasMoved = Object.keys(moved).length > 0;
  return `${hasMoved ? `const movedPages = ${print(moved)};\n\n` : ''}// The old URLs of a page. That of an index page, folder/index.html, is a file of the site already.
function createRedirects(path) {
  const old = /(\\/|\\/index|\\.html)$/.test(path) ? [] : [\`\${path}.html\`];
  return ${hasMoved ? '[...old, ...(movedPages[path] ?? [])]' : 'old'};
}`;
}
