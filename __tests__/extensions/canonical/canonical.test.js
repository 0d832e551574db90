import {fence, query} from '../../support/query.js';

describe('terminal', () => {
  const session = (lines, options) => {
    const page = query(fence('{terminal}', ...lines), options);
    expect(page.warnings).toEqual([]);
    return page.exactTexts('samp, pre').map((text) => text.trimEnd());
  };

  test.each([
    [
      ['ls', '', 'a', '', 'b'],
      ['user@host:~$', 'ls', 'a\n\nb'],
    ],
    [
      [':user: root', ':dir: /tmp', 'ls \\', '  -l'],
      ['root@host:/tmp#', 'ls \\\n  -l'],
    ],
    [
      [':host:', '', 'ls'],
      ['user:~$', 'ls'],
    ],
    [
      [':user:', ':host:', '', 'ls'],
      ['~$', 'ls'],
    ],
    [
      [':prompt: PS>', 'dir'],
      ['PS>', 'dir'],
    ],
    [[':output-only:', '', 'a', '', 'b'], ['a\n\nb']],
    [
      [':input: ls', '', 'a', ':input: pwd', '/'],
      ['user@host:~$', 'ls', 'a', 'user@host:~$', 'pwd', '/'],
    ],
  ])('%j', (lines, shown) => {
    expect(session(lines)).toEqual(shown);
  });

  test('with the older extension, the body is output', () => {
    const page = query(fence('{terminal}', 'done'), {sphinxExtensions: ['terminal-output']});
    expect(page.code).toEqual([{value: 'done', lang: 'text'}]);
  });
});

test('roles', () => {
  const page = query(
    '(top)=\n# Top\n\n{spellexception}`<b>lxc`{none}`unseen` {literalref}`up <top>` {literalref}`example.com`',
  );
  expect(page.texts('p')).toEqual(['<b>lxc up example.com']);
  expect(page.texts('a code')).toEqual(['up', 'example.com']);
  expect(page.links).toEqual(['up -> #top', 'example.com -> https://example.com']);
});

test('a configuration key is described, and linked to from another page', () => {
  const keys =
    fence(
      '{config:option} core.heat kiln',
      ':shortdesc: How *hot*',
      ':default: "`900`"',
      ':type: integer',
      'Rises.',
    ) + fence('{config:option} port', ':shortdesc: Where');
  expect(query(keys).texts('summary, dt, dd, details > p')).toEqual([
    'core.heat How hot',
    ...['Type', 'integer', 'Default', '900', 'Rises.'],
    'port Where',
  ]);
  const page = query('{config:option}`kiln:core.heat` {config:option}`port`', {
    files: {'keys.md': keys},
  });
  expect(page.links).toEqual(['core.heat -> /keys#kiln:core.heat', 'port -> /keys#server:port']);
});

test('filtered-toctree leaves out the excluded pages', () => {
  const files = {'a.md': '# A', 'b.md': '# B', 'c.md': '# C'};
  const source = fence('{filtered-toctree}', ':maxdepth: 1', '', 'a', ':draft:b', 'Sea <:new:c>');
  expect(query(source, {files, tocFilterExclude: ['draft']}).links).toEqual([
    'A -> /a',
    'Sea -> /c',
  ]);
});

describe('related links', () => {
  const conf = `extensions = ['sphinx_related_links']
html_context = {'discourse_prefix': {'a': 'https://a.example/t/', 'b': 'https://b.example/t/'}}`;
  const read = (matter) => query(`---\n${matter}\n---\n# Pots\n`, {files: {'conf.py': conf}});

  test('come from the front matter', () => {
    const page = read(
      'discourse: 7, b:[Two&#32;words](8)\nrelatedlinks: "[Clay, wet](https://example.org/c),https://example.org/d"',
    );
    expect(page.links).toEqual([
      'https://a.example/t/7 -> https://a.example/t/7',
      'Two words -> https://b.example/t/8',
      'Clay, wet -> https://example.org/c',
      'https://example.org/d -> https://example.org/d',
    ]);
  });

  test('an unknown forum is reported', () => {
    expect(read('discourse: c:1').warnings).toEqual(['index.md:1 topmatter']);
  });
});
