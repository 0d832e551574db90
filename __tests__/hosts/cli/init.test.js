import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import {addInit} from '../../../src/hosts/cli/init.js';
import {ownDependency, peersAmong} from '../../../src/hosts/cli/init/dependency.js';
import {siteFiles} from '../../../src/hosts/cli/init/files.js';
import {lossesOf} from '../../../src/hosts/cli/init/losses.js';
import {survey} from '../../../src/hosts/cli/init/survey.js';
import {lossesInPages, tryPages} from '../../../src/hosts/cli/init/trial.js';
import {plotlyHtml, savedWidgets, widgetModel, widgetView} from '../../support/charts.js';
import {runCommand} from '../../support/command.js';
import {code, notebook} from '../../support/notebook.js';
import {scratch} from '../../support/scratch.js';

const inDocs = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`shop/docs/${name}`, text]));

/** What `init` would write for these files, with the config as a value. */
function plan(sources, site = 'site') {
  const dir = scratch(inDocs(sources));
  const found = survey(path.join(dir, 'shop/docs'), path.join(dir, site));
  const files = siteFiles(found, path.join(dir, site), {range: '^1.0.0'});
  const code = files
    .get('docusaurus.config.js')
    .replace(/^import .*/, '')
    .replace('export default', 'return');
  const config = new Function('sidebarItemsGenerator', code)('generator');
  const {dependencies} = JSON.parse(files.get('package.json'));
  return {found, files, config, dependencies, docs: config.presets[0][1].docs};
}

test('a Sphinx project', () => {
  const conf = `project = "It's \\"new\\"\\\\"
language = "pt_BR"
html_baseurl = "https://shop.example/v2"
html_logo = "_static/l.svg"
html_favicon = "gone.ico"
exclude_patterns = ["drafts"]`;
  const {config, docs, files, found} = plan({
    'conf.py': conf,
    'index.md': '',
    '_a.rst': '',
    'drafts/b.ipynb': '',
    '_static/l.svg': '<svg/>',
  });
  expect(config).toMatchObject({
    title: 'It\'s "new"\\',
    url: 'https://shop.example',
    baseUrl: '/v2/',
    i18n: {locales: ['pt-BR']},
    plugins: ['docusaurus-myst', ['@docusaurus/plugin-client-redirects', expect.anything()]],
    themeConfig: {navbar: {logo: {src: 'img/logo.svg'}}},
  });
  expect(docs).toMatchObject({
    path: '../shop/docs',
    include: ['**/*.{md,rst}'],
    exclude: expect.arrayContaining(['drafts/**', '_build/**']),
    sidebarItemsGenerator: 'generator',
  });
  expect(found.pages).toEqual(['_a.rst', 'index.md']);
  expect([...files.keys()].sort()).toEqual([
    '.gitignore',
    'docusaurus.config.js',
    'package.json',
    'sidebars.js',
    'static/img/logo.svg',
  ]);
});

test('a folder without a settings file', () => {
  const {config, found} = plan({'a.md': '', '_partial.md': ''});
  expect([config.title, config.plugins[0], found.pages]).toEqual([
    'shop',
    ['docusaurus-myst', {pages: 'all'}],
    ['a.md'],
  ]);
});

test.each([
  [{'myst.yml': 'project: {toc: [{file: a}, {pattern: b/*}]}'}, ['a.md', 'b/c.ipynb']],
  [{'myst.yml': ''}, ['README.md', 'a.md', 'b/c.ipynb']],
  [{'_config.yml': 'only_build_toc_files: true', '_toc.yml': 'root: a'}, ['a.md']],
  [{'_config.yml': '', '_toc.yml': 'root: a'}, ['README.md', 'a.md', 'b/c.ipynb']],
  [{'conf.py': 'extensions = ["myst_parser"]'}, ['README.md', 'a.md']],
])('the pages of %j', (settings, pages) => {
  const sources = [
    'README.md',
    'a.md',
    'a.ipynb',
    'b/c.ipynb',
    'env/pyvenv.cfg',
    'env/x.md',
    'node_modules/x/y.md',
  ];
  expect(
    plan({...settings, ...Object.fromEntries(sources.map((name) => [name, '']))}).found.pages,
  ).toEqual(pages);
});

test.each([
  ['shop/docs', '.', 'build/**'],
  ['shop/docs/web', '..', 'web/**'],
])('a site in %s leaves itself out', (site, docsPath, pattern) => {
  const {docs} = plan({'index.md': ''}, site);
  expect(docs).toMatchObject({
    path: docsPath,
    exclude: expect.arrayContaining([pattern, '**/node_modules/**']),
  });
});

