import {fence, query} from '../../support/query.js';

describe('parameters', () => {
  const long = '{py:function} f[T, U](first: T, second: U)';

  test('each list knows how wide its line would be', () => {
    expect(query(fence(long)).components['Object/Parameters']).toEqual([{length: 8}, {length: 28}]);
    expect(query(fence('{js:function} f(a, {b, c})')).components['Object/Parameters']).toEqual([
      {length: 12},
    ]);
  });

  test.each([
    [{maximumSignatureLineLength: 20}, 'f[T, U](first: T, second: U,)', [undefined, true]],
    [
      {maximumSignatureLineLength: 20, pythonMaximumSignatureLineLength: 24},
      'f[T, U](first: T, second: U)',
      [undefined, undefined],
    ],
    [
      {maximumSignatureLineLength: 5, pythonTrailingCommaInMultiLineSignatures: false},
      'f[T, U](first: T, second: U)',
      [true, true],
    ],
  ])('with %j', (options, text, broken) => {
    const page = query(fence(long), options);
    expect(page.text).toBe(text);
    expect(page.components['Object/Parameters'].map((props) => props.broken)).toEqual(broken);
  });

  test('stay on one line when the directive says so', () => {
    const text = fence(long, ':single-line-parameter-list:', ':single-line-type-parameter-list:');
    const page = query(text, {maximumSignatureLineLength: 5});
    expect(page.text).toBe('f[T, U](first: T, second: U)');
    expect(page.components['Object/Parameters']).toBeUndefined();
  });

  test('mark the defaults that are literals', () => {
    const page = query(fence("{py:function} f(a=b'x', b=-1.5, c=None, d=now())"));
    expect(page.texts('.myst-signature-string')).toEqual(["b'x'"]);
    expect(page.texts('.myst-signature-constant')).toEqual(['-1.5', 'None']);
  });
});

describe('a toctree', () => {
  const api = [
    '# API',
    fence('{py:module} shop'),
    fence(
      '{py:class} Cart',
      fence('{py:method} add()'),
      fence('{py:method} drop()', ':no-contents-entry:'),
    ),
    '## More',
    fence('{py:data} LIMIT') + fence('{envvar} HOME') + fence('{py:data} other', ':no-index:'),
  ].join('\n');
  const listed = (options, ...lines) =>
    query(fence('{toctree}', ...lines, '', 'api'), {files: {'api.md': api}, ...options});

  test('lists objects in their sections, and members below their class', () => {
    const page = listed();
    expect(page.links).toEqual([
      'API -> /api',
      'Cart -> /api#shop.Cart',
      'Cart.add() -> /api#shop.Cart.add',
      'More -> /api#more',
      'LIMIT -> /api#shop.LIMIT',
    ]);
    expect(page.texts('li li li a')).toEqual(['Cart.add()', 'LIMIT']);
  });

  test.each([
    [{}, [':maxdepth: 2'], ['API', 'Cart', 'More']],
    [{}, [':titlesonly:'], ['API']],
    [{}, [':numbered:'], ['1. API', 'Cart', 'Cart.add()', '1.1. More', 'LIMIT']],
    [{tocObjectEntries: false}, [], ['API', 'More']],
    [{tocObjectEntriesShowParents: 'hide'}, [], ['API', 'Cart', 'add()', 'More', 'LIMIT']],
    [
      {tocObjectEntriesShowParents: 'all'},
      [],
      ['API', 'shop.Cart', 'shop.Cart.add()', 'More', 'shop.LIMIT'],
    ],
  ])('with %j and %j', (options, lines, expected) => {
    expect(listed(options, ...lines).texts('a')).toEqual(expected);
  });
});

test("nitpicky passes over Python's own classes, as in Sphinx", () => {
  const text =
    '{py:class}`int` {py:exc}`KeyError` {py:obj}`typing.Any`\n\n{py:exc}`CartError`\n\n{py:func}`int`';
  expect(query(text, {nitpicky: true}).warnings).toEqual([
    'index.md:3 xref_missing',
    'index.md:5 xref_missing',
  ]);
});
