import {fence, query} from '../../support/query.js';

describe('code-block', () => {
  test.each([
    ['{code-block} Python', [], {lang: 'Python'}],
    ['{code}', [], {lang: 'none'}],
    ['{sourcecode} c', [':linenos:'], {lang: 'c', meta: 'showLineNumbers'}],
    ['{code-block} c', [':lineno-start: 10'], {lang: 'c', meta: 'showLineNumbers=10'}],
    ['{code} c', [':number-lines:'], {lang: 'c', meta: 'showLineNumbers=1'}],
    ['{code-block} c', [':emphasize-lines: 1, 2-'], {lang: 'c', meta: '{1,2,3}'}],
    ['{code} c', [':filename: a "b".c'], {lang: 'c', meta: `title='a "b".c'`}],
    ['{code-block} bash npm2yarn', [], {lang: 'bash', meta: 'npm2yarn'}],
    [
      '{code} jsx live  noInline',
      [':linenos:'],
      {lang: 'jsx', meta: 'showLineNumbers live noInline'},
    ],
    ['{code-block} c', [':dedent:'], {lang: 'c', value: 'a\n\n  b'}],
    ['{code-block} c', [':dedent: 1'], {lang: 'c', value: ' a\n\n   b'}],
  ])('%s %j', (opening, options, expected) => {
    const page = query(fence(opening, ...options, '', '  a', '', '    b'));
    expect(page.code).toEqual([{value: '  a\n\n    b', ...expected}]);
    expect(page.warnings).toEqual([]);
  });

  test.each([':emphasize-lines: 9', ':emphasize-lines: x', ':dedent: 1', ':dedent: some'])(
    'warns on the line of %s',
    (option) => {
      const page = query(fence('{code-block} c', ':force:', option, 'abc'));
      expect(page.warnings).toEqual(['index.md:3 directive_option']);
      expect(page.code).toHaveLength(1);
    },
  );

  test('a caption makes a numbered listing', () => {
    const page = query(
      fence('{code-block} c', ':caption: The *loop*', ':name: loop', 'a') +
        '{numref}`loop` {ref}`loop`',
    );
    expect(page.texts('figure > figcaption')).toEqual(['Listing 1 The loop']);
    expect(page.links).toEqual(['Listing 1 -> #loop', 'The loop -> #loop']);
  });

  test('highlight sets the language and the line numbers of later code', () => {
    const page = query(
      fence('{code}', 'a') +
        fence('{highlight} go', ':linenothreshold: 2') +
        fence('{code}', 'b') +
        fence('{code} c', 'c', 'd'),
      {highlightLanguage: 'rust'},
    );
    expect(page.code).toEqual([
      {value: 'a', lang: 'rust'},
      {value: 'b', lang: 'go'},
      {value: 'c\nd', lang: 'c', meta: 'showLineNumbers'},
    ]);
  });
});

describe('literalinclude', () => {
  const files = {
    'a.py': '# mark\nclass A:\n\tdef f(self):\n\t\tpass\n# mark\nend = 1\n',
    'old.txt': 'one\ntwo\n',
    'new.txt': 'one\nthree\n',
  };
  const include = (...options) => query(fence('{literalinclude} a.py', ...options), {files});

  test.each([
    [[':lines: 6,2'], 'end = 1\nclass A:'],
    [[':start-after: mark', ':end-before: mark'], 'class A:\n\tdef f(self):\n\t\tpass'],
    [[':start-at: mark', ':end-before: mark'], '# mark\nclass A:\n\tdef f(self):\n\t\tpass'],
    [[':start-at: def', ':end-at: pass', ':lines: 2'], '\t\tpass'],
    [[':pyobject: A.f', ':tab-width: 2', ':dedent:'], 'def f(self):\n  pass'],
    [[':lines: 6', ':prepend: before', ':append: after'], 'before\nend = 1\nafter'],
  ])('%j', (options, value) => {
    const page = include(...options, ':language: python');
    expect(page.code).toEqual([{value, lang: 'python'}]);
    expect(page.warnings).toEqual([]);
  });

  test('lineno-match numbers lines as the file does', () => {
    expect(include(':start-after: class', ':lines: 2-3', ':lineno-match:').code[0].meta).toBe(
      'showLineNumbers=4',
    );
  });

  test('an empty caption is the path', () => {
    expect(include(':caption:').texts('figcaption')).toEqual(['Listing 1 a.py']);
  });

  test('diff', () => {
    expect(query(fence('{literalinclude} new.txt', ':diff: old.txt'), {files}).code).toEqual([
      {lang: 'diff', value: '--- old.txt\n+++ new.txt\n@@ -1,2 +1,2 @@\n one\n-two\n+three'},
    ]);
  });

  test.each([
    [[':start-after: absent'], 'index.md:2 include', 0],
    [[':force:', ':end-at: absent'], 'index.md:3 include', 0],
    [[':pyobject: B'], 'index.md:2 include', 0],
    [[':lines: 20-'], 'index.md:2 include', 0],
    [[':lines: 5-20'], 'index.md:2 include', 1],
    [[':diff: absent.py'], 'index.md:1 include', 0],
    [[':lines: 1,3', ':lineno-match:'], 'index.md:3 directive_option', 1],
  ])('warns of %j', (options, warning, blocks) => {
    const page = include(...options);
    expect(page.warnings).toEqual([warning]);
    expect(page.code).toHaveLength(blocks);
  });
});

test.each([
  [
    fence('{doctest}', '>>> f()  # doctest: +SKIP', 'a', '<BLANKLINE>', 'b'),
    [{lang: 'pycon', value: '>>> f()\na\n\nb'}],
  ],
  [fence('{testcode} group', 'f()'), [{lang: 'python', value: 'f()'}]],
  [fence('{testoutput}', ':hide:', 'a'), []],
  [fence('{testsetup} *', 'import f'), []],
  [fence('{mermaid}', 'graph TD', '  A --> B'), [{lang: 'mermaid', value: 'graph TD\n  A --> B'}]],
  [fence('{mermaid} a.mmd'), [{lang: 'mermaid', value: 'pie'}]],
  [
    fence('{mermaid}', '---', 'title: Shares', 'config:', '  theme: forest', '---', 'pie'),
    [{lang: 'mermaid', value: '---\ntitle: "Shares"\nconfig:\n  theme: forest\n---\npie'}],
  ],
])('%s', (source, code) => {
  const page = query(source, {files: {'a.mmd': 'pie\n'}});
  expect(page.code).toEqual(code);
  expect(page.warnings).toEqual([]);
});