test.each([
  ['a.md', '```{mermaid}', true],
  ['a.md', '```mermaid', true],
  ['a.rst', '.. mermaid::', true],
  ['a.md', 'A mermaid.', false],
])('%s with %j has Mermaid: %s', (name, text, expected) => {
  const {config, dependencies} = plan({[name]: text});
  const signs = [config.markdown.mermaid, config.themes, dependencies['@docusaurus/theme-mermaid']];
  expect(signs.map(Boolean)).toEqual([expected, expected, expected]);
});

test.each([
  [{'conf.py': '', 'index.rst': ''}, false],
  [{'conf.py': '', 'README.md': ''}, true],
  [{'myst.yml': '', 'README.md': ''}, false],
  [{'myst.yml': '', 'intro.md': ''}, true],
])('%j needs a home page: %s', (sources, expected) => {
  expect(plan(sources).files.has('src/pages/index.js')).toBe(expected);
});

test.each([
  ['/c/d', ['/c/d.html', '/a.html', '/b.html']],
  ['/e/', ['/old/']],
  ['/c', ['/c.html']],
  ['/c/index', []],
  ['/', []],
  ['/404.html', []],
])('the old URLs of %s are %j', (route, old) => {
  const conf =
    'rediraffe_redirects = {"a.md": "b", "b": "c/d.md", "old/index": "e/index", "x": "y", "y": "x"}';
  const {config} = plan({
    'conf.py': conf,
    'c.md': '',
    'c/index.md': '',
    'c/d.md': '',
    'e/index.md': '',
  });
  expect(config.plugins[1][1].createRedirects(route)).toEqual(old);
});

test('says what will not carry over', () => {
  const {found} = plan({
    'conf.py':
      'extensions = ["myst_nb", "sphinx_design", "sphinx.ext.autodoc", "own"]\nhtml_logo = "gone.png"\nlatex_engine = "x"\nour_name = "a"\nogp_site_name = our_name',
    'a.md': '---\nkernelspec: {}\n---\n```{code-cell}\n```',
    'a.rst': '',
    'b.Rmd': '',
  });
  expect(lossesOf(found)).toEqual([
    'The theme, with its templates, styles, scripts and search.',
    expect.stringMatching(/^What "own" adds/),
    'The page "a.rst", as "a.md" has the same name.',
    'The page "b.Rmd", as ".Rmd" is not read.',
    'The logo "gone.png", which is not an image file in the project.',
    'These settings, which have no effect here: "ogp_site_name".',
    'Other outputs and checks, with their settings: "latex_engine".',
  ]);
});

test.each([
  [
    {
      '_config.yml':
        'title: A\nhtml: {favicon: "", analytics: a}\nsphinx: {config: {numfig: 1, own: 2}}',
      '_toc.yml': 'root: index',
    },
    '"own", "html.analytics"',
  ],
  [
    {'myst.yml': 'project: {title: A, thebe: true}\nsite: {options: {analytics_google: a}}'},
    '"project.thebe", "site.options.analytics_google"',
  ],
  [{'conf.py': 'rediraffe_redirects = "gone.txt"'}, '"rediraffe_redirects"'],
])('names the settings of %j that have no effect', (files, names) => {
  const {found} = plan({...files, 'index.md': ''});
  expect(lossesOf(found)).toContain(`These settings, which have no effect here: ${names}.`);
});

test('counts the pages that will be generated as there', () => {
  const {found} = plan({
    'conf.py': 'import sys\nsys.path.append(".")\nextensions = ["sphinx.ext.autosummary"]',
    'kiln.py': 'def fire():\n    "Fires."',
    'index.rst': 'Kiln\n====\n\n.. autosummary::\n   :toctree: api\n\n   kiln.fire\n',
  });
  expect(found.generated).toEqual(['api/kiln.fire.rst', 'genindex.md']);
  expect(lossesInPages(tryPages(found, found.docsDir))).toEqual([]);
});

test('says what cannot be worked out, and counts the other warnings', () => {
  const {found} = plan({'conf.py': 'numfig = f()', 'index.md': '{ref}`a` {ref}`b`'});
  expect(lossesInPages(tryPages(found, found.docsDir))).toEqual([
    expect.stringContaining('conf.py:1: cannot work out "numfig"'),
    expect.stringMatching(/^The pages give 2 more warnings \(2 xref_missing\)/),
  ]);
});

