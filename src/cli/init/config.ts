/** The text of a new site's `docusaurus.config.js`. */
import path from 'node:path';
import {toPosix} from '../../files/paths.js';
import {stemOf, type Survey} from './survey.js';

/** Code, as opposed to a string. */
class Code {
  constructor(readonly text: string) {}
}

const quote = (text: string): string =>
  `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;

/** A value as a person would write it: on one line where that fits. */
function print(value: unknown, indent = ''): string {
  if (value instanceof Code) return value.text;
  if (typeof value === 'string') return quote(value);
  if (typeof value !== 'object' || value === null) return String(value);
  const inner = `${indent}  `;
  const items = Array.isArray(value)
    ? value.map((item) => print(item, inner))
    : Object.entries(value)
        .filter(([, item]) => item !== undefined)
        .map(([key, item]) => {
          const text = print(item, inner);
          return text === key ? key : `${/^[a-z]\w*$/i.test(key) ? key : quote(key)}: ${text}`;
        });
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const line = `${open}${items.join(', ')}${close}`;
  if (indent.length + line.length <= 76 && !line.includes('\n')) return line;
  return `${open}\n${items.map((item) => `${inner}${item},\n`).join('')}${indent}${close}`;
}

export function titleOf({project, docsDir}: Survey): string {
  const isPlain = (folder: string): boolean =>
    /^(docs?|documentation|source|src|html|book)$/i.test(folder);
  return (
    project?.site.title ??
    docsDir.split(path.sep).findLast((name) => name && !isPlain(name)) ??
    'Docs'
  );
}

function localeOf({project}: Survey): string | undefined {
  try {
    const [locale] = Intl.getCanonicalLocales(project?.settings.language?.replace('_', '-'));
    return locale === 'en' ? undefined : locale;
  } catch {
    return undefined;
  }
}

/** For each page's URL, those that it had before the project's own redirects. */
function movedPages({project, pages}: Survey): Record<string, string[]> {
  const stems = new Set(pages.map(stemOf));
  const redirects = new Map(
    Object.entries(project?.site.redirects ?? {}).map(([a, b]) => [stemOf(a), stemOf(b)]),
  );
  const moved: Record<string, string[]> = {};
  for (const from of redirects.keys()) {
    let to = from;
    for (let step = 0; step < redirects.size && !stems.has(to); step++)
      to = redirects.get(to) ?? to;
    if (stems.has(to) && to !== from)
      (moved[`/${to}`.replace(/\/index$/, '/')] ??= []).push(`/${from}.html`);
  }
  return moved;
}

/** `images` are paths in `static/`. */
export function configOf(
  found: Survey,
  siteDir: string,
  images: {logo?: string; favicon?: string},
): string {
  const {project, docsDir, include, exclude, usesMermaid, allowedFolders = []} = found;
  const title = titleOf(found);
  const url = project?.site.url ?? '';
  const address = new URL(/^https?:/.test(url) && URL.canParse(url) ? url : 'https://example.org');
  const locale = localeOf(found);
  const moved = movedPages(found);
  const hasMoved = Object.keys(moved).length > 0;

  const docs = {
    path: toPosix(path.relative(siteDir, docsDir)) || '.',
    routeBasePath: '/',
    include,
    exclude,
    sidebarPath: './sidebars.js',
    sidebarItemsGenerator: new Code('sidebarItemsGenerator'),
  };
  const redirects = {
    fromExtensions: ['html'],
    createRedirects: hasMoved ? new Code('(path) => movedPages[path]') : undefined,
  };
  const options = {
    ...(!project && {pages: 'all'}),
    ...(allowedFolders.length > 0 && {allowedFolders}),
  };
  const config = {
    title,
    url: address.origin,
    baseUrl: address.pathname.replace(/\/?$/, '/'),
    favicon: images.favicon,
    i18n: locale && {defaultLocale: locale, locales: [locale]},
    future: {faster: true, v4: {removeLegacyPostBuildHeadAttribute: true}},
    onBrokenLinks: 'warn',
    markdown: {
      mermaid: usesMermaid || undefined,
      hooks: {onBrokenMarkdownLinks: 'warn', onBrokenMarkdownImages: 'warn'},
    },
    presets: [['classic', {docs, blog: false}]],
    themes: usesMermaid ? ['@docusaurus/theme-mermaid'] : undefined,
    plugins: [
      Object.keys(options).length > 0 ? ['docusaurus-myst', options] : 'docusaurus-myst',
      ['@docusaurus/plugin-client-redirects', redirects],
    ],
    themeConfig: {navbar: {title, logo: images.logo && {src: images.logo, alt: ''}}},
  };
  return [
    "import {sidebarItemsGenerator} from 'docusaurus-myst';",
    ...(hasMoved ? [`const movedPages = ${print(moved)};`] : []),
    `/** @type {import('@docusaurus/types').Config} */\nexport default ${print(config)};\n`,
  ].join('\n\n');
}
