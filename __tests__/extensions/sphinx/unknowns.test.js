import {read} from '../../support/settings-file.js';
import {render} from '../../support/render.js';

const absent = 'from house_theme.conf import *\n';
const syntaxOf = (conf, page, others) => read({'conf.py': conf, 'index.md': page, ...others});

describe('when the list of syntax extensions is unknown', () => {
  test.each([
    [':::{tip}\nRest.\n:::', ['colon_fence']],
    ['Crumb\n: The inside.', ['deflist']],
    ['Both $x$ and $y^2$.', ['dollarmath']],
    ['\\begin{align}\na\n\\end{align}', ['amsmath']],
    ['- [x] Done\n\n~~Gone~~', ['strikethrough', 'tasklist']],
    ['{.wide}\nA [word]{.red}.', ['attrs_block', 'attrs_inline']],
    ['Version {{ release }}.', ['substitution']],
    ['Text.\n\n:Author: Me', ['fieldlist']],
    ['```{note}\nA\n: b\n```\n\n- [ ] c', ['deflist', 'tasklist']],
    ['```{figure} a.png\n:width: 3em\n```', []],
    ['From $5 to $10, or $HOME/$USER.', []],
    ['````md\n```\n:::{tip}\n```\n````\n\n`$x$` and `{{ a }}`', []],
    ['```{code-block} sh\necho ${{ a }} $x$\n```', []],
  ])('%j is read with %j', (page, extensions) => {
    expect(syntaxOf(absent, page).settings.enableExtensions).toEqual(extensions);
  });

  const page = ':::{tip}\nRest.\n:::';
  const outcome = ', so the syntax that the pages plainly use is read ("colon_fence"); ';
  test.each([
    [absent, '1 settings: what "house_theme.conf" sets cannot be known without running Python'],
    [
      'globals().update(make())',
      '1 settings: what this statement sets cannot be known without running Python',
    ],
    [
      'myst_enable_extensions = make()',
      '1 settings: cannot work out "myst_enable_extensions" without running Python',
    ],
    [
      'def hook(app, config):\n  config.myst_enable_extensions.add(a)',
      '2 settings: a hook may change "myst_enable_extensions"',
    ],
    [
      'extensions = ["myst_parser", "own"]',
      '1 settings: "own" may change "myst_enable_extensions"',
    ],
    [
      'extensions = ["house_theme"]',
      '1 settings: an extension may change "myst_enable_extensions"',
    ],
  ])('%j says so once', (conf, problem) => {
    const {settings, warnings} = syntaxOf(conf, page, {
      'own.py': 'def f(c):\n  c.myst_enable_extensions = a',
    });
    expect(settings.enableExtensions).toEqual(['colon_fence']);
    expect(warnings).toEqual([expect.stringContaining(`conf.py:${problem}${outcome}`)]);
  });

  test.each([
    'extensions = ["myst_parser", "sphinx_copybutton"]',
    `${absent}myst_enable_extensions = []`,
  ])('it is known in %j', (conf) =>
    expect(syntaxOf(conf, page).settings.enableExtensions).toEqual([]),
  );

  test('a dollar beside a space or digit stays text', () => {
    expect(syntaxOf(absent, '$x$').settings).toMatchObject({
      dmathAllowSpace: false,
      dmathAllowDigits: false,
    });
  });
});

test('what a file adds to settings that it imports is kept', () => {
  const {settings, warnings, exclude} = syntaxOf(
    `${absent}if "intersphinx_mapping" not in globals():\n  intersphinx_mapping = {}
intersphinx_mapping.update({"a": ("https://a.example/", None)})
extensions += ["sphinx.ext.todo"]`,
    '',
  );
  expect(settings).toMatchObject({
    inventories: {a: ['https://a.example/', null]},
    sphinxExtensions: ['sphinx.ext.todo'],
  });
  expect(warnings).toHaveLength(1);
  expect(exclude).not.toContain('**/*.ipynb');
});

test('the keywords of a helper that makes the settings are kept', () => {
  const {settings} = syntaxOf('globals().update(merge(project="Kiln", numfig=True))', '');
  expect(settings).toMatchObject({project: 'Kiln', numfig: true});
});

describe('one cause gives one warning', () => {
  const messagesOf = (conf, page, options) =>
    render(`# Kiln\n\n${page}`, {files: {'conf.py': conf}, ...options}).messages;

  test('inventories that are unknown', () => {
    const page = '{ref}`clay:drying` {doc}`clay:index` <inv:clay#pots> {ref}`tpyo` {doc}`gone`';
    expect(messagesOf('intersphinx_mapping = registry()', page)).toEqual([
      expect.stringMatching(
        /^cannot work out "intersphinx_mapping".*; this may be why the pages cannot find "tpyo", "clay:drying", "clay:index", "clay:pots"$/,
      ),
      'there is no page "gone"',
    ]);
  });

  test('once the option is set, a reference has its own warning again', () => {
    expect(
      messagesOf('intersphinx_mapping = registry()', '{ref}`tpyo`', {inventories: {}}),
    ).toEqual(['there is no label "tpyo"']);
  });

  const substitution = 'myst_enable_extensions = ["substitution"]\n';
  test('substitutions that are unknown', () => {
    expect(
      messagesOf(`${substitution}myst_substitutions = {"a": f()}`, '{{ a }}\n\n{{ a }}'),
    ).toEqual([expect.stringMatching(/^cannot work out "a" in .* cannot find "a"$/)]);
  });

  test('a version that is unknown warns where it is used, and one that is not set is empty', () => {
    expect(
      messagesOf(
        `${substitution}release = f()`,
        '{{ env.config.release }}{{ env.config.version }}',
      ),
    ).toEqual(['substitution "env.config.release": "release" is not defined']);
  });

  const generator = 'import subprocess\ndef setup(app):\n  subprocess.run(["make-pages", "api"])';
  test('pages that conf.py generates', () => {
    const page = '```{toctree}\napi/kiln\napi/clay\nguide\n```\n\n{ref}`kiln-api`';
    expect(messagesOf(generator, page)).toEqual([
      'this generates files, and a build runs no Python; generate them before the build; this may be why the pages cannot find "api/kiln", "api/clay", "kiln-api"',
      'there is no page "guide"',
    ]);
  });

  test('an index that conf.py writes into a folder that exists', () => {
    const {messages} = render('```{toctree}\napi/index\nguide/index\n```', {
      files: {'conf.py': 'open("api/index.rst", "w").write(made())', 'api/index.tpl': ''},
    });
    expect(messages).toEqual([
      expect.stringMatching(/^this generates files.*cannot find "api\/index"$/),
      'there is no page "guide/index"',
    ]);
  });

  test('a generator is not blamed while its files are not missed', () => {
    expect(messagesOf(generator, '{ref}`tpyo`')).toEqual(['there is no label "tpyo"']);
  });
});
