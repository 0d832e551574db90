import path from 'node:path';
import {readSettingsFile} from '../../../src/core/site/settings-file.js';
import {registry} from '../../support/registry.js';
import {scratch} from '../../support/scratch.js';

const imports = 'import datetime, json, os, re, sys, tomllib, yaml\nfrom pathlib import Path\n';

/** The value that the lines give to `x`, in a project whose docs are in `project/docs`. */
function valueOf(lines, files = {}, options = {}) {
  const top = scratch({
    'project/.git/HEAD': '',
    'project/docs/conf.py': `${imports}${lines}\nmyst_substitutions = {"x": x}`,
    'outside/secret.txt': 'secret',
    ...Object.fromEntries(
      Object.entries(files).map(([name, text]) => [path.join('project', name), text]),
    ),
  });
  const folder = path.join(top, 'project');
  const found = readSettingsFile(path.join(folder, 'docs'), registry, undefined, {folder, options});
  const {x} = found.settings.substitutions;
  expect(found.warnings).toHaveLength(x === undefined ? 1 : 0);
  return x;
}

const before = {...process.env};
afterEach(() => {
  for (const name of Object.keys(process.env))
    if (!(name in before)) Reflect.deleteProperty(process.env, name);
  Object.assign(process.env, before);
});

describe('files', () => {
  const files = {
    VERSION: '2.1\nnext\n',
    'about.py': '__version__ = "4.7"\nnumber = tuple(__version__.split("."))',
    'docs/words.yaml': 'tool: kiln\nhot: yes',
    'docs/data.json': '{"a": [1, null]}',
    'docs/ext/b.py': '',
    'docs/ext/a.py': '',
    'pyproject.toml': '[project]\nrequires-python = ">=3.10"',
  };
  test.each([
    ['with open("../VERSION") as f:\n  x = f.readline().strip()', '2.1'],
    ['x = [line.strip() for line in open("../VERSION")]', ['2.1', 'next']],
    ['x = (Path(__file__).parents[1] / "VERSION").read_text().split()[0]', '2.1'],
    [
      'a = {}\nwith (Path("..") / "about.py").open() as f:\n  exec(f.read(), a)\nx = a["number"]',
      ['4', '7'],
    ],
    ['exec(compile(open("../about.py").read(), "about", "exec"))\nx = __version__', '4.7'],
    ['x = yaml.safe_load(open("words.yaml"))', {tool: 'kiln', hot: true}],
    ['x = json.loads(Path("data.json").read_text())', {a: [1, null]}],
    ['x = tomllib.load(open("../pyproject.toml", "rb"))["project"]["requires-python"]', '>=3.10'],
    [
      'x = [os.path.exists("ext"), os.path.isfile("ext"), Path("none").exists()]',
      [true, false, false],
    ],
    [
      'x = [p.stem for p in Path("ext").glob("*.py")] + os.listdir("ext")',
      ['a', 'b', 'a.py', 'b.py'],
    ],
    ['x = open("../../outside/secret.txt").read()', undefined],
    ['x = os.path.exists("../../outside/secret.txt")', undefined],
    ['x = os.listdir("../../outside")', undefined],
    ['x = [p.name for p in Path(".").glob("../../outside/*")]', undefined],
    ['x = open("../VERSION", "w").read()', undefined],
    ['x = json.load(open("words.yaml"))', undefined],
  ])('%j', (lines, value) => expect(valueOf(lines, files)).toEqual(value));
});

