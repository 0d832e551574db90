/** The text of a new site's `docusaurus.config.js`. */
import path from 'node:path';
import {Gate} from '../../../base/files/gate.js';
import {pathFrom} from '../../../base/files/paths.js';
import {languagesOf} from '../../../extensions/gettext/index.js';
import {Code, print} from './print.js';
import {planRedirects, redirectsOf} from './redirects.js';
import type {Survey} from './survey.js';

export function titleOf({project, docsDir}: Survey): string {
  const isPlain = (folder: string): boolean =>
    /^(docs?|documentation|source|src|html|book)$/i.test(folder);
  return (
    project?.site.title ??
    docsDir.split(path.sep).findLast((name) => name && !isPlain(name)) ??
    'Docs'
  );
}

function defaultLocaleOf({project}: Survey): string {
  try {
    return Intl.getCanonicalLocales(project?.settings.language?.replace('_', '-'))[0] ?? 'en';
  } catch {
    return 'en';
  }
}

/** The project's own language comes first, and then each that it has catalogues for. */
function localesOf(found: Survey): string[] {
  const {project, docsDir} = found;
  const gate = Gate.around([docsDir], [path.dirname(docsDir)]);
  const translated = languagesOf(docsDir, project?.settings.localeDirs ?? [], gate);
  return [...new Set([defaultLocaleOf(found), ...translated])];
}

/** Writes the new site's config. `images` are paths in `static/`. */
export function configOf(
  found: Survey,
  siteDir: string,
  images: {logo?: string; favicon?: string},
): string {
  const {
    project,
    docsDir,
    include,
    exclude,
    usesMermaid,
    allowedFolders = [],
    pythonPaths = [],
  } = found;
  const title = titleOf(found);
  const url = project?.site.url ?? '';
  const address = new URL(/^https?:/.test(url) && URL.canParse(url) ? url : 'https://example.org');
  const locales = localesOf(found);

  const docs = {
    path: pathFrom(siteDir, docsDir) || '.',
    routeBasePath: '/',
    include,
    exclude,
    sidebarPath: './sidebars.js',
    sidebarItemsGenerator: new Code('sidebarItemsGenerator'),
  };
  const redirects = planRedirects(found);
  const options = {
    ...found.saved,
    ...(!project && {pages: 'all'}),
    ...(allowedFolders.length > 0 && {allowedFolders}),
    ...(pythonPaths.length > 0 && {pythonPaths}),
  };
  const config = {
    title,
    url: address.origin,
    baseUrl: address.pathname.replace(/\/?$/, '/'),
    favicon: images.favicon,
    i18n: String(locales) === 'en' ? undefined : {defaultLocale: locales[0], locales},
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
      [
        '@docusaurus/plugin-client-redirects',
        {
          redirects: redirects.listed.length > 0 ? redirects.listed : undefined,
          createRedirects: new Code('createRedirects'),
        },
      ],
    ],
    themeConfig: {
      navbar: {
        title,
        logo: images.logo && {src: images.logo, alt: ''},
        items: locales.length > 1 ? [{type: 'localeDropdown', position: 'right'}] : undefined,
      },
    },
  };
  return [
    "import {sidebarItemsGenerator} from 'docusaurus-myst';",
    redirectsOf(redirects),
    `/** @type {import('@docusaurus/types').Config} */\nexport default ${print(config)};\n`,
  ].join('\n\n');
}
