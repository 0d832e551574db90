import path from 'node:path';
import fc from 'fast-check';
import fs from 'node:fs';
import picomatch from 'picomatch';
import {readSettingsFile, unanswered} from '../../../src/core/site/settings-file.js';
import {runs, slow} from '../../support/fuzz.js';
import {registry, faultsIn} from '../../support/registry.js';
import {scratch} from '../../support/scratch.js';
import {outline, read} from '../../support/settings-file.js';

const conf = (source, others) => read({'conf.py': source, ...others});
const cannot = (line, what, option) =>
  `conf.py:${line} settings: cannot work out ${what} without running Python; set the plugin option "${option}" instead`;

test.each([
  [{}, undefined],
  [{'_config.yml': 'title: Jekyll'}, undefined],
  [{'_toc.yml': 'root: a'}, undefined],
  [{'conf.py/x': ''}, undefined],
  [{'conf.py': ''}, 'sphinx'],
  [{'myst.yml': ''}, 'mystmd'],
  [{'_config.yml': '', '_toc.yml': 'root: a'}, 'jupyter-book'],
  [{'myst.yml': '', '_config.yml': '', '_toc.yml': 'root: a'}, 'mystmd'],
])('the tool of %j is %s', (files, tool) => expect(read(files)?.tool).toBe(tool));

test("an empty conf.py has Sphinx's defaults", () => {
  expect(conf('')).toMatchObject({
    files: ['conf.py'],
    warnings: [],
    settings: {
      pages: 'all',
      admonitionArgument: 'body',
      enableExtensions: [],
      smartquotes: true,
      numfig: false,
      dmathAllowSpace: true,
      dmathAllowDigits: true,
      linkifyFuzzyLinks: true,
    },
  });
});

describe('values', () => {
  const before = 'name = "Shop"\nrelease = "3.1.4"\nnames = ["a", "b"]\ntable = {"k": "v"}\n';
  test.each([
    [String.raw`'a\n\t\x41\u00e9\U0001F600\101\d\\'`, 'a\n\tAé😀A\\d\\'],
    [String.raw`r'\mathbb{R}\n'`, '\\mathbb{R}\\n'],
    ['"""one\n"two" \\\nthree"""', 'one\n"two" three'],
    ['u"a" \'b\' f"{name}"', 'abShop'],
    ['("a"  # why\n "b")', 'ab'],
    ['""', ''],
    ['f"v{release} {{x}} {table[\'k\']!s} {1 + 2} {None}"', 'v3.1.4 {x} v 3 None'],
    [String.raw`rf"{name}\n"`, 'Shop\\n'],
    ['name + " " + release', 'Shop 3.1.4'],
    ['"%s/%s/%%s" % (name, 2)', 'Shop/2/%s'],
    ['"%(k)s" % table', 'v'],
    ['"{} {x} {{}} {0}".format(name, x=1)', 'Shop 1 {} Shop'],
    ['".".join(release.split(".")[:2])', '3.1'],
    ['name.lower().replace("s", "c")', 'chop'],
    ['[1_000, 0x10, -2, 1.5, True, None]', [1000, 16, -2, 1.5, true, null]],
    ['[(1,), (), {2}, (3)]', [[1], [], [2], 3]],
    ['[*names, "c"] + ["d"]', ['a', 'b', 'c', 'd']],
    ['{**table, "x": names[-1]} | dict(y=1)', {k: 'v', x: 'b', y: 1}],
    ['dict([("a", 1)], **table)', {a: 1, k: 'v'}],
    ['table.get("none", "fallback")', 'fallback'],
    ['[n.upper() for n in names if n != "a"]', ['B']],
    ['{k: f"{v}!" for k, v in table.items()}', {k: 'v!'}],
    ['", ".join(n for n in names)', 'a, b'],
    ['"yes" if "a" in names and not "z" in table else "no"', 'yes'],
    ['"" or name', 'Shop'],
    ['str(3)', '3'],
    ['f"{1.5:.2f} {name!r} {name:>6}"', "1.50 'Shop'   Shop"],
    ['"%5s|%02d" % (name, 7)', ' Shop|07'],
    ['">=3.10".strip(">=").partition(".")[2].zfill(3)', '010'],
    ['[int(n) * 2 for n in release.split(".")]', [6, 2, 8]],
    ['[a + b for a in names for b in names if a < b]', ['ab']],
    ['[1 < 2 < 3, 3 > 2 > 2, (1 < 2) == True]', [true, false, true]],
    ['sorted(["bb", "c"], key=len) + sorted(names, reverse=True)', ['c', 'bb', 'b', 'a']],
    ['dict(zip(names, range(2)))', {a: 0, b: 1}],
    ['[any(n == "b" for n in names), all([1, 0]), len(name)]', [true, false, 4]],
    ['".".join(map(str, (1, 2)))', '1.2'],
    ['(lambda a, b=2: a * b)(4)', 8],
    ['n if (n := len(names)) else 0', 2],
    ['{"a", "b"} - {"a"} | {"c"}', ['b', 'c']],
  ])('%s', (expression, value) => {
    const {settings, warnings} = conf(`${before}myst_substitutions = {"x": ${expression}}`);
    expect([settings.substitutions, warnings]).toEqual([{x: value}, []]);
  });

  test.each([
    'os.environ.get("HOME", "none")',
    'package.__version__',
    'f"{today:%Y}"',
    '"{missing}".format(a=1)',
    'name + compute()',
    '"a" if unknown else "b"',
    'open("file").read()',
    'lambda: 1',
    'names[::2]',
    String.raw`rf"\{name}"`,
    String.raw`"\N{BULLET}"`,
    '["a", compute()]',
    'name.constructor()',
  ])('%s is not guessed at', (expression) => {
    const {settings, warnings} = conf(`${before}myst_substitutions = {"x": ${expression}, "y": 1}`);
    expect(settings.substitutions).toEqual({y: 1});
    expect(warnings).toEqual([cannot(5, '"x" in "myst_substitutions"', 'substitutions')]);
  });
});

