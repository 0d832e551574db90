import {document, everything, py} from '../../support/autodoc.js';
import {conf} from '../../support/generated.js';

const indented = (text) => text.replace(/^(?=.)/gm, '    ');
const source = (docstring) => `def f():\n    """Sum.\n\n${indented(docstring)}\n    """\n`;
const show = (docstring, settings) =>
  document(source(docstring), 'autofunction:: shop.f', [], settings);
const bodyOf = (page) => page.text.replace('shop.f() Sum. ', '');

describe.each(['rst', 'myst'])('in %s', (docstringMarkup) => {
  test.each([
    [
      'Args:\n    size (int): How\n        big.\n    *rest: More.',
      'Parameters size (int) – How big. *rest – More.',
    ],
    ['Keyword Args:\n    fast (bool): Hurry.', 'Keyword Arguments fast (bool) – Hurry.'],
    ['Returns:\n    int: The count.', 'Returns The count. Return type int'],
    ['Returns:\n    See https://example.org', 'Returns See https://example.org'],
    ['Yields:\n    str: A line.', 'Yields str – A line.'],
    ['Raises:\n    KeyError: If gone.', 'Raises KeyError – If gone.'],
    ['Attributes:\n    size (int): Big.', 'shop.size Big. Type int'],
    ['Note:\n    Careful.\n\nAfter.', 'Note Careful. After.'],
    ['Example:\n    Call it.', 'Example Call it.'],
    [
      'Parameters\n----------\nx, y : int\n    Place.',
      'Parameters x (int) – Place. y (int) – Place.',
    ],
    ['Returns\n-------\nint\n    Count.', 'Returns Count. Return type int'],
    [
      'Returns\n-------\na : int\n    One.\nb : str\n    Two.',
      'Returns a (int) – One. b (str) – Two.',
    ],
    ['See Also\n--------\nf, g\nh : Better.', 'See also f, g h Better.'],
    [
      'Notes\n-----\nSlow.\n\nRaises\n------\nKeyError\n    Gone.',
      'Notes Slow. Raises KeyError – Gone.',
    ],
    ['Args: none at all', 'Args: none at all'],
  ])('%j', (docstring, text) => {
    const page = show(docstring, {docstringMarkup});
    expect([bodyOf(page), page.warnings]).toEqual([text, []]);
  });
});

test.each([
  [{napoleonUseRtype: false}, 'Returns:\n    int: Count.', 'Returns int – Count.'],
  [{napoleonUseIvar: true}, 'Attributes:\n    a (int): One.', 'Variables a (int) – One.'],
  [{napoleonUseParam: false}, 'Other Parameters:\n    a: One.', 'Other Parameters a – One.'],
  [{napoleonGoogleDocstring: false}, 'Args:\n    a (int): One.', 'Args: a (int): One.'],
  [
    {napoleonCustomSections: [['Inputs', 'params_style']]},
    'Inputs:\n    a (int): One.',
    'Inputs a (int) – One.',
  ],
  [
    {napoleonCustomSections: [['Gives', 'Returns']]},
    'Gives:\n    int: One.',
    'Returns One. Return type int',
  ],
])('with %j', (settings, docstring, text) => {
  expect(bodyOf(show(docstring, settings))).toBe(text);
});

test('"Notes" can be an admonition', () => {
  const titles = (settings) => show('Notes:\n    Slow.', settings).texts('.admonition-title');
  expect([titles({}), titles({napoleonUseAdmonitionForNotes: true})]).toEqual([[], ['Notes']]);
});

test('types are marked up, and their aliases linked', () => {
  const page = everything(
    `class Till: "Takes money."\n${source('Parameters\n----------\na : till or {"x", "y"}, optional')}`,
    {napoleonPreprocessTypes: true, napoleonTypeAliases: {till: 'shop.Till'}},
  );
  expect(page.links).toEqual(['shop.Till -> #shop.Till']);
  expect(page.texts('dd code')).toEqual(['shop.Till', '{"x", "y"}']);
});

test('attributes take their types from annotations, and a property from its first line', () => {
  const page = everything(py`
    class Till:
        """Takes money.

        Attributes:
            coins: How many.
        """
        coins: int
        @property
        def total(self):
            """float: The sum."""`);
  expect(page.text).toContain('coins How many. Type int');
  expect(page.text).toContain('property total The sum. Type float');
});

test('a section inside a fence of a MyST docstring is code', () => {
  const {code} = show('```text\nArgs:\n    a: One.\n```', {docstringMarkup: 'myst'});
  expect(code.map(({value}) => value)).toEqual(['Args:\n    a: One.']);
});

test('a fault inside a section names its line of the Python file', () => {
  const page = show('Args:\n    a (int): One.\n    b (int): Two,\n        see :ref:`gone`.');
  expect(page.warnings).toEqual(['shop.py:7 xref_missing']);
});

test('a Sphinx project has sections only if it lists napoleon', () => {
  const textWith = (extensions) =>
    document(
      {'shop.py': source('Args:\n    a: One.'), 'conf.py': conf(extensions)},
      'autofunction:: shop.f',
    ).text;
  expect(textWith(['sphinx.ext.autodoc'])).toContain('Args: a: One.');
  expect(textWith(['sphinx.ext.napoleon'])).toContain('Parameters a – One.');
});

test.each([
  ['napoleonIncludeInitWithDoc', '__init__'],
  ['napoleonIncludePrivateWithDoc', '_own'],
  ['napoleonIncludeSpecialWithDoc', '__len__'],
])('%s adds %s', (setting, name) => {
  const till = py`
    class Till:
        def __init__(self): "Opens."
        def _own(self): "Private."
        def _bare(self): ...
        def __len__(self): "Counts."`;
  const {ids} = document(till, 'autoclass:: shop.Till', [':members:'], {[setting]: true});
  expect(ids).toEqual(['shop.Till', `shop.Till.${name}`]);
});

test('a line of "Raises" may list several exceptions as roles', () => {
  const page = show('Raises\n------\n:exc:`Gone`, :exc:`Full`,\n:exc:`Late`');
  expect(page.texts('dd li')).toEqual(['Gone', 'Full', 'Late']);
  expect(page.warnings).toEqual([]);
});

describe('an attribute that the docstring of its class describes', () => {
  const till = (comment) => `class Till:
    """Takes money.

    Attributes:
        size: How big.
    """
    ${comment}
    size: int = 1
`;

  test('has one target when it is also listed as a member', () => {
    const page = everything(till(''));
    expect(page.signatures).toEqual(['class shop.Till', 'size', 'size: int = 1']);
    expect(page.ids.filter((id) => id.includes('size'))).toEqual(['shop.Till.size']);
    expect(page.warnings).toEqual([]);
  });

  test('is reported when its comment describes it again', () => {
    expect(everything(till('#: How large.')).warnings).toEqual(['index.rst:1 duplicate_def']);
  });
});

test('a result that opens with "::" makes a literal block of the lines at its indent', () => {
  const page = show(
    'Returns:\n    dict:\n        Keys::\n\n        a: One\n            more\n        b: Two',
  );
  expect(page.code.map(({value}) => value)).toEqual(['a: One\n    more\nb: Two']);
  expect(page.warnings).toEqual([]);
});