describe("the project's own redirects", () => {
  const pages = {'index.md': '', 'new.md': '', 'guide/index.md': '', 'guide/use.md': ''};
  const redirectsIn = (files) => {
    const {config, found} = plan({...pages, ...files});
    const {createRedirects, redirects = []} = config.plugins[1][1];
    const moved = ['/new', '/guide/', '/guide/use'].flatMap((to) =>
      createRedirects(to).flatMap((from) => (from === `${to}.html` ? [] : {from, to})),
    );
    return [
      ...[...moved, ...redirects].map(({from, to}) => `${from} ${to}`),
      ...lossesOf(found).filter((line) => line.startsWith('The redirects')),
    ];
  };

  test("rediraffe's file", () => {
    const file =
      '# Moved.\n\n"old page.md" "new.md"\nv1.2.rst guide/use.md\ngone.md nowhere.md\nnew.md index.md';
    expect(
      redirectsIn({'conf.py': 'rediraffe_redirects = "moved.txt"', 'moved.txt': file}),
    ).toEqual([
      '/old page.html /new',
      '/v1.2.html /guide/use',
      'The redirects from "gone", as they lead to no page.',
      'The redirects from "new", as a page still has that name.',
    ]);
  });

  test('rediraffe on a site whose pages are folders', () => {
    const conf = 'rediraffe_dir_only = True\nrediraffe_redirects = {"a": "b", "b": "guide/"}';
    expect(redirectsIn({'conf.py': conf})).toEqual(['/a/ /guide/', '/b/ /guide/']);
  });

  test('sphinx-reredirects', () => {
    const conf = `redirects = {
  "guide/old": "../new.html",
  "guide/start": "use.html#start",
  "howto": "../guide/",
  "away": "https://example.org/$source.html",
  "faq/*": "/new.html",
}`;
    expect(redirectsIn({'conf.py': conf})).toEqual([
      '/guide/old.html /new',
      '/howto/ /guide/',
      '/guide/start.html /guide/use#start',
      '/away.html https://example.org/away.html',
      'The redirects from "faq/*", as they have wildcards.',
    ]);
  });
});

test('finds the pages that `execute` would fill', () => {
  const {found} = plan({'index.md': '# Home', 'a.md': '```{code-cell}\n1\n```'});
  expect(tryPages(found, found.docsDir).neverRun).toEqual([`${found.docsDir}/a.md`]);
});

test('says what in the pages cannot be shown', () => {
  const page = '```{one}\n```\n```{own}\n```\n```{own}\n```\n```{automodule} a\n```\n{mine}`x`';
  const {found} = plan({'index.md': page});
  expect(lossesInPages(tryPages(found, found.docsDir))).toEqual([
    'Unknown directives, shown in a plain box: "own" (2 times), "one".',
    'Unknown roles, shown as plain text: "mine".',
    'Python objects that cannot be worked out from their source: "a".',
  ]);
});

test.each([
  ['../README.md', {}, ['../shop']],
  ['../README.md', {'../.git/HEAD': ''}, []],
  ['../../outside.md', {}, []],
  ['../gone.md', {}, []],
])('including %s with %j allows the folders %j', (name, others, folders) => {
  const sources = {
    'index.md': `:::{include} ${name}\n:::`,
    '../README.md': '',
    '../../outside.md': '',
  };
  const {found} = plan({...sources, ...others});
  expect(tryPages(found, path.join(found.docsDir, '../../site')).allowedFolders).toEqual(folders);
});

test.each([
  ['beside the docs', {'../till/__init__.py': ''}, ['../shop']],
  ['in src', {'../pyproject.toml': '', '../src/till.py': ''}, ['../shop/src']],
  [
    'where conf.py says',
    {'conf.py': 'import sys\nsys.path.append("../a/b")', '../a/b/till.py': ''},
    ['../shop/a/b'],
  ],
  [
    'outside the project',
    {'conf.py': 'import sys\nsys.path.append("../..")', '../../till.py': ''},
    [],
  ],
  ['that no page uses', {'../src/other/__init__.py': ''}, []],
])('a package %s', (_, others, folders) => {
  const {found} = plan({'index.md': '```{automodule} till\n```', ...others});
  const site = path.join(found.docsDir, '../../site');
  const {pythonPaths} = tryPages(found, site);
  expect(pythonPaths).toEqual(folders);
  const config = siteFiles({...found, pythonPaths}, site, {range: '1'}).get('docusaurus.config.js');
  expect(config.includes('pythonPaths')).toBe(folders.length > 0);
});

