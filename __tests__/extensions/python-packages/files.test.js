// Where packages are found, what may be read, and when it is read again.
import fs from 'node:fs';
import path from 'node:path';
import {listFolder} from '../../../src/core/site/bare.js';
import {keepOutsideFiles} from '../../../src/core/site/versions.js';
import {toHtml} from '../../../src/hosts/standalone/api.js';
import {writeFiles} from '../../support/files.js';
import {createSite} from '../../support/registry.js';
import {scratch} from '../../support/scratch.js';
import {read} from '../../support/settings-file.js';

const page = '```{autofunction} till.ring\n```';
const till = (name) => `def ring(${name}): ...`;

function open(dir, {paths = {root: path.join(dir, 'repo/docs')}, ...options} = {}) {
  const folder = path.join(dir, 'repo');
  const site = createSite({
    options,
    folder,
    configFile: folder,
    cacheFolder: path.join(dir, 'cache'),
  });
  site.folderOf(paths);
  site.update([{...listFolder(paths.root, site), ...paths}]);
  const {tree} = site.resolved(site.store.peek(path.join(paths.root, 'index.md')));
  const textOf = (node) => node.value ?? node.children?.map(textOf).join('') ?? '';
  site.store.save();
  return {site, text: textOf(tree), warnings: site.warnings().map(({message}) => message)};
}

test.each([
  ['import sys, os\nsys.path.insert(0, os.path.abspath(".."))', ['..']],
  ['import sys\nsys.path.append("a")\nsys.path.insert(0, "b")', ['b', 'a']],
  [
    'import sys\nfrom os.path import dirname, join\nsys.path += [join(dirname(dirname(__file__)), "src")]',
    ['../src'],
  ],
  [
    'import sys, os.path as op, os\nsys.path = [op.join(os.getcwd(), os.pardir)] + sys.path',
    ['..'],
  ],
  [
    'import sys\nfrom pathlib import Path\nsys.path.append(str(Path(__file__).resolve().parents[1] / "src"))',
    ['../src'],
  ],
  [
    'import sys, pathlib\nHERE = pathlib.Path(__file__).parent\nsys.path[0:0] = [f"{HERE.parent}/lib"]',
    ['../lib'],
  ],
  ['import sys, os\nif os.environ.get("CI"):\n    sys.path.append("..")', ['..']],
  ['import sys, os\nsys.path.append(os.environ["A"])\nsys.path.append(".")', ['.']],
])('conf.py with %j', (conf, folders) => {
  const {settings, warnings} = read({'conf.py': conf});
  expect([settings.sysPath, warnings]).toEqual([folders, []]);
});

test('the folders are searched in order', () => {
  const places = [
    'given',
    'repo/added',
    'repo',
    'repo/src',
    'repo/.venv/lib/python3.13/site-packages',
  ];
  const dir = scratch({
    'repo/docs/index.md': page,
    'repo/docs/conf.py': 'import sys\nsys.path.append("../added")',
    'repo/pyproject.toml': '',
    ...Object.fromEntries(places.map((place, index) => [`${place}/till.py`, till(`a${index}`)])),
  });
  for (const [index, place] of places.entries()) {
    expect(open(dir, {pythonPaths: ['../given']}).text).toBe(`till.ring(a${index})`);
    fs.rmSync(path.join(dir, place, 'till.py'));
  }
});

test('conf.py cannot open a folder outside the project', () => {
  const dir = scratch({
    'repo/docs/index.md': page,
    'repo/docs/conf.py': 'import sys\nsys.path.append("../../other")\npython_paths = ["../other"]',
    'other/till.py': till('secret'),
  });
  const {text, warnings} = open(dir);
  expect(text).toBe('till.ring()');
  expect(warnings).toContainEqual(expect.stringContaining('outside the repository'));
});

test('without a checkout, the folder of pyproject.toml is the project', () => {
  const files = {'repo/docs/index.md': page, 'pyproject.toml': '', 'src/till.py': till('a')};
  expect(open(scratch(files)).text).toBe('till.ring(a)');
  expect(open(scratch({...files, 'repo/.git/HEAD': ''})).text).toBe('till.ring()');
});

test('a link in pythonPaths does not lead to a file that is not Python', () => {
  const dir = scratch({'repo/docs/index.md': page, 'given/notes.txt': till('secret')});
  fs.symlinkSync('notes.txt', path.join(dir, 'given/till.py'));
  expect(open(dir, {pythonPaths: ['../given']}).text).toBe('till.ring()');
});

test('text that is in no file reads no package', () => {
  const dir = scratch({'till.py': till('a'), 'setup.py': ''});
  expect(toHtml(page, {file: path.join(dir, 'a.md')})).toContain('<var>a</var>');
  expect(toHtml(page, {sysPath: [dir]})).not.toContain('<var>');
});

test('an edit to a base class reaches the page in a warm build', () => {
  const dir = scratch({
    'repo/docs/index.md': '```{autoclass} till.Till\n```',
    'repo/till/__init__.py': 'from .base import Base\nclass Till(Base): ...',
    'repo/till/base.py': 'class Base:\n    def __init__(self, a): ...',
    'repo/till/unused.py': '',
  });
  const {site, text} = open(dir, {pythonPaths: ['.']});
  const used = site.store.peek(path.join(dir, 'repo/docs/index.md')).summary.dependencies;
  expect(text).toBe('class till.Till(a)');
  expect(used.filter(([file]) => file.includes('unused'))).toEqual([]);
  writeFiles(dir, {'repo/till/base.py': 'class Base:\n    def __init__(self, a, b): ...'});
  expect(open(dir, {pythonPaths: ['.']}).text).toBe('class till.Till(a, b)');
});

test('a version of the docs keeps the source that it was cut with', () => {
  const dir = scratch({
    'repo/v1/index.md': page,
    'repo/src/till/__init__.py': 'from ._bell import ring',
    'repo/src/till/_bell.py': till('old'),
  });
  const paths = {root: path.join(dir, 'repo/v1'), cutFrom: path.join(dir, 'repo/docs')};
  keepOutsideFiles(paths, open(dir, {paths, pythonPaths: ['src']}).site);
  fs.rmSync(path.join(dir, 'repo/src/till'), {recursive: true});
  writeFiles(dir, {'repo/src/till/__init__.py': till('new')});
  expect(open(dir, {paths, pythonPaths: ['src']}).text).toBe('till.ring(old)');
});
