import fs from 'node:fs';
import path from 'node:path';
import {applyPatch} from 'diff';
import {addUpgrade} from '../../../src/hosts/cli/upgrade.js';
import {upgradeText} from '../../../src/hosts/cli/upgrade/index.js';
import {runCommand} from '../../support/command.js';
import {scratch} from '../../support/scratch.js';

const [old, upgraded] = [':::{note} Café\nb\n:::\n', ':::{note}\nCafé\nb\n:::\n'];

describe('Markdown', () => {
  test.each([
    ['backticks', '```{note} a\nb\n```\n', '```{note}\na\nb\n```\n'],
    ['tildes and no body', '~~~{seealso} a `b`\n~~~', '~~~{seealso}\na `b`\n~~~'],
    ['sloppy spacing', '::: {Tip}\t a  \n\nb\n:::\n', '::: {Tip}\na\n\nb\n:::\n'],
    [
      'options',
      ':::{tip} a\n:class: x\n:name: y\n\nb\n:::\n',
      ':::{tip}\n:class: x\n:name: y\na\n\nb\n:::\n',
    ],
    [
      'dashed options',
      ':::{tip} a\n---\nclass: x\n---\nb\n:::\n',
      ':::{tip}\n---\nclass: x\n---\na\nb\n:::\n',
    ],
    ['text like an option', ':::{tip} :smile: a\n:::\n', ':::{tip}\n\n:smile: a\n:::\n'],
    ['text like dashes', '> :::{tip} --- a\n> :::\n', '> :::{tip}\n>\n> --- a\n> :::\n'],
    ['an indent', '  :::{tip} a\n  :::\n', '  :::{tip}\n  a\n  :::\n'],
    ['a list in a quote', '> 10. :::{tip} a\n>     :::\n', '> 10. :::{tip}\n>     a\n>     :::\n'],
    ['tabs', '-\t:::{tip} a\n\tb\n\t:::\n', '-\t:::{tip}\n \ta\n\tb\n\t:::\n'],
    ['a tab in a tight quote', '>-\t:::{tip} a\n', '>-\t:::{tip}\n>    a\n'],
    ['a definition', 't\n: :::{tip} a\n  :::\n', 't\n: :::{tip}\n  a\n  :::\n'],
    [
      'a footnote',
      '[^a-long-name]: :::{tip} a\n    :::\n',
      '[^a-long-name]: :::{tip}\n    a\n    :::\n',
    ],
    [
      'nesting',
      '::::{note} a\n:class: x\n- ```{tip} b\n  ```\n::::\n',
      '::::{note}\n:class: x\na\n- ```{tip}\n  b\n  ```\n::::\n',
    ],
    ['a card', '::::{card} T\n:::{tip} a\n:::\n::::\n', '::::{card} T\n:::{tip}\na\n:::\n::::\n'],
    [
      'an unknown directive',
      '::::{own} T\n:::{tip} a\n:::\n::::\n',
      '::::{own} T\n:::{tip}\na\n:::\n::::\n',
    ],
    [
      "Docusaurus's admonition",
      '::::tip T\n:::{tip} a\n:::\n::::\n',
      '::::tip T\n:::{tip}\na\n:::\n::::\n',
    ],
    [
      'an admonition as the text',
      '::::{note} :::{tip} a\n:::\n::::\n',
      '::::{note}\n\n:::{tip}\na\n:::\n::::\n',
    ],
    ['no closing fence or final newline', 'x\r\n\r\n:::{tip} a', 'x\r\n\r\n:::{tip}\r\na'],
    [
      'mixed line ends',
      '\uFEFF:::{tip} a\r\n:::\n:::{tip} b\r:::',
      '\uFEFF:::{tip}\r\na\r\n:::\n:::{tip}\rb\r:::',
    ],
    [
      'JSX',
      '<Box>\n    :::{tip} a\n    :::\n</Box>\n',
      '<Box>\n    :::{tip}\n    a\n    :::\n</Box>\n',
    ],
  ])('%s', (_, before, after) => {
    expect(upgradeText(before, 'a.md')).toMatchObject({text: after, stuck: []});
    expect(upgradeText(after, 'a.md')).toEqual({text: after, moved: 0, stuck: []});
  });

  test.each([
    ':::{admonition} Title\nb\n:::\n',
    ':::note Title\nb\n:::\n',
    ':::{note}  \nb\n:::\n',
    '````md\n```{note} a\n```\n````\n',
    '````{code-block} md\n```{note} a\n```\n````\n',
    '````{code-cell}\n```{note} a\n```\n````\n',
    '::::{note}\n~~~\n:::{tip} a\n:::\n~~~\n::::\n',
    '    :::{note} a\n    :::\n',
    '<!--\n:::{note} a\n:::\n-->\n',
    '% :::{note} a\n',
    'Write `:::{note} a`.\n',
    '---\nsample: |\n  :::{note} a\n  :::\n---\n',
  ])('%j stays', (text) => expect(upgradeText(text, 'a.md')).toEqual({text, moved: 0, stuck: []}));

  test('text that would close its fence is reported, and the rest is moved', () => {
    const stuck = ':::{note} :::\nb\n:::\n';
    expect(upgradeText(old + stuck + old, 'a.md')).toEqual({
      text: upgraded + stuck + upgraded,
      moved: 2,
      stuck: [{line: 5}],
    });
  });
});

