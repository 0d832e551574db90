import {py} from '../../support/autodoc.js';
import {project} from '../../support/generated.js';

const mill = {
  'src/mill/__init__.py': '"""Flour."""\nfrom ._wheel import Wheel\nfrom .stones import grind\n',
  'src/mill/_wheel.py': py`
    class _Base:
        def stop(self): "Stops."
    class Wheel(_Base):
        """Turns."""
        def __init__(self, size: int): "Builds it."
        def __len__(self): "Counts the blades."
        def __repr__(self): ...
        def spin(self): ...`,
  'src/mill/stones.py': py`
    """
    mill.stones
    ~~~~~~~~~~~

    Stones.
    """
    from os import getcwd
    from ._wheel import Wheel
    logger = getcwd()
    #: Turns a minute.
    SPEED = 3
    class Jam(Exception): "Stuck."
    def grind(wheel: Wheel) -> str:
        """Makes flour.

        Args:
            wheel: What drives it.
        """`,
  'src/mill/mill.py': '',
  'src/mill/index.py': '',
  'src/mill/tests/__init__.py': '',
};

const site = (index = '', apiPages = {}) =>
  project(mill, {
    file: 'index.md',
    index: `# Home\n\n${index}`,
    pages: 'detect',
    apiPages: {packages: ['src/mill'], folder: 'api', ...apiPages},
  });

const home = '{sub}`1`';

test("every public module has a page, under a name that Docusaurus does not take for its folder's", () => {
  const {names, warnings, page} = site(home);
  expect(names).toEqual(
    ['index', 'mill/index-module', 'mill/index', 'mill/mill-module', 'mill/stones'].map(
      (name) => `api/${name}.md`,
    ),
  );
  expect(page('api/index.md').rows).toEqual([
    'mill Flour.',
    'mill.index',
    'mill.mill',
    'mill.stones Stones.',
  ]);
  expect(warnings).toEqual([]);
});

test('a module describes what it defines, by kind', () => {
  const {signatures, text} = site(home).page('api/mill/stones.md');
  expect(signatures).toEqual([
    'mill.stones.grind(wheel: Wheel) → str',
    'exception mill.stones.Jam',
    'mill.stones.SPEED = 3',
  ]);
  expect(text).toContain(
    'Stones. Functions grind Makes flour. Exceptions Jam Stuck. Variables SPEED Turns a minute.',
  );
  expect(text).toContain('Parameters wheel – What drives it.');
});

test('a class from a private module is described where it is exported, with what it inherits', () => {
  const {page} = site(home);
  expect(page('api/mill/index.md').signatures).toEqual([
    'class mill.Wheel(size: int)',
    '__len__()',
    'spin()',
    'stop()',
  ]);
  expect(page('api/mill/stones.md').links).toContain('Wheel -> /api/mill/index#mill.Wheel');
});

test('an object can be linked to by each name that exports it', () => {
  const {page} = site('{py:func}`mill.grind` {py:func}`mill.stones.grind`');
  expect(page('index.md').links).toEqual([
    'mill.grind() -> /api/mill/stones#mill.stones.grind',
    'mill.stones.grind() -> /api/mill/stones#mill.stones.grind',
  ]);
});

test('an attribute that the docstring lists is still described only once', () => {
  const source =
    'class Sack:\n    """Holds.\n\n    Attributes:\n        size: In kilos.\n    """\n    size: int = 1';
  const {page, warnings} = project(
    {'sack.py': source},
    {apiPages: {packages: ['sack.py'], folder: 'api'}},
  );
  expect(page('api/sack.md').text).toBe(
    'sack class sack.Sack Holds. Variables size (int) – In kilos. size: int = 1',
  );
  expect(warnings).toEqual([]);
});

test('a single file is a package too', () => {
  expect(site(home, {packages: ['src/mill/stones.py']}).names).toEqual([
    'api/index.md',
    'api/stones.md',
  ]);
});

test.each([
  [{packages: ['src/gone']}, '"src/gone" in "apiPages" does not exist'],
  [{folder: '../api'}, 'the folder "../api" of "apiPages" is not inside a docs folder'],
])('%j warns', (apiPages, message) => {
  const {names, messages} = site(home, apiPages);
  expect([names, messages]).toEqual([[], [message]]);
});

test('the option needs both of its parts', () => {
  expect(() => site(home, {folder: undefined})).toThrow('"apiPages" must be {packages, folder}');
});