describe('statements', () => {
  const run = (lines) => {
    const source = `x = ["a"]\n${lines}\nmyst_number_code_blocks = x`;
    const {settings, warnings} = conf(source, {'shared.py': 'x = ["s"]\ny = ["t"]'});
    return [settings.numberCodeBlocks?.join(' '), warnings.map((w) => Number(/:(\d+)/.exec(w)[1]))];
  };
  test.each([
    ['x.append("b"); x.extend(("c",))', 'a b c', []],
    ['x += ["b"]', 'a b', []],
    ['y = x\ny += ["b"]', 'a b', []],
    ['y = x.copy()\ny.append("b")', 'a', []],
    ['x.insert(0, "b")\nx.remove("a")', 'b', []],
    ['x[0] = "b"', 'b', []],
    ['x: list[str] = ["b"]\nx: list', 'b', []],
    ['y = x = "b", "c"', 'b c', []],
    ['y, (z, x) = 1, (2, ["b"])', 'b', []],
    ['if x == None:\n  x = []\nelif x:\n  x += ["b"]\nelse:\n  x = []', 'a b', []],
    ['for n in ("b", "c"):\n  x.append(n)', 'a b c', []],
    ['try:\n  import y\n  x += ["b"]\nexcept ImportError:\n  x = []', 'a b', []],
    ['with open("f") as f:\n  x += ["b"]', 'a b', []],
    ['def setup(app):\n  x.append("b")\nclass C:\n  x = []', 'a', []],
    ['print(x)', 'a', []],
    ['from shared import *', 's', []],
    ['from shared import (x as z, y as x)', 't', []],
    ['from conf import *', 'a', []],
    ['if on_ci:\n  y = 1\n  x.append("b")', 'a', [4]],
    ['if on_ci:\n  x = ["b"]\nx = ["c"]', 'c', []],
    ['for n in found():\n  x.append(n)', 'a', [3]],
    ['while more():\n  x += ["b"]', 'a', [3]],
    ['x += found()\nx += ["b"]', 'a b', [2]],
    ['x = found() + ["b"]', 'b', [2]],
    ['x = found()\nx += ["b"]', 'b', [3]],
    ['adjust(x)', 'a', [2]],
    ['from elsewhere import x', undefined, [3]],
    ['from elsewhere import *', 'a', [2]],
    ['exec(open("f").read())', 'a', [2]],
    ['y = = 3\nx += ["b"]', 'a b', [2]],
    ['y = (\nx += ["b"]', undefined, [2]],
    ['with (x / "b").open() as f, g() as (h, i):\n  x += ["b"]', 'a b', []],
    ['with (\n  f() as g,\n  h() as i,\n):\n  x += ["b"]', 'a b', []],
    ['for n in "bcde":\n  if n == "c": continue\n  if n == "e": break\n  x += [n]', 'a b d', []],
    ['for n in "bc":\n  if wanted(n): continue\n  x += [n]', 'a', [4]],
    ['first, *x = "bcd"', 'c d', []],
    ['x[:0] = ["b"]', 'b a', []],
    ['def add(n):\n  x.append(n)\nadd("b")', 'a b', []],
    ['def put():\n  global x\n  x = ["b"]\nput()', 'b', []],
    ['def put():\n  x = ["b"]\nput()', 'a', []],
    ['def f(a, *b, c="c", **d):\n  return [a, *b, c, *d]\nx = f("a", "b", d=1)', 'a b c d', []],
    ['def f(n):\n  return [] if n == 0 else f(n - 1) + [str(n)]\nx = f(2)', '1 2', []],
    ['def f():\n  return f()\nx = f()', undefined, [5]],
    ['def f():\n  if ci:\n    return ["b"]\n  return ["c"]\nx = f()', undefined, [7]],
    ['@wrap\ndef f():\n  return ["b"]\nx = f()', undefined, [6]],
    ['try:\n  x = [open("none").read()]\nexcept OSError:\n  x = ["b"]', 'b', []],
    ['del x\nif ci:\n  x = ["b"]\nelse:\n  x = ["c"]', 'c', [6]],
    ['x = found()\nx.append("b")', 'b', [2]],
    ['globals()["x"] = ["b"]', 'b', []],
    ['exec(open("shared.py").read())', 's', []],
    ['import shared\nx = shared.y', 't', []],
  ])('%j', (lines, value, warned) => expect(run(lines)).toEqual([value, warned]));

  test('a dict can be changed in place', () => {
    const source = `myst_substitutions = {"a": 1, "z": 0}
myst_substitutions["b"] = 2
myst_substitutions.update({"c": 3}, d=4)
myst_substitutions.setdefault("a", 9)
myst_substitutions |= {"e": 5}
del myst_substitutions["z"]`;
    expect(conf(source).settings.substitutions).toEqual({a: 1, b: 2, c: 3, d: 4, e: 5});
  });
});