describe('notebooks', () => {
  const notebook = (source) => ({
    metadata: {source: old, cells: [{source: old}]},
    cells: [
      {cell_type: 'code', source: [old], outputs: [{}, [], '"]}\\']},
      {source, metadata: {source: old}, cell_type: 'markdown'},
      {cell_type: 'markdown', source: []},
    ],
  });
  const lines = (text) => text.split(/(?<=\n)/);
  const layouts = {
    "Jupyter's layout": (data) => `${JSON.stringify(data, null, 1)}\n`,
    'one line': (data) => JSON.stringify(data),
    'tabs, CRLF and a byte-order mark': (data) =>
      `\uFEFF${JSON.stringify(data, null, '\t').replaceAll('\n', '\r\n')}`,
    escapes: (data) =>
      JSON.stringify(data, null, 2).replaceAll('é', '\\u00E9').replaceAll('/', '\\/'),
  };
  const texts = [
    ['😀 "é"\n:::{tip} a/é \\\n:class: x\nb\n:::', '😀 "é"\n:::{tip}\n:class: x\na/é \\\nb\n:::'],
    [':::{tip} :a:', ':::{tip}\n\n:a:'],
  ];
  test.each(Object.entries(layouts))('%s stays', (_, write) => {
    for (const shape of [lines, String]) {
      for (const [before, after] of texts) {
        expect(upgradeText(write(notebook(shape(before))), 'a.ipynb').text).toBe(
          write(notebook(shape(after))),
        );
      }
    }
  });

  test('a source that is split anywhere keeps its text', () => {
    const {text} = upgradeText(JSON.stringify(notebook([...old])), 'a.ipynb');
    expect(JSON.parse(text).cells[1].source.join('')).toBe(upgraded);
  });
});

