import {fence, query} from '../../support/query.js';

const list = ['* - a', '  - b', '* - c', '  - d'];

describe('list-table', () => {
  test('has header rows, stub columns, widths and a caption', () => {
    const options = [':header-rows: 1', ':stub-columns: 1', ':widths: 1, 3', ':name: sizes'];
    const page = query(fence('{list-table} *Sizes*', ...options, '', ...list) + '{numref}`sizes`');
    expect(page.texts('caption')).toEqual(['Table 1 Sizes']);
    expect(page.texts('thead th[scope=col]')).toEqual(['a', 'b']);
    expect(page.texts('tbody th[scope=row]')).toEqual(['c']);
    expect(page.attributes('col', 'style')).toEqual(['width: 25%', 'width: 75%']);
    expect(page.links).toEqual(['Table 1 -> #sizes']);
    expect(page.warnings).toEqual([]);
  });

  test.each([
    [[...list, '* - e'], ['a', 'b', 'c', 'd', 'e', ''], 'index.md:6 directive_body'],
    [[...list, '* e'], ['a', 'b', 'c', 'd', 'e', ''], 'index.md:6 directive_body'],
    [[':widths: 1 2 3', ...list], ['a', 'b', 'c', 'd'], 'index.md:2 directive_option'],
    [[':widths: wide', ...list], ['a', 'b', 'c', 'd'], 'index.md:2 directive_option'],
  ])('warns of %j and keeps the cells', (lines, cells, warning) => {
    const page = query(fence('{list-table}', ...lines));
    expect(page.texts('td')).toEqual(cells);
    expect(page.warnings).toEqual([warning]);
  });
});

describe('csv-table', () => {
  test.each(['x;y', 'x\ty', 'sep=;'])(
    'warns of a file that starts with %j, unless told the delimiter',
    (row) => {
      const files = {'data.csv': `${row}\n`};
      expect(query(fence('{csv-table}', ':file: data.csv'), {files}).warnings).toEqual([
        'data.csv:1 directive_body',
      ]);
      expect(query(fence('{csv-table}', ':file: data.csv', ':delim: ;'), {files}).warnings).toEqual(
        [],
      );
    },
  );

  test.each([
    [['a, "b, ""c""", 5" nail'], ['a', 'b, "c"', '5" nail']],
    [
      [':delim: ;', 'a,b;c'],
      ['a,b', 'c'],
    ],
    [
      [':delim: tab', 'a b\t\tc'],
      ['a b', '', 'c'],
    ],
    [
      [':delim: U+007C', 'a|b'],
      ['a', 'b'],
    ],
    [
      [`:quote: "'"`, "'a,b',c"],
      ['a,b', 'c'],
    ],
    [
      [':escape: ^', '"a^"b",c'],
      ['a"b', 'c'],
    ],
    [['"a" , b'], ['a', 'b']],
    [
      ['a,b', '', 'c'],
      ['a', 'b', 'c', ''],
    ],
    [[':file: data.csv'], ['x', 'y']],
  ])('%j', (lines, cells) => {
    const page = query(fence('{csv-table}', ...lines), {files: {'data.csv': '\uFEFFx,y\r\n'}});
    expect(page.texts('td')).toEqual(cells);
    expect(page.warnings).toEqual([]);
  });

  test.each([
    ['Name, "From, to"', []],
    ['"Name", "From, to"', ['index.md:2 directive_option']],
  ])('has the header %s', (header, warnings) => {
    const page = query(fence('{csv-table}', `:header: ${header}`, ':header-rows: 1', 'a,b', 'c,d'));
    expect(page.texts('th')).toEqual(['Name', 'From, to', 'a', 'b']);
    expect(page.warnings).toEqual(warnings);
  });

  test('reads each cell as MyST, on its own line', () => {
    const page = query(fence('{csv-table}', 'a,b', '"- one', '- two",{nope}`x`'));
    expect(page.texts('td li')).toEqual(['one', 'two']);
    expect(page.warnings).toEqual(['index.md:4 role_unknown']);
  });

  test('fills a short row with one cell', () => {
    expect(query(fence('{csv-table}', 'a,b,c', 'd')).texts('td[colspan=2]')).toEqual(['']);
  });

  test('fetches nothing', () => {
    expect(query(fence('{csv-table}', ':url: https://example.org/a.csv')).warnings).toEqual([
      'index.md:2 not_supported',
    ]);
  });
});

describe('table', () => {
  test('keeps the alignment of a Markdown table', () => {
    const page = query(
      fence('{table} Prices', ':width: 50%', '', '| a | b |', '|---|--:|', '| 1 | 2 |'),
    );
    expect(page.texts('caption')).toEqual(['Table 1 Prices']);
    expect(page.texts('[style="text-align: right"]')).toEqual(['b', '2']);
    expect(page.attributes('table', 'style')).toEqual(['display: table; width: 50%']);
  });

  test('takes a reStructuredText table', () => {
    const source = '.. table:: Prices\n   :widths: 1 1\n\n   == ==\n   a  b\n   == ==\n';
    const page = query(source, {file: 'index.rst'});
    expect(page.texts('table > caption, td')).toEqual(['Table 1 Prices', 'a', 'b']);
    expect(page.warnings).toEqual([]);
  });
});

test.each([
  ['table', 'Some words'],
  ['list-table', 'Some words'],
  ['csv-table', '"Some words'],
])('%s with the body %s warns and loses nothing', (name, body) => {
  const page = query(fence(`{${name}} Caption`, body));
  expect(page.text).toMatch(/Caption.*Some words/);
  expect(page.warnings).toEqual(['index.md:1 directive_body']);
});
