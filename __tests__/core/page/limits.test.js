// Each input here is huge, so these tests are @slow.
import fs from 'node:fs';
import path from 'node:path';
import {checkFolder} from '../../../src/core/site/findings.js';
import {fence, query} from '../../support/query.js';
import {registry} from '../../support/registry.js';
import {render} from '../../support/render.js';
import {scratch} from '../../support/scratch.js';

const typesOf = ({warnings}) => [...new Set(warnings.map((warning) => warning.split(' ')[1]))];
const nested = (depth) =>
  Array.from({length: depth}, (_, level) => `${':'.repeat(depth + 3 - level)}{note}\n`).join('');
const chain = (count, text) =>
  Object.fromEntries(Array.from({length: count}, (_, n) => [n, text(n)]));

test.each([
  ['directives', `${nested(70)}last`],
  ['boxes', `${nested(25)}last`],
  ['tabs', `${nested(12).replaceAll('{note}', '{tab} T')}last`],
  ['fences that never close', `${':::{note}\n'.repeat(3000)}last`],
  ['quotes', `${'>'.repeat(3000)} last`],
  ['lists', `${'- '.repeat(3000)}last`],
  ['emphasis', `${'*a '.repeat(3000)}last${' b*'.repeat(3000)}`],
  ['spans', `${'['.repeat(1000)}last${']{.a}'.repeat(1000)}`],
  ['links', `${'[a]('.repeat(5000)}last`],
  ['lines in a list item', `- a\n${'  - b\n'.repeat(5001)}  - last`],
  ['lines in a quote', `${'> a\n'.repeat(5001)}> last`],
  ['HTML', `${'<div>'.repeat(300)}last`],
  ['open tags', `${'<div>'.repeat(100_000)}last`],
  ['comments in a long paragraph', `${'a <!-- '.repeat(1000)}${'b'.repeat(300_000)} last`],
  ['code spans', `${'`a` '.repeat(4001)}last`],
  ['lines in a paragraph', `${'a\n'.repeat(20_000)}last`],
  ['runs of text in a paragraph', `${'a & b '.repeat(30_000)}last`],
  ['lines that go on from a quote', `> a\n${'b\n'.repeat(20_000)}last`],
  ['lines of code', `${fence('', 'a\n'.repeat(3_000_000))}last`],
  ['lines of a directive', `${fence('{note}', 'a\n\n'.repeat(60_000))}last`],
  ['lines of code in a list', `- \`\`\`\n${'  a\n'.repeat(200_000)}\nlast`],
  ['rows', `a|b\n-|-\n${'c|d\n'.repeat(200_000)}\nlast`],
  ['characters', `${'A line of prose.\n\n'.repeat(600_000)}last`],
  ['cells', `${'a|'.repeat(500)}\n${'-|'.repeat(500)}\n${`${'b|'.repeat(500)}\n`.repeat(200)}last`],
])('too deep or too many %s warn, and keep their text', (_, source) => {
  const page = render(source);
  expect(typesOf(page)).toEqual(['limit']);
  expect(page.html).toContain('last');
});

test.each([
  ['nesting', `${nested(19)}last`],
  ['HTML without end tags', `<ul>${'<li><p>a<br><b/>'.repeat(3000)}last</ul>`],
  ['a long table', `a | b\n-|-\n${'c | d\n'.repeat(5001)}last`],
  ['a huge table in code', `${fence('', `a|b\n-|-\n${`${'c|'.repeat(500)}\n`.repeat(201)}`)}last`],
  [
    'a long list after long code',
    `${fence('', 'a\n'.repeat(20_000))}${'- b\n'.repeat(6000)}- last`,
  ],
  ...['{a ', '{{ ', '$ a', '` `` ', '[', '$$ a\n\n', '\\begin{align}\n'].map((mark) => [
    JSON.stringify(mark),
    `${mark.repeat(3001)}last`,
  ]),
])('%s below the limits is read in silence', (_, source) => {
  expect(render(source)).toMatchObject({html: expect.stringContaining('last'), warnings: []});
});