describe('the command', () => {
  const upgrade = (dir, ...args) => runCommand(addUpgrade, ['upgrade', ...args], dir);
  const textOf = (dir, name) => fs.readFileSync(path.join(dir, name), 'utf8');
  const names = [
    'a.md',
    'docs/b.mdx',
    'docs/deep (1)/c.md',
    'docs/d.txt',
    'docs/node_modules/e.md',
    'docs/_build/f.md',
  ];

  test.each([
    [['a.md', 'a.md', 'docs/d.txt'], ['a.md']],
    [['docs'], ['docs/b.mdx', 'docs/deep (1)/c.md']],
    [['docs/deep (1)'], ['docs/deep (1)/c.md']],
    [['docs/*'], ['docs/b.mdx', 'docs/deep (1)/c.md']],
    [['**/*.md'], ['a.md', 'docs/deep (1)/c.md']],
  ])('%j', async (args, changed) => {
    const dir = scratch(Object.fromEntries(names.map((name) => [name, old])));
    expect(await upgrade(dir, ...args)).toMatchObject({code: 0, stderr: ''});
    expect(names.filter((name) => textOf(dir, name) === upgraded)).toEqual(changed);
    expect(await upgrade(dir, '--check', ...args)).toMatchObject({code: 0});
  });

  test('--check and --diff write nothing', async () => {
    const dir = scratch({'a.md': old, 'b.md': upgraded});
    expect(await upgrade(dir, '--check', '.')).toEqual({
      code: 1,
      stdout: 'a.md: 1 admonition\nWould upgrade 1 admonition in 1 of 2 files.\n',
      stderr: '',
    });
    const {code, stdout} = await upgrade(dir, '--diff', '.');
    expect([code, stdout]).toEqual([
      1,
      '--- a/a.md\n+++ b/a.md\n@@ -1,3 +1,4 @@\n-:::{note} Café\n+:::{note}\n+Café\n b\n :::\n',
    ]);
    expect(applyPatch(textOf(dir, 'a.md'), stdout)).toBe(upgraded);
  });

  test.each([
    ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['big-endian UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['Latin-1', (text) => Buffer.from(text, 'latin1')],
  ])('%s stays', async (_, encode) => {
    const dir = scratch({'a.md': encode(old)});
    await upgrade(dir, 'a.md');
    expect(fs.readFileSync(path.join(dir, 'a.md'))).toEqual(encode(upgraded));
  });

  test('a mystmd project, whose pages may mean titles, is pointed out', async () => {
    const dir = scratch({'p/myst.yml': '', 'p/a/b.md': old, 'p/c.md': old});
    const stderr =
      'p/myst.yml: mystmd shows such text as a title; review the changes in this project\n';
    expect(await upgrade(dir, '.')).toMatchObject({code: 0, stderr});
  });

  test('a link stays a link, and the file keeps its mode', async () => {
    const dir = scratch({'real.txt': old});
    fs.chmodSync(path.join(dir, 'real.txt'), 0o666);
    fs.symlinkSync('real.txt', path.join(dir, 'a.md'));
    await upgrade(dir, 'a.md');
    expect([fs.readlinkSync(path.join(dir, 'a.md')), textOf(dir, 'real.txt')]).toEqual([
      'real.txt',
      upgraded,
    ]);
    expect([fs.statSync(path.join(dir, 'a.md')).mode & 0o777, fs.readdirSync(dir)]).toEqual([
      0o666,
      ['a.md', 'real.txt'],
    ]);
  });

  test.each([
    ['broken.ipynb', 1, 'broken.ipynb: left as it is: it is not valid JSON\n'],
    ['dangling.md', 1, expect.stringMatching(/^dangling.md: left as it is: .*ENOENT/)],
    ['stuck.md', 1, 'stuck.md:1: moving this text would change the page; move it by hand\n'],
    ['gone.md', 2, 'error: nothing matches "gone.md"\n'],
    ['z.md/below.md', 2, 'error: nothing matches "z.md/below.md"\n'],
    ['gone/*', 2, 'error: nothing matches "gone/*"\n'],
  ])('%s does not stop the rest', async (name, code, stderr) => {
    const dir = scratch({'broken.ipynb': '{', 'stuck.md': ':::{tip} :::\nb\n:::', 'z.md': old});
    fs.symlinkSync('nowhere', path.join(dir, 'dangling.md'));
    expect(await upgrade(dir, name, 'z.md')).toMatchObject({code, stderr});
    expect(textOf(dir, 'z.md')).toBe(upgraded);
  });
});
