// Our path code with Windows's `path`. The drive `C:` is a scratch folder.
import fs from 'node:fs';
import path from 'node:path';
import {jest} from '@jest/globals';
import {scratch} from '../../support/scratch.js';

// The one in `support` comes with our code, which must not load before the mocks.
const fence = (head, ...lines) => `${['```' + head, ...lines, '```'].join('\n')}\n`;

const drive = scratch({
  'site/.git/HEAD': '',
  'site/docs/conf.py': [
    'extensions = ["sphinx_external_toc"]',
    'bibtex_bibfiles = ["data/works.bib"]',
    'intersphinx_mapping = {"shop": ("https://shop.test/", "data/shop.json")}',
  ].join('\n'),
  'site/docs/_toc.yml': 'root: index\nentries:\n- file: guide\\a\n- glob: guide/deep/*\n',
  'site/docs/data/works.bib': '@misc{k, title = {T}, key = {Key}}',
  'site/docs/data/shop.json': '{"objects": {"std": {"label": {"cart": {"loc": "c.html"}}}}}',
  'site/docs/data/p.png': '',
  'site/docs/index.md': `# Home\n\n${fence('{tableofcontents}')}\n(twice)=\n## Here`,
  'site/docs/guide/a.md': [
    '(twice)=\n# A\n',
    '[](deep/b.md) {doc}`../index` {doc}`/guide/deep/b` {ref}`cart` {cite}`k`\n',
    '![](../data/p.png) {download}`..\\data\\works.bib`\n',
    fence('{include} parts/_p.txt', ':relative-docs: ../'),
    fence('{include} ../../../secret.txt'),
    fence('{bibliography}', ':filter: cited and "guide/a" in docnames'),
  ].join('\n'),
  'site/docs/guide/parts/_p.txt': '[](../deep/b.md) {zz}`a`',
  'site/docs/guide/deep/b.md': '# B',
  'secret.txt': 'Secret.',
});

function onDisk(file) {
  if (typeof file !== 'string') return file;
  if (!/^C:\\[^/]*$/.test(file)) throw new Error(`"${file}" is not a path of Windows`);
  return path.join(drive, ...file.split('\\').slice(1));
}

const translated = Object.fromEntries(
  ['existsSync', 'readFileSync', 'statSync'].map((name) => [
    name,
    (file, ...rest) => fs[name](onDisk(file), ...rest),
  ]),
);
jest.unstable_mockModule('node:path', () => ({default: path.win32}));
jest.unstable_mockModule('node:fs', () => ({
  default: {...translated, realpathSync: (file) => file},
}));

const {assetRequests} = await import('../../../src/hosts/docusaurus/assets.js');
const {fileOf} = await import('../../../src/hosts/docusaurus/listings.js');
const {pathOf} = await import('../../../src/hosts/docusaurus/slugs.js');
const {createSite} = await import('../../support/registry.js');
const {plainText, walk} = await import('../../../src/base/tree/walk.js');
const {formatWarning} = await import('../../../src/base/warnings/report.js');

const [folder, root] = ['C:\\site', 'C:\\site\\docs'];
const pageAt = (name) => fileOf(`@site/docs/${name}.md`, folder);
const site = createSite({options: {}, folder, configFile: 'C:\\site\\config.js'});

beforeAll(() => {
  const pages = ['index', 'guide/a', 'guide/deep/b'].map((name) => ({
    file: pageAt(name),
    url: `/${name}`,
  }));
  return site.link([{instance: 'docs', isCurrent: true, root, pages}]);
});

function addressesIn(name) {
  const requestOf = assetRequests(folder, false);
  // The request names the file by its path from the site, in hexadecimal.
  const request = (asset) => Buffer.from(/file=(\w+)/.exec(requestOf(asset))[1], 'hex').toString();
  const found = [];
  walk(site.resolved(site.store.peek(pageAt(name))).tree.children, (node) => {
    if (node.url) found.push(`${plainText(node.children ?? [])} -> ${node.url}`);
    if (node.props?.href) found.push(request(node.props.href));
  });
  return found;
}

test('links, images, downloads and toctrees have forward slashes', () => {
  expect(addressesIn('index')).toEqual(['A -> /guide/a', 'B -> /guide/deep/b']);
  expect(addressesIn('guide/a')).toEqual([
    'B -> /guide/deep/b',
    'Home -> /index',
    'B -> /guide/deep/b',
    'cart -> https://shop.test/c.html',
    'Key -> /guide/a#cite-k',
    ' -> ../data/p.png',
    'docs/data/works.bib',
    'B -> /guide/deep/b',
  ]);
});

test('so do slugs', () => {
  expect(pathOf(site.store.peek(pageAt('guide/deep/b')))).toBe('/guide/deep/b');
});

test('and warnings', () => {
  expect(site.warnings().map((warning) => formatWarning(warning, folder))).toEqual([
    expect.stringMatching(/^docs\/guide\/a.md:12: .* is outside the repository/),
    'docs/guide/parts/_p.txt:1: unknown role "zz" [myst.role_unknown]',
    'docs/index.md:6: the label "twice" is already defined in guide/a.md:1 [myst.duplicate_def]',
  ]);
});
