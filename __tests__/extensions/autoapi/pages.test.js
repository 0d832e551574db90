import {py} from '../../support/autodoc.js';
import {project} from '../../support/generated.js';

const press = {
  'src/press/__init__.py': '"""Press\n=====\n\nPrinting.\n"""\nfrom .ink import roll\nimport os\n',
  'src/press/ink.py': py`
    """Ink."""
    import typing as t
    from pathlib import Path
    COLOUR: str = 'black'
    class Plate(Path):
        """Holds type."""
        def __init__(self, width: int):
            """Cuts it."""
            self.width = width
        def _wipe(self): ...
        @staticmethod
        def make(): "Makes one."
    def roll(plate: Plate, times: t.Optional[int] = None) -> bool:
        """Inks a plate.

        Args:
            plate: The one to ink.
        """`,
  'src/press/migrations/__init__.py': '',
};

function site(settings = [], {files, index = 'Home\n====\n\n.. toctree::\n'} = {}) {
  const conf = [
    "extensions = ['autoapi.extension', 'sphinx.ext.napoleon']",
    "autoapi_dirs = ['src']",
    ...settings,
  ];
  return project({...press, 'conf.py': conf.join('\n'), ...files}, {index});
}

const ink = 'autoapi/press/ink/index.rst';

test("each module has a page at sphinx-autoapi's URL, and the root's toctree leads there", () => {
  const {names, page, warnings} = site();
  expect([names, warnings]).toEqual([['autoapi/index.rst', 'autoapi/press/index.rst', ink], []]);
  expect(page('index.rst').links[0]).toBe('API Reference -> /autoapi/index');
  expect(page('autoapi/press/index.rst').headings).toEqual([
    'press',
    'Submodules',
    'Functions',
    'Package Contents',
  ]);
});

test('a page shows what the source declares, with the names that it imports written out', () => {
  const {signatures, rows, text} = site().page(ink);
  expect(signatures).toEqual([
    "press.ink.COLOUR: str = 'black'",
    'class press.ink.Plate(width: int)',
    'width',
    '_wipe()',
    'static make()',
    'press.ink.roll(plate: Plate, times: int | None = None) → bool',
  ]);
  expect(rows).toEqual(['COLOUR', 'Plate Holds type.', 'roll(plate[, times]) Inks a plate.']);
  expect(text).toContain('Bases: pathlib.Path Holds type.');
  expect(text).toContain('Parameters plate – The one to ink.');
});

test('options choose and order the members, and types may stand in the description', () => {
  const {text} = site([
    "autoapi_options = ['members']",
    "autoapi_member_order = 'alphabetical'",
    "autoapi_python_class_content = 'both'",
    "autodoc_typehints = 'description'",
  ]).page(ink);
  expect(text).toBe(
    'press.ink Ink. Module Contents class press.ink.Plate(width) Holds type. Cuts it. Parameters width (int) ' +
      'static make() Makes one. press.ink.roll(plate, times=None) Inks a plate. ' +
      'Parameters plate (Plate) – The one to ink. times (Optional[int]) Return type bool',
  );
});

test('classes can have their own pages, under another root', () => {
  const {names, warnings} = site([
    "autoapi_own_page_level = 'class'",
    "autoapi_root = 'ref'",
    "autoapi_ignore = ['*/migr*']",
  ]);
  expect([names, warnings]).toEqual([
    ['ref/index.rst', 'ref/press/index.rst', 'ref/press/ink/Plate.rst', 'ref/press/ink/index.rst'],
    [],
  ]);
});

test('overloads stand in the place of their implementation', () => {
  const source =
    'from typing import overload\n@overload\ndef f(a: int): ...\n@overload\ndef f(a: str): ...\ndef f(a): "Either."';
  const {signatures} = site([], {files: {'src/press/ink.py': source}}).page(ink);
  expect(signatures).toEqual(['press.ink.f(a: int)', 'press.ink.f(a: str)']);
});

test("the project's template replaces one kind of object", () => {
  const template =
    '.. py:function:: {{ obj.short_name }}({{ obj.args }})\n\n   Ours. {{ obj.summary }}\n\n   {{ obj.docstring|indent(3) }}';
  const {page, warnings} = site(["autoapi_template_dir = '_t'", "exclude_patterns = ['_t']"], {
    files: {'_t/python/function.rst': template},
  });
  expect(page(ink).text).toMatch(
    /Makes one\. .*= None\) Ours\. Inks a plate\. Inks a plate\. Parameters/,
  );
  expect(warnings).toEqual([]);
});

test('a fault in a docstring names the Python file', () => {
  const {warnings} = site([], {
    files: {'src/press/ink.py': 'def other():\n    """One.\n\n    :ref:`gone`\n    """'},
  });
  expect(warnings).toEqual(['src/press/ink.py:4 xref_missing']);
});

test('without generated pages, the directives still work', () => {
  const {names, page} = site(['autoapi_generate_api_docs = False'], {
    index: '.. autoapiclass:: press.ink.Plate',
  });
  expect([names, page('index.rst').signatures]).toEqual([
    [],
    ['class press.ink.Plate(width: int)'],
  ]);
});

test.each([
  ['gone', '"gone" in "autoapi_dirs" does not exist'],
  ['..', expect.stringContaining('is outside the repository')],
])('the folder %s gets a warning and no pages', (folder, message) => {
  const {names, messages} = site([`autoapi_dirs = ['${folder}']`], {index: 'Home\n===='});
  expect([names, messages]).toEqual([[], [message]]);
});