describe('imports', () => {
  const kiln = (folder) => ({
    [`${folder}/kiln/__init__.py`]: 'import absent\nfrom ._about import __version__',
    [`${folder}/kiln/_about.py`]: 'parts = (4, 7)\n__version__ = "%d.%d" % parts',
    [`${folder}/kiln/conf.py`]: 'from . import _about\nx = ["a"]\nx.append(_about.__version__)',
    'pyproject.toml': '',
  });
  const version = 'import kiln\nx = kiln.__version__';
  test.each([
    ['src', version, {}],
    ['lib', `sys.path.insert(0, os.path.abspath("../lib"))\n${version}`, {}],
    ['../outside', version, {pythonPaths: ['../outside']}],
    ['.venv/lib/python3.13/site-packages', 'from kiln import __version__ as x', {}],
  ])('a package is found in %s', (folder, lines, options) => {
    expect(valueOf(lines, kiln(folder), options)).toBe('4.7');
  });

  test('all the settings of a module can be imported', () => {
    expect(valueOf('from kiln.conf import *', kiln('.'))).toEqual(['a', '4.7']);
  });

  test('sys.path does not lead out of the project', () => {
    expect(
      valueOf(`sys.path.append("../../outside")\n${version}`, kiln('../outside')),
    ).toBeUndefined();
  });

  test('a package that takes too many steps does not cost the other settings', () => {
    const files = {'docs/big.py': `n = [1]\n${'n = n + n\n'.repeat(60)}`};
    expect(valueOf('import big\nsize = big.n\nx = "kept"', files)).toBe('kept');
  });
});

test.each([
  [{'pyproject.toml': '[project]\nname = "Kiln_Tool"\nversion = "1.2"'}, '1.2'],
  [{'pyproject.toml': '[tool.poetry]\nname = "kiln-tool"\nversion = "1.3"'}, '1.3'],
  [
    {
      'pyproject.toml': '[project]\nname = "kiln-tool"\n[tool.hatch.version]\npath = "v.py"',
      'v.py': '__version__ = "1.4"',
    },
    '1.4',
  ],
  [
    {
      'pyproject.toml':
        '[project]\nname = "kiln-tool"\n[tool.setuptools.dynamic]\nversion = {attr = "kiln.V"}',
      'kiln.py': 'V = "1.5"',
    },
    '1.5',
  ],
  [
    {
      'pyproject.toml': '',
      '.venv/lib/python3.13/site-packages/kiln_tool-1.6.dist-info/METADATA': '',
    },
    '1.6',
  ],
  [{'pyproject.toml': '[project]\nname = "other"\nversion = "1.2"'}, undefined],
])('the version of a distribution in %j is %s', (files, version) => {
  expect(valueOf('from importlib import metadata\nx = metadata.version("kiln-tool")', files)).toBe(
    version,
  );
});

test.each([
  ['x = os.environ["KILN_CHANNEL"]', 'nightly'],
  ['x = os.getenv("KILN_NONE", "stable")', 'stable'],
  ['x = ["KILN_CHANNEL" in os.environ, os.environ.get("KILN_NONE")]', [true, null]],
  ['os.environ["KILN_NONE"] = "set"\nx = os.getenv("KILN_NONE")', 'set'],
  ['try:\n  x = os.environ["KILN_NONE"]\nexcept KeyError:\n  x = "none"', 'none'],
  ['x = os.getenv("KILN_TOKEN")', undefined],
  ['x = os.getenv("KILN_URL")', undefined],
  ['x = str(dict(os.environ))', undefined],
  [
    'x = f"{datetime.datetime.now():%Y} {datetime.date.today().strftime(\'%b %d\')}"',
    '2001 Sep 09',
  ],
  ['x = datetime.datetime.now().strftime("%H:%M")', undefined],
])('the environment in %j', (lines, value) => {
  Object.assign(process.env, {
    KILN_CHANNEL: 'nightly',
    KILN_TOKEN: 'private',
    KILN_URL: 'https://me:private@example.org',
    SOURCE_DATE_EPOCH: '1000000000',
  });
  expect(valueOf(lines)).toEqual(value);
});

test.each([
  [String.raw`re.search(r'V = "([^"]+)"', 'a\nV = "1.2"').group(1)`, '1.2'],
  [String.raw`re.match(r"(?P<major>\d+)\.(\d+)$", "10.2\n")["major"]`, '10'],
  [String.raw`re.match("b", "a\nb", re.M)`, null],
  [String.raw`re.compile("^b", re.M | re.I).findall("a\nB")`, ['B']],
  [String.raw`re.sub(r"(\d+)\.dev.*", r"v\1", "12.dev3")`, 'v12'],
  [String.raw`re.search("(?x) a", "a")`, undefined],
  [`re.search("(a+)+$", "${'a'.repeat(60)}b")`, undefined],
])('%s', (expression, value) => expect(valueOf(`x = ${expression}`)).toEqual(value));
