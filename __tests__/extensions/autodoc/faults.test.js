import {py} from '../../support/autodoc.js';
import {render} from '../../support/render.js';

const faults = (files, source, settings) => {
  const page = render(source, {
    file: 'index.rst',
    files: typeof files === 'string' ? {'shop.py': files} : files,
    pythonPaths: ['.'],
    ...settings,
  });
  return {...page, text: page.html.replace(/<[^>]*>/g, '')};
};

const all = '.. automodule:: shop\n   :members:';

test.each([
  [
    'a slip in a name',
    'def ring(): ...',
    '.. autofunction:: shop.rign',
    'index.rst:1',
    /did you mean "ring"/,
    'shop.rign()',
  ],
  [
    'a missing package',
    '',
    '.. autoclass:: till.Till\n\n   Own text.',
    'index.rst:1',
    /no package "till".*"pythonPaths"/,
    'Own text.',
  ],
  ['a name without a module', '', '.. autoclass:: Till', 'index.rst:1', /"currentmodule"/, 'Till'],
  [
    'a missing member',
    'class A: "Kept."',
    '.. autoclass:: shop.A\n   :members: b',
    'index.rst:1',
    /no member "b"/,
    'Kept.',
  ],
  [
    'a class made at run time',
    'import gone\n\nA = gone.make()',
    '.. autoclass:: shop.A',
    'shop.py:3',
    /made at run time.*\.pyi/,
    'class shop.A',
  ],
  [
    'the same as a member',
    'import gone\n\nTill = gone.make()',
    all,
    'shop.py:3',
    /"shop.Till" is left out/,
    '',
  ],
  [
    'a base that is not installed',
    'import gone\nclass A(gone.B): "Kept."',
    all,
    'shop.py:2',
    /"gone.B".*"autodocMockImports"/,
    'Kept.',
  ],
  [
    'an export that is not installed',
    'from gone import f\n__all__ = ["f"]',
    all,
    'shop.py:1',
    /package that was not found/,
    '',
  ],
  [
    'a computed __all__',
    'import gone\ndef f(): "Kept."\n__all__ = ["f"] + gone.names()',
    all,
    'shop.py:3',
    /a part of "__all__"/,
    'Kept.',
  ],
  ['a name that only __all__ has', '__all__ = ["f"]', all, 'shop.py:1', /has "f", which/, ''],
  [
    'a computed docstring',
    'import gone\ndef f(): "Kept."\nf.__doc__ += gone.more()',
    all,
    'shop.py:2',
    /changed at run time/,
    'Kept.',
  ],
  [
    'a syntax error',
    'x = (\ndef f(): "Kept."',
    all,
    'shop.py:1',
    /bracket is never closed/,
    'Kept.',
  ],
  ['faulty parameters', '\ndef f(a b): "Kept."', all, 'shop.py:2', /parameters of "f"/, 'Kept.'],
])('%s', (_, source, page, place, message, kept) => {
  const {warnings, messages, text} = faults(source, page);
  expect(warnings).toEqual([`${place} autodoc`]);
  expect(messages[0]).toMatch(message);
  expect(text).toContain(kept);
});

test('a mocked package is no fault', () => {
  const {warnings} = faults('import gone\nclass A(gone.B): "A."', all, {
    autodocMockImports: ['gone'],
  });
  expect(warnings).toEqual([]);
});

test('a fault in a docstring names the file and line where it was written', () => {
  const files = {
    'shop.py': py`
      from base import Base
      class Till(Base):
          """\\
          One \\
          line.

          See :ref:\`a\`.

          .. nothing::
          """
          #: Counts
          #: *coins
          coins = 1`,
    'base.py': '\nclass Base:\n    def __init__(self):\n        """Opens.\n\n        :ref:`b`"""',
  };
  expect(faults(files, all, {autoclassContent: 'both'}).warnings.sort()).toEqual([
    'base.py:6 xref_missing',
    'shop.py:12 rst',
    'shop.py:7 xref_missing',
    'shop.py:9 directive_unknown',
  ]);
});

test.each([
  '.. automethod:: shop.Till.reset',
  '.. automethod:: shop.till.reset',
  '.. autosummary::\n\n   shop.till.reset',
])('a member that may come from a missing base names that base: %j', (source) => {
  const {messages} = faults('import gone\nclass Till(gone.Base): ...\ntill = Till()', source);
  expect(messages).toEqual([
    expect.stringContaining('inherited from "gone.Base"; add the folder that holds "gone"'),
  ]);
});