test.each([
  ['master_doc = "contents"', {rootDoc: 'contents'}],
  [
    'numfig = 1\nnumfig_format = {"figure": "F %s"}',
    {numfig: true, numfigFormat: {figure: 'F %s'}},
  ],
  ['myst_enable_extensions = {"deflist"}', {enableExtensions: ['deflist']}],
  ['myst_url_schemes = ("http",)', {urlSchemes: ['http']}],
  ['extlinks = {"i": ("u/%s", None)}', {extlinks: {i: ['u/%s', null]}}],
  ['default_role = "any"\nrst_epilog = ".. x"', {defaultRole: 'any', rstEpilog: '.. x'}],
  ['nitpick_ignore = {("py:class", "A")}', {nitpickIgnore: [['py:class', 'A']]}],
  ['extensions = ["sphinx.ext.autosectionlabel"]', {autosectionlabel: true}],
  ['tags.add("draft")', {tags: ['draft']}],
  ['version = 2\ncopyright = ["a", "b"]', {version: '2', copyright: 'a\nb'}],
  ['primary_domain = None', {primaryDomain: null}],
  ['bibtex_bibfiles = ["r.bib"]', {bibtexBibfiles: ['r.bib']}],
  ['intersphinx_cache_limit = -1', {intersphinxCacheLimit: Number.MAX_SAFE_INTEGER}],
  [
    'mathjax3_config = {"tex": {"macros": {"a": "A", "b": ["B#1", 1], "c": ["C"]}}}',
    {mathMacros: {a: 'A', b: ['B#1', 1], c: 'C'}},
  ],
  ['mathjax_config = {"TeX": {"Macros": {"a": "A"}}}', {mathMacros: {a: 'A'}}],
  [
    'sd_custom_directives = {"d": {"inherit": "card", "options": {"margin": 2}}}',
    {sdCustomDirectives: {d: {inherit: 'card', options: {margin: '2'}}}},
  ],
])('%j is a setting', (source, settings) => {
  expect(conf(source)).toMatchObject({settings, warnings: []});
});

