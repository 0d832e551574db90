import {document, py} from '../../support/autodoc.js';
import {fence, query} from '../../support/query.js';

const shop = py`
  """Sells things."""
  from os import getcwd

  class Base:
      def inherited(self): "Old."

  class Till(Base):
      """Takes money."""
      def __init__(self, drawer: int = 1):
          """Opens it."""
      def ring(self, price: float, note: "str | None" = None) -> "Till":
          """Rings up.

          :param price: In euros.
          """
      def bare(self): ...
      def _hidden(self): "Private."
      def __len__(self): "Counts."
      def internal(self):
          """:meta private:"""
      #: Coins.
      coins = 3
      @classmethod
      def make(cls): "Makes."

  #: The most.
  LIMIT = 0x10
  unlisted = 1`;

const members = (options, settings) =>
  document(shop, 'autoclass:: shop.Till', options, settings)
    .ids.slice(1)
    .map((id) => id.replace('shop.Till.', ''))
    .join(' ');

test.each([
  [[], ''],
  [[':members:'], 'coins make ring'],
  [[':members: ring, _hidden'], '_hidden ring'],
  [[':members:', ':undoc-members:'], 'bare coins make ring'],
  [[':members:', ':private-members:'], '_hidden coins make ring'],
  [[':members:', ':private-members: internal', ':undoc-members:'], 'bare coins internal make ring'],
  [[':special-members: __len__'], '__len__'],
  [[':members:', ':exclude-members: make, coins'], 'ring'],
  [[':inherited-members:'], 'coins inherited make ring'],
  [[':inherited-members: Base'], 'coins make ring'],
  [[':members:', ':member-order: bysource'], 'ring coins make'],
  [[':members:', ':member-order: groupwise'], 'make ring coins'],
])('the members for %j', (options, names) => {
  expect(members(options)).toBe(names);
});

test.each([
  [{members: true}, [], 'coins make ring'],
  [{members: true}, [':no-members:'], ''],
  [{members: 'ring'}, [':members: make'], 'make'],
  [{members: 'ring'}, [':members: +make'], 'make ring'],
  [{members: null, 'exclude-members': 'ring'}, [], 'coins make'],
])('the default options %j with %j', (autodocDefaultOptions, options, names) => {
  expect(members(options, {autodocDefaultOptions})).toBe(names);
});

test.each([
  ['automodule:: shop', [], {}, 'Sells things.'],
  ['automethod:: shop.Base.__init__', [], {}, 'Base.__init__()'],
  ['autodata:: shop.LIMIT', [], {}, 'shop.LIMIT = 16 The most.'],
  ['autodata:: shop.LIMIT', [':no-value:'], {}, 'shop.LIMIT The most.'],
  ['autodata:: shop.LIMIT', [':annotation: = many'], {}, 'shop.LIMIT = many The most.'],
  ['autoattribute:: shop.Till.coins', [], {}, 'Till.coins = 3 Coins.'],
  [
    'automethod:: shop::Till.make(a[, b]) -> int',
    [],
    {},
    'classmethod Till.make(a[, b]) → int Makes.',
  ],
  [
    'autoclass:: shop.Till',
    [':show-inheritance:'],
    {},
    'class shop.Till(drawer: int = 1) Bases: Base Takes money.',
  ],
  [
    'autoclass:: shop.Till',
    [],
    {autoclassContent: 'both', autodocTypehints: 'none'},
    'class shop.Till(drawer=1) Takes money. Opens it.',
  ],
  [
    'autoclass:: shop.Till',
    [':class-doc-from: init'],
    {autodocTypehints: 'none'},
    'class shop.Till(drawer=1) Opens it.',
  ],
  [
    'autoclass:: shop.Till',
    [],
    {autodocClassSignature: 'separated'},
    'class shop.Till Takes money. __init__(drawer: int = 1) Opens it. static __new__(cls, *args, **kwargs)',
  ],
])('%s with %j and %j', (directive, options, settings, text) => {
  expect(document(shop, directive, options, settings)).toMatchObject({text, warnings: []});
});