describe('the dependency on this package', () => {
  const installedFrom = (resolved) => {
    const manifest = {
      name: 'docusaurus-myst',
      version: '1.2.3',
      files: ['lib'],
      scripts: {prepare: 'exit 1'},
    };
    const dir = scratch({
      '.package-lock.json': JSON.stringify({
        packages: {'node_modules/docusaurus-myst': {resolved}},
      }),
      'docusaurus-myst/package.json': JSON.stringify(manifest),
      'docusaurus-myst/lib/index.cjs': '',
    });
    return ownDependency(path.join(dir, 'docusaurus-myst'));
  };

  test('is a version for a copy from a registry', () => {
    expect(
      installedFrom('https://registry.example/docusaurus-myst/-/docusaurus-myst-1.2.3.tgz'),
    ).toEqual({range: '^1.2.3'});
  });

  test('is a tarball for any other', () => {
    const {range, tarball} = installedFrom('git+file:///somewhere#abc');
    expect([range, tarball.name]).toEqual([
      'file:docusaurus-myst-1.2.3.tgz',
      'docusaurus-myst-1.2.3.tgz',
    ]);
    expect(zlib.gunzipSync(tarball.content).toString()).toContain('package/lib/index.cjs');
  }, 60_000);
});

describe('the command', () => {
  const contentsOf = (dir) =>
    fs
      .readdirSync(dir, {recursive: true})
      .sort()
      .map((name) => {
        const file = path.join(dir, name);
        return [name, fs.statSync(file).isFile() && fs.readFileSync(file, 'utf8')];
      });

  test('writes the site, and touches nothing that is there', async () => {
    const dir = scratch({'docs/conf.py': '', 'docs/index.md': '# A', '.gitignore': 'mine'});
    const before = contentsOf(dir);
    expect(await runCommand(addInit, ['init', 'docs'], dir)).toEqual({
      code: 0,
      stderr: '',
      stdout: expect.stringMatching(
        /^Wrote a site for 1 page, with the settings of conf.py:[^]*not carry over:[^]*Next:\n {2}npm install/,
      ),
    });
    expect(contentsOf(dir)).toEqual(
      expect.arrayContaining([...before, ['sidebars.js', expect.any(String)]]),
    );
    expect(fs.readdirSync(path.join(dir, 'docs'))).toEqual(['conf.py', 'index.md']);
  }, 60_000);

  test.each([
    [['gone'], 'there is no folder "gone"'],
    [['taken'], 'there are no pages in "taken"'],
    [
      ['docs', 'taken'],
      '"taken" already has "package.json", "docusaurus.config.ts"; nothing was written',
    ],
  ])(
    'refuses %j',
    async (args, problem) => {
      const dir = scratch({
        'docs/a.md': '',
        'taken/package.json': '{}',
        'taken/docusaurus.config.ts': '',
      });
      const before = contentsOf(dir);
      expect(await runCommand(addInit, ['init', ...args], dir)).toEqual({
        code: 2,
        stdout: '',
        stderr: expect.stringContaining(problem),
      });
      expect(contentsOf(dir)).toEqual(before);
    },
    60_000,
  );
});

test('each language that has catalogues becomes a locale', () => {
  const {config} = plan({
    'conf.py': 'locale_dirs = ["../po"]',
    'index.md': '# A',
    '../po/zh_CN/LC_MESSAGES/index.po': '',
    '../po/de/LC_MESSAGES/index.po': '',
  });
  expect(config.i18n).toEqual({defaultLocale: 'en', locales: ['en', 'de', 'zh-CN']});
  expect(config.themeConfig.navbar.items).toEqual([{type: 'localeDropdown', position: 'right'}]);
});

test("the pages' chart libraries are added, and no package that only a notebook names", () => {
  const widgets = savedWidgets({map: widgetModel('Map', {}, 'own-map')});
  const source = notebook([code([plotlyHtml, widgetView('map')])], widgets);
  const {found} = plan({'a.ipynb': source});
  const {packages} = tryPages(found, path.join(found.docsDir, '../site'));
  expect(packages).toEqual(['plotly.js-dist-min', 'own-map']);
  expect(Object.keys(peersAmong(packages))).toEqual(['plotly.js-dist-min']);
});

test("the suffixes of jupytext's formats are included", () => {
  const conf = "nb_custom_formats = {'.pct.py': ['jupytext.reads', {'fmt': 'py:percent'}]}";
  const {found, docs} = plan({'conf.py': conf, 'a.pct.py': '# %%', 'helper.py': ''});
  expect([found.pages, docs.include]).toEqual([['a.pct.py'], ['**/*.{md,pct.py}']]);
});