test.each([
  'language = None',
  'html_context = compute()',
  'release = compute()',
  'extensions = compute()',
  'myst_allowed_folders = ["/"]\nallowed_folders = ["/"]',
])('%j changes nothing and is no fault', (source) => {
  const {settings, warnings} = conf(source);
  expect([settings, warnings]).toEqual([conf('').settings, []]);
});

test('the location of an inventory is made absolute', () => {
  const {settings, dir} = conf(`intersphinx_mapping = {
    "a": ("https://a.example/", None),
    "b": ("https://b.example/", "_inv/b.inv"),
    "c": ("https://c.example/", ("c.inv", None, "https://mirror.example/c.inv")),
    "https://d.example/": None,
}`);
  expect(settings.inventories).toEqual({
    a: ['https://a.example/', null],
    b: ['https://b.example/', path.join(dir, '_inv/b.inv')],
    c: ['https://c.example/', [path.join(dir, 'c.inv'), null, 'https://mirror.example/c.inv']],
    'https://d.example/': ['https://d.example/', null],
  });
});

test.each([
  ['\nnumfig = wanted()', {numfig: false}, cannot(2, '"numfig"', 'numfig')],
  [
    'nitpicky = True\nif ci:\n  nitpicky = False',
    {nitpicky: true},
    cannot(3, '"nitpicky"', 'nitpicky'),
  ],
  [
    'v = get()\nextlinks = {"a": ("u", None), "b": (v, None), "c": (v, None)}',
    {extlinks: {a: ['u', null]}},
    cannot(2, '"b", "c" in "extlinks"', 'extlinks'),
  ],
  [
    'intersphinx_mapping = {"a": ("u", None)}\nintersphinx_mapping.update(more())',
    {inventories: {a: ['u', null]}},
    cannot(2, 'all of "intersphinx_mapping"', 'inventories'),
  ],
  [
    'myst_enable_extensions = ["deflist", "colon_fense"]',
    {enableExtensions: ['deflist']},
    'conf.py:1 settings: "myst_enable_extensions" has the unknown "colon_fense"; did you mean "colon_fence"?',
  ],
  [
    '\n\nbibtex_reference_style = "mine"',
    {},
    'conf.py:3 settings: "bibtex_reference_style" cannot be used, as it must be one of "label", "author_year", "super"; set the plugin option "bibtexReferenceStyle" instead',
  ],
])('%j gives one warning', (source, settings, warning) => {
  expect(conf(source)).toMatchObject({settings, warnings: [warning]});
});

test.each([
  ['_build/html/a.md', true],
  ['drafts/deep/a.md', true],
  ['a/.ipynb_checkpoints/b.md', true],
  ['a/b/c.inc.md', true],
  ['README.md', true],
  ['old (1).md', true],
  ['a.rst', true],
  ['a.ipynb', true],
  ['a/README.md', false],
  ['a/drafts/b.md', false],
  ['_changelog.md', false],
  ['news/1.0.md', true],
  ['news/index.md', false],
])('%s is excluded: %s', (file, expected) => {
  const {exclude} = conf(`extensions = ["myst_parser"]
source_suffix = {".md": "markdown"}
exclude_patterns = ["drafts", "**.ipynb_checkpoints", "**.inc.md", "README.md", "old (1).md", "news/[!i]*.md"]`);
  expect(picomatch(exclude, {dot: true})(file)).toBe(expected);
});

test('an absolute path is excluded from the docs folder, or not at all if it is outside', () => {
  const {exclude} = conf(`from os.path import abspath
html_extra_path = [abspath("extra"), abspath("../schema.json")]`);
  expect(exclude).toEqual(['_build', '_build/**', 'extra', 'extra/**']);
});