test.each([
  [{}, '(price: float, note: str | None = None) → Till Rings up. Parameters price – In euros.'],
  [
    {autodocTypehintsFormat: 'fully-qualified'},
    '(price: float, note: str | None = None) → shop.Till Rings up. Parameters price – In euros.',
  ],
  [
    {autodocTypehints: 'description'},
    '(price, note=None) Rings up. Parameters price (float) – In euros. note (str | None) Return type Till',
  ],
  [
    {autodocTypehints: 'description', autodocTypehintsDescriptionTarget: 'documented'},
    '(price, note=None) Rings up. Parameters price (float) – In euros.',
  ],
  [
    {autodocTypehints: 'description', autodocTypehintsDescriptionTarget: 'documented_params'},
    '(price, note=None) Rings up. Parameters price (float) – In euros. Return type Till',
  ],
])('type hints with %j', (settings, text) => {
  expect(document(shop, 'automethod:: shop.Till.ring', [], settings).text).toBe(`Till.ring${text}`);
});

test.each([
  ['N = 2\ndef f(a=N): ...', 'autofunction', {autodocPreserveDefaults: true}, 'shop.f(a=N)'],
  [
    'def f(*a):\n    """f(x) -> int\n    f(x, y)\n\n    Adds."""',
    'autofunction',
    {},
    'shop.f(x) → int shop.f(x, y) Adds.',
  ],
  ['def f(*a): "f(x)"', 'autofunction', {autodocDocstringSignature: false}, 'shop.f(*a) f(x)'],
  [
    'from __future__ import annotations\nId = int\ndef f(a: Id): ...',
    'autofunction',
    {autodocTypeAliases: {Id: 'shop.Id'}},
    'shop.f(a: shop.Id)',
  ],
  [
    'def f(a):  # type: (int) -> None\n    pass',
    'autofunction',
    {autodocUseTypeComments: false},
    'shop.f(a)',
  ],
  ['def f(function): ...', 'autodecorator', {}, '@shop.f'],
  ['class G: ...\nf = G', 'autoclass', {}, 'shop.f alias of G'],
  ['f = dict[str, int]', 'autodata', {}, 'shop.f alias of dict[str, int]'],
  [
    'import typing\nf = typing.TypeVar("f", bound=int)',
    'autoclass',
    {},
    "class shop.f alias of TypeVar('f', bound=int)",
  ],
  [
    'def f():\n    "[A](https://a.example) and `b`"',
    'autofunction',
    {docstringMarkup: 'myst'},
    'shop.f() A and b',
  ],
])('%j by %s with %j', (source, directive, settings, text) => {
  expect(document(source, `${directive}:: shop.f`, [], settings)).toMatchObject({
    text,
    warnings: [],
  });
});

test('in a MyST page, names are read from the current module and class, and the body is MyST', () => {
  const inner = fence('{automethod} make');
  const source =
    fence('{currentmodule} shop') +
    fence('{autoclass} Till', '', 'See [it](#shop.Till.make).', '', inner);
  const {ids, links, warnings} = query(source, {files: {'shop.py': shop}, pythonPaths: ['.']});
  expect({ids, links, warnings}).toEqual({
    ids: ['shop.Till', 'shop.Till.make'],
    links: ['it -> #shop.Till.make'],
    warnings: [],
  });
});

test('types link to a class that is re-exported, or imported only for type checkers', () => {
  const files = {
    'shop/__init__.py': 'from ._a import Till\nfrom ._b import f, g\n__all__ = ["Till", "f", "g"]',
    'shop/_a.py': 'class Till: "A till."',
    'shop/_b.py': py`
      import typing
      from . import _a
      if typing.TYPE_CHECKING:
          from ._a import Till as T
      def f(a: _a.Till): "One."
      def g(a: "T"): "Two."`,
  };
  expect(document(files, 'automodule:: shop', [':members:']).links).toEqual([
    'Till -> #shop.Till',
    'T -> #shop.Till',
  ]);
});

