import {sidebarItemsGenerator} from 'docusaurus-myst';
import {themes} from 'prism-react-renderer';
import {configKey, keyRole} from './extensions/config-key.js';
import {example} from './extensions/example.js';
import {questions} from './extensions/questions.js';
import {reference} from './reference/index.js';

export default async () => ({
  title: 'docusaurus-myst',
  url: 'https://example.org',
  baseUrl: '/',
  onBrokenLinks: 'throw',
  onBrokenAnchors: 'throw',
  future: {v4: true, faster: true},
  presets: [
    [
      'classic',
      {
        docs: {routeBasePath: '/', sidebarItemsGenerator, include: ['**/*.{md,ipynb}']},
        blog: false,
        pages: false,
        theme: {customCss: './src/css/custom.css'},
      },
    ],
  ],
  themes: [
    [
      '@easyops-cn/docusaurus-search-local',
      {docsRouteBasePath: '/', indexBlog: false, hashed: true},
    ],
  ],
  plugins: [
    [
      'docusaurus-myst',
      {
        pages: 'all',
        warningsAsErrors: true,
        directives: [example, configKey],
        roles: [keyRole],
        use: [questions, await reference()],
        bibtexBibfiles: ['writing/sources.bib'],
        pythonPaths: ['python'],
        inventories: {shop: ['https://shop.example.org/', 'inventories/shop.yml']},
      },
    ],
  ],
  themeConfig: {
    navbar: {title: 'docusaurus-myst'},
    colorMode: {respectPrefersColorScheme: true},
    prism: {theme: themes.github, darkTheme: themes.dracula},
  },
});