test('setting the option that a warning asks for ends the warning', () => {
  const {warnings} = readSettingsFile(
    scratch({'conf.py': 'numfig = f()\nextlinks = 1\nnitpicky = f()'}),
    registry,
  );
  expect(unanswered(warnings, {numfig: false, extlinks: {}})).toMatchObject([{line: 3}]);
});

test('sphinx_external_toc brings its file', () => {
  const source = 'extensions = ["sphinx_external_toc"]\nexternal_toc_path = "nav.yml"';
  const {toc, files, settings} = conf(source, {'nav.yml': 'root: home\nentries:\n- file: a'});
  expect([outline(toc.root), files, settings.rootDoc]).toEqual([
    'home(a)',
    ['conf.py', 'nav.yml'],
    'home',
  ]);
});

describe('files as people save them', () => {
  const source = 'if True:\n\tproject = """Café\nnoir"""\nnumfig = f()';
  test.each([
    ['no final newline', source],
    ['a byte-order mark and CRLF', `\uFEFF${source.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\uFEFF${source}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\uFEFF${source}`, 'utf16le').swap16()],
  ])('%s', (_, bytes) => {
    const warnings = [cannot(4, '"numfig"', 'numfig')];
    expect(conf(bytes)).toMatchObject({settings: {project: 'Café\nnoir'}, warnings});
  });

  test.each([
    ['# -*- coding: latin-1 -*-\n', []],
    ['#!/usr/bin/python\n# coding=iso-8859-15\n', []],
    ['', [expect.stringMatching(/^conf.py:1 encoding: /)]],
  ])('Latin-1 after %j', (head, warnings) => {
    const bytes = Buffer.from(`${head}project = "Café"`, 'latin1');
    expect(conf(bytes)).toMatchObject({settings: {project: 'Café'}, warnings});
  });

  test.each(['utf-8', 'utf_8', 'utf8'])('UTF-8 that declares %s', (name) => {
    expect(conf(`# coding: ${name}\nproject = "Café"`)).toMatchObject({
      settings: {project: 'Café'},
      warnings: [],
    });
  });
});

slow.each([
  ['a list that doubles', `x = [1]\n${'x = x + x\n'.repeat(60)}`],
  ['a list that extends itself', `x = [1]\n${'x.extend(x)\n'.repeat(60)}`],
  ['a tree that doubles', `x = [1]\n${'x = [x, x]\n'.repeat(60)}myst_substitutions = {"x": x}`],
  ['a dict that holds itself', 'myst_substitutions = x = {}\nx["x"] = x'],
  [
    'loops in loops',
    `n = [${'1,'.repeat(300)}]\nx = [[[[0 for a in n] for b in n] for c in n] for d in n]`,
  ],
])('%s meets a limit', (_, source) => {
  expect(conf(`numfig = True\n${source}`)).toMatchObject({
    settings: {numfig: true},
    warnings: [expect.stringMatching(/^conf.py:\d+ limit: /)],
  });
});

test('a long list that is built item by item does not cost the settings after it', () => {
  const source = 'lines = []\nfor n in range(9000):\n    lines.append("a")\nnumfig = True';
  expect(conf(source)).toMatchObject({settings: {numfig: true}, warnings: []});
});

test('any text gives valid settings, and the lines before it count', () => {
  const dir = scratch();
  const pieces = `x|extlinks|numfig|myst_substitutions|intersphinx_mapping|rediraffe_redirects|mathjax3_config| = | += |(|)|[|]|{|}|,|:|.|"a"|f"{|'|"""|\\|1|None|*|**| if | else | for | in |if x:|del |from |import |lambda |.update(|.append(|dict(|%|#|\n|\n  `;
  const text = fc.array(fc.constantFrom(...pieces.split('|')), {maxLength: 30, size: 'max'});
  const property = fc.property(text, (parts) => {
    fs.writeFileSync(path.join(dir, 'conf.py'), `project = "Kept"\npass\n${parts.join('')}`);
    const {settings} = readSettingsFile(dir, registry);
    expect(settings.project).toBe('Kept');
    expect(faultsIn(settings)).toEqual([]);
  });
  fc.assert(property, runs(300));
});