test("a docstring's titles stand below the section that shows it", () => {
  const files = {'shop.py': '"""\nUse\n===\n\nMore\n----\n"""'};
  const source = 'Page\n====\n\nPart\n----\n\n.. automodule:: shop\n\nNext\n----\n';
  const page = query(source, {file: 'index.rst', files, pythonPaths: ['.']});
  expect(['h2', 'h3', 'h4'].map(page.texts)).toEqual([['Part', 'Next'], ['Use'], ['More']]);
});

test.each([
  ['if name == "__init__":\n        return False\n    return skip', '__init__ coins make ring', []],
  ['if name.startswith("m") or name in {"coins"}:\n        return True', 'ring', []],
  ['return is_old(obj)', 'coins make ring', ['conf.py:4 autodoc']],
])('a handler of autodoc-skip-member with %j', (body, names, warnings) => {
  const conf = `def choose(app, what, name, obj, skip, options):\n    ${body}\ndef setup(app):\n    app.connect("autodoc-skip-member", choose)`;
  const page = document({'shop.py': shop, 'conf.py': conf}, 'autoclass:: shop.Till', [':members:']);
  expect(page.ids.slice(1).join(' ').replaceAll('shop.Till.', '')).toBe(names);
  expect(page.warnings).toEqual(warnings);
});

test('a title in the docstring of a class is a heading', () => {
  const files = {'shop.py': 'class A:\n    """One.\n\n    Use\n    ===\n    """', 'conf.py': ''};
  const page = query('Page\n====\n\n.. autoclass:: shop.A\n', {
    file: 'index.rst',
    files,
    pythonPaths: ['.'],
  });
  expect(page.texts('dd h2')).toEqual(['Use']);
});

test("a name in a docstring is the module's before it is the class's, and a built-in type is neither", () => {
  const source = py`
    def make(): "Makes."
    class A:
        "One."
        def make(self, kind):
            """See :func:\`make\` and :meth:\`.make\`.

            :param type kind: Any.
            """
        type = 1  #: Its type.`;
  expect(document(source, 'automodule:: shop', [':members:']).links).toEqual([
    'make() -> #shop.make',
    'make() -> #shop.A.make',
  ]);
});

test('another name for a function keeps its own docstring where it is exported', () => {
  const files = {
    'shop/__init__.py': 'from ._a import g',
    'shop/_a.py': 'def f(): "One."\ng = f\n"Two."',
  };
  expect(document(files, 'autofunction:: shop.g').text).toBe('shop.g() Two.');
});

test('a class shows what it inherits from the standard library', () => {
  const {ids} = document('class E(ValueError): ...', 'autoexception:: shop.E', [
    ':inherited-members:',
  ]);
  expect(ids).toEqual(['shop.E', 'shop.E.add_note', 'shop.E.with_traceback']);
});

test('a class without slots of its own shows those of its nearest base', () => {
  const source = py`
    class A:
        __slots__ = ("a",)
    class B(A):
        __slots__ = ("b",)
    class C(B): ...`;
  const {ids} = document(source, 'automodule:: shop', [':members:', ':undoc-members:']);
  expect(ids.slice(1).join(' ')).toBe('shop.A shop.A.a shop.B shop.B.b shop.C shop.C.b');
});

test("an attribute that holds another package's class counts as documented", () => {
  const source = py`
    import decimal, os
    class A:
        "One."
        kind: type = str
        number = decimal.Decimal
        sep = os.sep`;
  expect(document(source, 'automodule:: shop', [':members:']).text).toBe(
    'class shop.A One. kind alias of str number alias of Decimal',
  );
});
