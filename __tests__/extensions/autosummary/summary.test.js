import {firstSentence} from '../../../src/extensions/autosummary/first-sentence.js';
import {shortSignature} from '../../../src/extensions/autosummary/short-signature.js';
import {py} from '../../support/autodoc.js';
import {conf, project} from '../../support/generated.js';
import {fence} from '../../support/query.js';

const shop = {
  'shop/__init__.py': py`
    """Sells things."""
    from .till import Till
    __all__ = ['Till', 'till']
    def buy(item, count=1): "Buys an item. Twice, if need be."`,
  'shop/till.py': py`
    """Money."""
    #: The most.
    LIMIT = 3
    class Empty(Exception): "No coins."
    class Till:
        """Takes money."""
        def __init__(self, drawer): "Opens it."
        def ring(self, price): "Rings up."
        @property
        def total(self): "The sum."`,
  'shop/_private.py': '',
  'shop/back/__init__.py': '"""Stock."""',
  'shop/back/shelf.py': 'def fill(): "Fills it."',
};

function summary(lines, {files, settings = []} = {}) {
  const index = `Home\n====\n\n.. autosummary::\n${lines.map((line) => `   ${line}`).join('\n')}\n`;
  const confPy = conf(['sphinx.ext.autosummary'], "templates_path = ['_templates']", ...settings);
  return project({...shop, 'conf.py': confPy, ...files}, {index});
}

test.each([
  ['(a, b)', 30, '(a, b)'],
  ["(a: int, b: str = 'x, y', *, c=(1, 2))", 30, '(a[, b, c])'],
  ['(a=1)', 30, '([a])'],
  ['(first, second, third, fourth)', 20, '(first, ...)'],
  ['(*args, **kwargs)', 30, '(*args, **kwargs)'],
])('the signature %s in %i characters', (parameters, room, short) => {
  expect(shortSignature(parameters, room)).toBe(short);
});

test.each([
  ['One\nline. Two.\n\nMore.', 'One line.'],
  ['Fruit, e.g. pears. Two.', 'Fruit, e.g. pears.'],
  ['Uses ``a. b`` here. Two.', 'Uses ``a. b`` here.'],
  ['Title\n=====\n\nText.', 'Title'],
  ['Like this::\n\n  code', 'Like this.'],
])('the first sentence of %j', (docstring, sentence) => {
  expect(firstSentence(docstring.split('\n').map((text) => ({text}))).text).toBe(sentence);
});

test.each([
  [[], ['shop.buy(item[, count]) Buys an item.', 'ring(price) Rings up.']],
  [[':nosignatures:'], ['shop.buy Buys an item.', 'ring Rings up.']],
  [[':signatures: short'], ['shop.buy(…) Buys an item.', 'ring(…) Rings up.']],
])('a table with the options %j', (options, rows) => {
  const {page, names} = summary([...options, '', 'shop.buy', '~shop.Till.ring']);
  expect([page('index.rst').rows, names]).toEqual([rows, []]);
});

test('a name that is not found keeps its row, and warns at its line', () => {
  const {page, warnings, names} = summary([':toctree:', '', 'shop.buy', 'shop.bye']);
  expect(page('index.rst').rows.at(-1)).toBe('shop.bye');
  expect([warnings, names]).toEqual([['index.rst:8 autodoc'], ['shop.buy.rst']]);
});

test('each name gets a stub, and the table links to it', () => {
  const {page, names, warnings} = summary([':toctree: api', '', 'shop.buy', 'shop.Till']);
  expect([names, warnings]).toEqual([['api/shop.Till.rst', 'api/shop.buy.rst'], []]);
  expect(page('index.rst').links).toEqual([
    'shop.buy -> /api/shop.buy#shop.buy',
    'shop.Till -> /api/shop.Till#shop.Till',
  ]);
  expect(page('api/shop.Till.rst').text).toBe(
    'shop.Till class shop.Till(drawer) Takes money. __init__(drawer) Opens it. ' +
      'Methods __init__(drawer) Opens it. ring(price) Rings up. Attributes total The sum.',
  );
});