test('the text after a block that is too long is read as usual, at its own lines', () => {
  const {html, warnings} = render(
    `*first*\n\n${fence('', 'a\n'.repeat(100_000))}\n*last* {zz}\`b\``,
  );
  expect(warnings).toEqual(['index.md:3 limit', 'index.md:100007 role_unknown']);
  expect(html.replace(/(a\n)+/, '…')).toMatch(
    /^<p><em>first<\/em><\/p>\s*<pre>```\n…\n```<\/pre>\s*<p><em>last/,
  );
});

test('a list-table of thousands of rows is one table', () => {
  const {html, warnings} = render(fence('{list-table}', '  * - a\n    - b\n'.repeat(3000)));
  expect(warnings).toEqual([]);
  expect([/<table/g, /<tr>/g].map((tag) => html.match(tag).length)).toEqual([1, 3000]);
});

test('the short rows of a wide table are each filled by one cell', () => {
  const {html, warnings} = render(
    `${'a|'.repeat(3000)}\n${'-|'.repeat(3000)}\n${'[b][c]\n'.repeat(3000)}\n[c]: https://example.org`,
  );
  expect(warnings).toEqual([]);
  expect(
    html.split('<td><a href="https://example.org">b</a></td><td colspan="2999"></td>'),
  ).toHaveLength(3001);
});

test('past a limit, the rest of a paragraph keeps each of its characters', () => {
  const lines = 'a & b ! c\n'.repeat(8000).trim();
  expect(query(lines)).toMatchObject({
    text: lines.replaceAll('\n', ' '),
    warnings: [expect.stringMatching(/ limit$/)],
  });
});

test('includes stop at their depth and at their number', () => {
  const named = (files) =>
    Object.fromEntries(Object.entries(files).map(([n, text]) => [`_${n}.txt`, text]));
  const include = (n) => fence(`{include} _${n}.txt`);
  expect(typesOf(render(include(0), {files: named(chain(30, (n) => include(n + 1)))}))).toEqual([
    'limit',
  ]);
  const doubling = {...chain(15, (n) => include(n + 1).repeat(2)), 15: 'a'};
  expect(typesOf(render(include(0), {files: named(doubling)}))).toEqual(['limit']);
});

test('substitutions that multiply stop', () => {
  const substitutions = Object.fromEntries(
    Array.from({length: 12}, (_, n) => [`s${n}`, `{{ s${n + 1} }} `.repeat(10)]),
  );
  expect(typesOf(render('{{ s0 }}', {substitutions: {...substitutions, s12: 'a'}}))).toEqual([
    'limit',
  ]);
});

describe('files outside the repository', () => {
  const page = [
    fence('{include} ../../secret.txt'),
    fence('{literalinclude} link.txt'),
    '{download}`../../secret.txt` ![](link.txt)',
  ].join('\n');

  test('are not read, even through a symbolic link', async () => {
    const root = scratch({'secret.txt': '{zz}`a`', 'repo/.git/HEAD': '', 'repo/docs/a.md': page});
    fs.symlinkSync(path.join(root, 'secret.txt'), path.join(root, 'repo/docs/link.txt'));
    const {warnings} = await checkFolder(path.join(root, 'repo/docs'), registry);
    expect(warnings.map(({line, type}) => `${line} ${type}`)).toEqual([
      '1 include',
      '4 include',
      '7 include',
      '7 include',
    ]);
  });

  test('are read from a folder that the options allow', () => {
    const outside = scratch({'a.txt': 'Allowed.'});
    const source = fence(`{include} ../${path.basename(outside)}/a.txt`);
    expect(query(source)).toMatchObject({text: '', warnings: ['index.md:1 include']});
    expect(query(source, {allowedFolders: [outside]})).toMatchObject({
      text: 'Allowed.',
      warnings: [],
    });
  });
});
