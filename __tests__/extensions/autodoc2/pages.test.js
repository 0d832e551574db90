import {py} from '../../support/autodoc.js';
import {project} from '../../support/generated.js';
import {fence} from '../../support/query.js';

const mill = {
  'mill/__init__.py': '"""Flour."""\nfrom .stones import grind\n__all__ = ["grind"]',
  'mill/stones.py': py`
    """Stones."""
    import typing as t
    SPEED: int = 3
    class Stone:
        """A *heavy* one."""
        def __init__(self, weight: t.Any): "Sets it."
        def _turn(self): ...
    def grind(stone: Stone) -> str:
        """Makes flour.

        See [the guide](https://example.org).
        """`,
  'mill/skipped.py': '',
};

function site(settings = [], index = fence('{toctree}', 'apidocs/index')) {
  const conf = [
    "extensions = ['autodoc2']",
    "autodoc2_packages = [{'path': 'mill', 'exclude_files': ['skip*']}]",
    ...settings,
  ];
  return project(
    {...mill, 'conf.py': conf.join('\n')},
    {file: 'index.md', index: `# Home\n\n${index}`},
  );
}

const guide = 'the guide -> https://example.org';

test("each module has a page at sphinx-autodoc2's URL", () => {
  const {names, page, warnings} = site();
  expect([names, warnings]).toEqual([
    ['apidocs/index.rst', 'apidocs/mill/mill.rst', 'apidocs/mill/mill.stones.rst'],
    [],
  ]);
  const stones = page('apidocs/mill/mill.stones.rst');
  expect(stones.headings).toEqual([
    'mill.stones',
    'Module Contents',
    'Classes',
    'Functions',
    'Data',
    'API',
  ]);
  expect(stones.rows).toEqual(['Stone A heavy one.', 'grind Makes flour.', 'SPEED']);
  expect(stones.signatures).toEqual([
    'mill.stones.SPEED: int = 3',
    'class mill.stones.Stone(weight: Any)',
    '_turn()',
    'mill.stones.grind(stone: mill.stones.Stone) → str',
  ]);
  expect(stones.text).toContain('A heavy one. Initialization Sets it.');
  expect(stones.links).not.toContain(guide);
});

test.each([
  ["autodoc2_render_plugin = 'myst'", 'md'],
  ["autodoc2_docstring_parser_regexes = [('.*grind', 'myst')]", 'rst'],
])('with %s, a docstring is MyST', (setting, suffix) => {
  expect(site([setting]).page(`apidocs/mill/mill.stones.${suffix}`).links).toContain(guide);
});

test('settings hide objects and follow __all__', () => {
  const {page} = site([
    "autodoc2_hidden_objects = ['undoc']",
    "autodoc2_hidden_regexes = ['.*Stone']",
  ]);
  expect(page('apidocs/mill/mill.stones.rst').rows).toEqual(['grind Makes flour.']);
  expect(
    site(["autodoc2_module_all_regexes = ['mill']"]).page('apidocs/mill/mill.rst').rows,
  ).toEqual(['grind Makes flour.']);
});

describe('the directives', () => {
  const byHand = (index) =>
    site(["autodoc2_packages = [{'path': 'mill', 'auto_mode': False}]"], index);

  test('describe an object, with settings in TOML', () => {
    const {page, names, warnings} = byHand(
      fence(
        '{autodoc2-object} mill.stones.grind',
        'render_plugin = "myst"',
        'annotations = false',
      ) + fence('{autodoc2-summary}', 'mill.grind Grinding'),
    );
    expect([names, warnings]).toEqual([[], []]);
    expect(page('index.md').signatures).toEqual(['mill.stones.grind(stone)']);
    expect(page('index.md').links).toEqual([guide, 'Grinding -> /index#mill.stones.grind']);
  });

  test('show a docstring, its start, or its text', () => {
    const textOf = (...options) =>
      byHand(fence('{autodoc2-docstring} mill.stones.grind', ...options)).page('index.md').text;
    expect(textOf()).toBe('Home Makes flour. See the guide.');
    expect(textOf(':summary:')).toBe('Home Makes flour.');
    expect(textOf(':literal:')).toContain('[the guide](');
  });

  test('warn of a wrong name or setting', () => {
    const index =
      fence('{autodoc2-object} mill.gone') +
      fence('{autodoc2-object} mill.stones.SPEED', 'no_index = 3');
    expect(byHand(index).warnings).toEqual(['index.md:3 autodoc', 'index.md:6 directive_body']);
  });
});