test('"recursive" reaches every public module', () => {
  const {page, names, warnings} = summary([':toctree: _api', ':recursive:', '', 'shop']);
  expect(names).toEqual(
    ['shop.back.rst', 'shop.back.shelf.rst', 'shop.rst', 'shop.till.rst'].map(
      (name) => `_api/${name}`,
    ),
  );
  expect(page('_api/shop.till.rst').text).toBe(
    'shop.till Money. Module Attributes LIMIT The most. Classes Till(drawer) Takes money. Exceptions Empty No coins.',
  );
  expect(warnings).toEqual([]);
});

test.each([
  [[], ['buy', 'back', 'till']],
  [['autosummary_imported_members = True'], ['buy', 'Till', 'back', 'till']],
  [['autosummary_ignore_module_all = False'], ['Till', 'till']],
])("a package's page with %j", (settings, listed) => {
  const {page} = summary([':toctree:', ':recursive:', '', 'shop'], {settings});
  expect(page('shop.rst').texts('td:first-child code')).toEqual(listed);
});

test('a MyST page lists names too, from its current module and its own folder', () => {
  const text = `# API\n\n${fence('{currentmodule} shop')}\n${fence('{autosummary}', ':toctree: made', '', 'buy')}`;
  const {names, warnings} = project(
    {...shop, 'ref/api.md': text},
    {pythonPaths: ['.'], suppressWarnings: ['myst.toc']},
  );
  expect([names, warnings]).toEqual([['ref/api.md', 'ref/made/shop.buy.rst'], []]);
});

test("a writer's own stub is used, and a stub may be renamed or not generated", () => {
  const lines = [':toctree:', '', 'shop.buy'];
  expect(summary(lines, {files: {'shop.buy.md': '# Mine'}}).names).toEqual(['shop.buy.md']);
  const renamed = summary(lines, {settings: ["autosummary_filename_map = {'shop.buy': 'buying'}"]});
  expect([renamed.names, renamed.warnings]).toEqual([['buying.rst'], []]);
  const none = summary(lines, {settings: ['autosummary_generate = False']});
  expect([none.names, none.warnings]).toEqual([[], ['index.rst:7 toc']]);
});

describe("the project's templates", () => {
  const stub = (files, options = []) =>
    summary([':toctree:', ...options, '', 'shop.Till'], {
      files,
      settings: ["autosummary_context = {'owner': 'Ann'}"],
    });

  test('replace the usual one, and see the members and the context', () => {
    const template =
      "{{ name | underline }}\n\n{{ owner }}: {{ methods | reject('eq', '__init__') | join }} {{ attributes | join }}";
    expect(stub({'_templates/autosummary/class.rst': template}).page('shop.Till.rst').text).toBe(
      'Till Ann: ring total',
    );
  });

  test('can be chosen by name, and extend the usual one', () => {
    const template =
      '{% extends "!autosummary/class.rst" %}{% block methods %}\n   No methods.\n{% endblock %}';
    expect(
      stub({'_templates/short.rst': template}, [':template: short.rst']).page('shop.Till.rst').text,
    ).toBe('shop.Till class shop.Till(drawer) Takes money. No methods. Attributes total The sum.');
  });

  test('warn at the line of a fault, and the usual page stands in', () => {
    const {page, warnings} = stub({'_templates/autosummary/class.rst': 'Title\n\n{% for x in %}'});
    expect(warnings).toEqual(['_templates/autosummary/class.rst:3 template']);
    expect(page('shop.Till.rst').signatures[0]).toBe('class shop.Till(drawer)');
  });

  test('warn when they are missing', () => {
    expect(stub({}, [':template: gone.rst']).warnings).toEqual(['index.rst:4 template']);
  });
});

test('"autolink" links what exists, and stresses the rest', () => {
  const index = '.. autofunction:: shop.buy\n\n:autolink:`shop.buy` :autolink:`nothing`';
  const {links, texts} = project(shop, {index, pythonPaths: ['.']}).page('index.rst');
  expect([links, texts('p em')]).toEqual([['shop.buy -> /index#shop.buy'], ['nothing']]);
});
