// One site with the oldest Docusaurus and React that the package accepts, and the package as npm installs it.
import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {load} from 'cheerio';
import semver from 'semver';
import {writeFiles} from '../support/files.js';
import {code, display, markdown, notebook, png, stream} from '../support/notebook.js';
import {pack} from '../support/pack.js';
import {fence} from '../support/query.js';
import {repository, start, warningsIn} from '../support/site.js';

/** npm gives the plugin the dependencies that were published before this day. */
const publishedBefore = '2026-12-24';

const installation = path.join(repository, '.scratch/oldest');
const site = path.join(installation, 'site');

const config = {
  title: 'Oldest',
  url: 'https://example.org',
  baseUrl: '/',
  onBrokenLinks: 'throw',
  onBrokenAnchors: 'throw',
  themes: ['classic'],
  plugins: [
    ['content-docs', {routeBasePath: '/', include: ['**/*.{md,mdx,rst,ipynb}']}],
    ['docusaurus-myst', {pythonPaths: ['python']}],
  ],
};

const files = {
  'package.json': '{"private": true}',
  'docusaurus.config.js': `export default ${JSON.stringify(config)};`,
  'docs/index.md': [
    '# Home\n',
    fence('{warning} Mind *this*', 'See {numref}`dot`, {eq}`sum` and {py:class}`shop.Cart`.'),
    fence('{figure} dot.png', ':name: dot', ':alt: A dot', '', 'The caption.'),
    fence('{tab-set}', fence('{tab-item} One', 'First.'), fence('{tab-item} Two', 'Second.')),
    fence('{math}', ':label: sum', '', 'a + b'),
    fence('{code-block} python', ':emphasize-lines: 2', '', 'a = 1', 'b = 2'),
    fence('{dropdown} More', 'Hidden.'),
    fence('{card} Card', 'On a card.'),
    '{zz}`a`',
  ].join('\n'),
  'docs/dot.png': Buffer.from(png, 'base64'),
  'docs/api.md': `# API\n\n${fence('{autoclass} shop.Cart', ':members:')}`,
  'docs/run.ipynb': notebook([
    markdown('# Run'),
    code([
      stream('Printed.\n'),
      display({'image/png': png}),
      display({'text/html': '<b>Rich.</b>'}),
    ]),
  ]),
  'docs/old.rst': 'Old\n===\n\nSee :doc:`api`.\n',
  'docs/react.mdx': "import {version} from 'react';\n\n<b id='version'>{version}</b>\n",
  'python/shop.py': [
    'class Cart:',
    '    """Holds goods."""',
    '    def add(self, count: int = 1):',
    '        """Adds some."""',
  ].join('\n'),
};

let log;

beforeAll(async () => {
  execFileSync(path.join(repository, 'scripts/install-oldest'));
  for (const stale of [site, path.join(installation, 'node_modules/docusaurus-myst')])
    fs.rmSync(stale, {recursive: true, force: true});
  const flags = ['--no-save', '--no-audit', '--no-fund', '--ignore-scripts', '--prefer-offline'];
  execFileSync('npm', ['install', ...flags, `--before=${publishedBefore}`, pack(installation)], {
    cwd: installation,
  });
  writeFiles(site, files);
  const docusaurus = path.join(installation, 'node_modules/@docusaurus/core/bin/docusaurus.mjs');
  const built = await start(site, [docusaurus, 'build', '--no-minify']).done;
  if (built.code !== 0) throw new Error(built.log);
  log = built.log;
}, 900_000);

const page = (route) =>
  load(fs.readFileSync(path.join(site, 'build', route, 'index.html'), 'utf8'));
const pictureOf = (image) => fs.readFileSync(path.join(site, 'build', image.attr('src')), 'base64');
const textsOf = (nodes) => nodes.toArray().map((node) => load(node).text().trim());
const linksOf = (nodes) =>
  nodes.toArray().map((node) => `${load(node).text()} ${node.attribs.href}`);

test('the site has the oldest versions that the package accepts', () => {
  const {peerDependencies} = JSON.parse(fs.readFileSync(path.join(repository, 'package.json')));
  const oldest = (name) => semver.minVersion(peerDependencies[name]).version;
  const $ = page('react');
  expect($('meta[name=generator]').attr('content')).toBe(
    `Docusaurus v${oldest('@docusaurus/core')}`,
  );
  expect(semver.coerce($('#version').text()).version).toBe(oldest('react'));
});

test("the only warning is of the page's own fault", () => {
  const line = files['docs/index.md'].split('\n').length;
  expect(warningsIn(log)).toEqual([`docs/index.md:${line} role_unknown`]);
  expect(log).not.toMatch(/was not found in|Compiled with/);
});

test('an admonition has its title, and references to a figure, a formula and a class', () => {
  const box = page('')('.theme-admonition-warning');
  expect(box.find('em').text()).toBe('this');
  expect(linksOf(box.find('a'))).toEqual([
    'Fig. 1 /#dot',
    '(1) /#equation-sum',
    'shop.Cart /api#shop.Cart',
  ]);
});

test('a figure has its caption and its picture', () => {
  const $ = page('');
  expect($('figure figcaption').text()).toMatch(/Fig\. 1.*The caption\./);
  expect(pictureOf($('figure img[alt="A dot"]'))).toBe(png);
});

test('tabs, maths, code, dropdowns and cards are drawn', () => {
  const $ = page('');
  expect(textsOf($('[role=tab]'))).toEqual(['One', 'Two']);
  expect(textsOf($('[role=tabpanel]:not([hidden])'))).toEqual(['First.']);
  expect($('.katex annotation').text()).toBe('a + b');
  expect(textsOf($('.theme-code-block-highlighted-line'))).toEqual(['b = 2']);
  expect(textsOf($('details summary'))).toEqual(['More']);
  expect($('.card').text()).toBe('CardOn a card.');
});

test('a Python class is described with its method', () => {
  const $ = page('api');
  expect($('[id="shop.Cart.add"]').text()).toContain('add(count: int = 1)');
  expect(textsOf($('article dd > p'))).toEqual(['Holds goods.', 'Adds some.']);
});

test('a notebook shows its stored outputs', () => {
  const $ = page('run');
  expect(textsOf($('article').find('h1, samp, b'))).toEqual(['Run', 'Printed.', 'Rich.']);
  expect(pictureOf($('article img'))).toBe(png);
});

test('a page of reStructuredText links to another', () => {
  expect(linksOf(page('old')('.markdown p a'))).toEqual(['API /api']);
});
