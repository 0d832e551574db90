import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {Registry} from '../../../src/core/extension/registry.js';
import {listFolder} from '../../../src/core/site/bare.js';
import {Site} from '../../../src/core/site/site.js';
import {writeFiles} from '../../support/files.js';
import {registry} from '../../support/registry.js';

let folder;
let root;

beforeEach(() => {
  folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'myst-')));
  root = path.join(folder, 'docs');
  writeFiles(root, {'index.md': '# Home\n'});
});

afterEach(() => fs.rmSync(folder, {recursive: true}));

/** `pages` is the member of an extension, or the texts that it gives by their paths. */
function siteWith(pages, {writes = true} = {}) {
  const fixed = () => Object.entries(pages).map(([name, text]) => ({path: name, text}));
  const maker = {name: 'maker', pages: typeof pages === 'function' ? pages : fixed};
  return new Site({
    options: {pages: 'all'},
    registry: new Registry(registry.extensions, [maker]),
    folder,
    configFile: path.join(folder, 'config.js'),
    cacheFolder: writes ? path.join(folder, 'cache') : undefined,
  });
}

function warningsOf(site) {
  site.update([listFolder(root, site)]);
  return site
    .warnings()
    .map(({file, line, type}) => `${path.relative(folder, file)}:${line} ${type}`);
}

const build = (pages, options) => warningsOf(siteWith(pages, options));
const read = (name) => fs.readFileSync(path.join(root, name), 'utf8');
const files = () => fs.readdirSync(root, {recursive: true}).sort();

test('pages are written, replaced, and removed with their empty folders', () => {
  expect(build({'api/a.md': '# A', 'api/deep/b.rst': 'B\n='})).toEqual([]);
  expect(files()).toEqual(['api', 'api/a.md', 'api/deep', 'api/deep/b.rst', 'index.md']);
  build({'api/a.md': '# New'});
  expect(files()).toEqual(['api', 'api/a.md', 'index.md']);
  expect(read('api/a.md')).toMatch(/^# New\n\n.*Do not edit.*\n$/);
  build({});
  expect(files()).toEqual(['index.md']);
});

test('a page that has not changed is not written again', () => {
  build({'a.md': '# A'});
  fs.utimesSync(path.join(root, 'a.md'), 1, 1);
  build({'a.md': '# A'});
  expect(fs.statSync(path.join(root, 'a.md')).mtimeMs).toBe(1000);
});

test("a writer's page wins, under any suffix", () => {
  writeFiles(root, {'a.md': '# Mine\n', 'b.md': '# Mine too\n'});
  expect(build({'a.md': '# A', 'b.rst': 'B\n='})).toEqual([]);
  expect(files()).toEqual(['a.md', 'b.md', 'index.md']);
  expect(read('a.md')).toBe('# Mine\n');
});

test('an edited page is kept and warns, and a copy in another folder is kept', () => {
  build({'a.md': '# A'});
  const edited = read('a.md').replace('# A', '# Edited');
  writeFiles(root, {'old/a.md': read('a.md'), 'a.md': edited});
  expect(build({'a.md': '# New'})).toEqual(['docs/a.md:3 generated']);
  build({});
  expect(read('a.md')).toBe(edited);
  expect(files()).toContain('old/a.md');
});

test('a page is still ours in a fresh checkout with other line endings', () => {
  build({'a.md': '# A\n\nText', 'b.md': '# B'});
  writeFiles(root, {'a.md': read('a.md').replaceAll('\n', '\r\n')});
  fs.rmSync(path.join(folder, 'cache'), {recursive: true});
  expect(build({'a.md': '# New'})).toEqual([]);
  expect(read('a.md')).toMatch(/^# New/);
  expect(files()).toEqual(['a.md', 'index.md']);
});

test('without a site, pages are read from memory and nothing is written', () => {
  build({'stale.md': '{ref}`gone`'});
  writeFiles(root, {'index.md': '# Home\n\n[](api/a.md) {doc}`api/a` {ref}`there`\n'});
  const pages = {'api/a.md': '(there)=\n# A\n\n{ref}`nowhere`'};
  expect(build(pages, {writes: false})).toEqual(['docs/api/a.md:4 xref_missing']);
  expect(files()).toEqual(['index.md', 'stale.md']);
});

test('nothing is written outside the docs folder', () => {
  fs.mkdirSync(path.join(folder, 'other'));
  fs.symlinkSync(path.join(folder, 'other'), path.join(root, 'link'));
  expect(build({'../other/a.md': '# A', 'link/b.md': '# B'})).toEqual([
    'config.js:1 generated',
    'config.js:1 generated',
  ]);
  expect(fs.readdirSync(path.join(folder, 'other'))).toEqual([]);
});

test('pages that the project excludes are neither shown to an extension nor written', () => {
  writeFiles(root, {'conf.py': "exclude_patterns = ['draft*']", 'drafts/x.md': '# X'});
  const copies = (context) => [
    ...context.pages().map((page) => ({path: `copy/${page.path}`, text: page.text})),
    {path: 'drafts/y.md', text: '# Y'},
  ];
  expect([...siteWith(copies).generate({root}).keys()]).toEqual(['copy/index.md']);
});

test('an extension runs again after an edit only if it reads the pages, and always when asked to', () => {
  const runsOf = (readsPages) => {
    let runs = 0;
    const site = siteWith((context) => {
      if (readsPages) context.pages();
      return [{path: 'a.md', text: `# Run ${++runs}`}];
    });
    site.generate({root});
    site.generate({root});
    expect(site.generateAnew()).toBe(true);
    return read('a.md').split('\n')[0];
  };
  expect([runsOf(false), runsOf(true)]).toEqual(['# Run 2', '# Run 3']);
});

test('a version keeps the pages that it was cut with, and a translation gets none', () => {
  const site = siteWith({'a.md': '# A'});
  site.generate({root, cutFrom: path.join(folder, 'current')});
  expect(files()).toEqual(['index.md']);
  site.generate({root: path.join(folder, 'fr'), original: root});
  expect(files()).toEqual(['a.md', 'index.md']);
  expect(fs.existsSync(path.join(folder, 'fr'))).toBe(false);
});

test('pages that the docs plugin leaves out are reported', () => {
  const site = siteWith({'a.rst': 'A\n=', 'b.md': '# B'});
  site.update([listFolder(root, site)]);
  site.checkGenerated({root}, ['index.md', 'b.md']);
  expect(site.warnings().map(({message}) => message)).toEqual([
    'the docs plugin leaves out the generated page "a.rst"; change its "include" or "exclude" option',
  ]);
});

test('an extension that throws does not stop the build', () => {
  const broken = () => {
    throw new Error('no');
  };
  expect(build(broken)).toEqual(['config.js:1 internal']);
});
