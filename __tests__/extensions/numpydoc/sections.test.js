import {document, py} from '../../support/autodoc.js';
import {conf} from '../../support/generated.js';

const show = (source, directive, settings) =>
  document(
    {'shop.py': source, 'conf.py': conf(['numpydoc'], 'numpydoc_class_members_toctree = False')},
    directive,
    [':members:'].filter(() => !directive.startsWith('autofunction')),
    settings,
  );

const ofFunction = (docstring, settings) =>
  show(
    `def f():\n    """Sum.\n\n${docstring.replace(/^(?=.)/gm, '    ')}\n    """\n`,
    'autofunction:: shop.f',
    settings,
  );

describe.each(['rst', 'myst'])('in %s', (docstringMarkup) => {
  test.each([
    [
      'Parameters\n----------\nx, y : int\n    Place.\n**kw\n    More.',
      'Parameters x, y : int Place. **kw More.',
    ],
    ['Returns\n-------\nint\n    Count.', 'Returns int Count.'],
    [
      'Notes\n-----\nSlow.\n\nRaises\n------\nKeyError\n    Gone.',
      'Raises KeyError Gone. Notes Slow.',
    ],
    ['See Also\n--------\nf, g : Better.', 'See also f, g Better.'],
    ['Warnings\n--------\nHot.', 'Warning Hot.'],
  ])('%j', (docstring, text) => {
    const page = ofFunction(docstring, {docstringMarkup});
    expect([page.text, page.warnings]).toEqual([`shop.f() Sum. ${text}`, []]);
  });
});

test('a section that numpydoc would drop is shown, with a warning at its line', () => {
  const page = ofFunction('Usage\n-----\nCall it.');
  expect([page.text, page.warnings]).toEqual([
    'shop.f() Sum. Usage Call it.',
    ['shop.py:4 autodoc'],
  ]);
});

test('prose under "See Also" is kept, with a warning', () => {
  const page = ofFunction('See Also\n--------\nThe guide to shops!');
  expect([page.text, page.warnings]).toEqual([
    'shop.f() Sum. See also The guide to shops!',
    ['shop.py:6 autodoc'],
  ]);
});

const till = py`
  class Base:
      def old(self): "Inherited."
  class Till(Base):
      """Takes money."""
      def ring(self, price, note=None): "Rings up. Loudly."
      def bare(self): ...
      def _own(self): "Private."
      @property
      def total(self): "The sum. Of all."`;

test("a class lists its attributes and methods, each with its docstring's first sentence", () => {
  const page = show(till, 'autoclass:: shop.Till');
  expect(page.text).toContain('Takes money. Attributes total The sum. Methods');
  expect(page.texts('td')).toEqual([
    'old()',
    'Inherited.',
    'ring(price[, note])',
    'Rings up.',
    'bare',
    '',
  ]);
  expect(page.links).toEqual(['total -> #shop.Till.total', 'ring -> #shop.Till.ring']);
});

test.each([
  [{numpydocShowInheritedClassMembers: false}, ['ring(price[, note])']],
  [{numpydocShowInheritedClassMembers: {'shop.Till': false}}, ['ring(price[, note])']],
  [{numpydocShowClassMembers: false}, []],
  [{numpydocAttributesAsParamList: false}, ['total', 'old()', 'ring(price[, note])']],
])('the tables with %j', (settings, names) => {
  expect(
    show(till, 'autoclass:: shop.Till', settings).texts('.myst-summary td:first-child'),
  ).toEqual(names);
});

test('the names in a type can be links', () => {
  const source = py`
    class Till: "Takes money."
    def f():
        """Sum.

        Parameters
        ----------
        a : list of Till or drawer, optional
        """`;
  const settings = {
    numpydocXrefParamType: true,
    numpydocXrefAliases: {drawer: 'shop.Till'},
    numpydocXrefIgnore: ['optional'],
  };
  expect(show(source, 'automodule:: shop', settings).links).toEqual([
    'Till -> #shop.Till',
    'drawer -> #shop.Till',
  ]);
});

test('each docstring has citations of its own, at the ids that numpydoc gives them', () => {
  const cited = (name) =>
    `def ${name}():\n    """See [1]_.\n\n    References\n    ----------\n    .. [1] A book.\n    """\n`;
  const page = show(cited('f') + cited('g'), 'automodule:: shop');
  expect(page.links).toEqual(['[1] -> #reb458b6c6b51-1', '[1] -> #r621f2a923f13-1']);
  expect(page.warnings).toEqual([]);
});

test('a call on the first line is the signature', () => {
  const page = show('def f(*args):\n    """y = g(a, b)\n\n    Sum."""', 'autofunction:: shop.f');
  expect(page.text).toBe('shop.f(a, b) Sum.');
});
