// A page that works in Docusaurus is compiled by Docusaurus's own loader, with and without a role.
// @slow: it loads Docusaurus's own loader.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import fc from 'fast-check';
import rehypeKatex from 'rehype-katex';
import remarkMath from 'remark-math';
import {runs} from '../../support/fuzz.js';
import {compilers} from '../../support/one-role.js';

const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'myst-')));
afterAll(() => fs.rmSync(root, {recursive: true}));

const phrase = fc.constantFrom(
  'plain words',
  '**bold** and _slanted_',
  '`{code} <b> $x$`',
  '~struck~',
  "a{' '}b",
  '{2 * 21}',
  '{frontMatter.title}',
  '{new Date(0).getFullYear()}',
  "{['a', 'b'].join('-')}",
  '{/* aside */}',
  'x<!-- aside -->y',
  "<span style={{color: 'teal'}}>*teal*</span>",
  '<kbd className="key">Ctrl</kbd>',
  'one<br />two',
  '<Badge size={2}>new</Badge>',
  'in $PREFIX/$NAME',
  'in ${2}/${3}',
  'in **$DATA** or **$DATA/cache**',
  'call $this->$method',
  'from $5 to $9',
  'for $5 and US$ 6',
  'see https://example.com/a_b.',
  '(https://example.com) or ftp://example.com',
  '[away](https://example.com)',
  'a \\{brace\\} &amp; :tada:',
);
const line = fc.array(phrase, {minLength: 1, maxLength: 3}).map((parts) => parts.join(' , '));
const indent = (text, size) => text.replace(/^(?=.)/gm, ' '.repeat(size));

const {blocks} = fc.letrec((tie) => ({
  blocks: fc.array(tie('block'), {minLength: 1, maxLength: 3}).map((parts) => parts.join('\n\n')),
  block: fc.oneof(
    {maxDepth: 2},
    line,
    line.map((text) => indent(text, 4)),
    line.map((text) => `| A | B |\n|---|---|\n| ${text} | \`a\\|b\` |`),
    line.map((text) => `<details>\n<summary>Open *me*</summary>\nNow ${text}\n</details>`),
    fc.constantFrom(
      '#### Far below',
      '## Named {/* #other-id */}',
      "## With <b>tags</b> and {'braces'}",
      '```js title="a.js"\nconst a = {b: <C />};\n```',
      '<!--\nhidden\n\n{oops <\n-->',
    ),
    tie('blocks').map((inner) => `<div className="row">\n\n${indent(inner, 4)}\n\n</div>`),
    tie('blocks').map((inner) => `- Item\n\n${indent(inner, 2)}\n\nAfter the list.`),
    tie('blocks').map((inner) => {
      const colons = ':'.repeat(3 + (inner.match(/:::+tip/g)?.length ?? 0));
      return `${colons}tip An *old* title\n\n${inner}\n\n${colons}`;
    }),
  ),
}));

let plain;
beforeAll(async () => {
  plain = await compilers(root, {siteMarkdown: {components: ['Details']}});
});

async function expectSame(text, {before, after} = plain) {
  expect(await after('page.md', text)).toEqual({
    shape: await before('page.md', text),
    warnings: [],
  });
}

test('a role changes nothing else on a generated page', () =>
  fc.assert(
    fc.asyncProperty(blocks, (body) => expectSame(`import Badge from './badge';\n\n${body}`)),
    runs(80),
  ));

test.each([
  '    Indented *words*.',
  '## Named {#own-id}',
  '<div>\n*Slanted* at once.\n</div>',
  '```mdx-code-block\n<div>\n```\n\nInside.\n\n```mdx-code-block\n</div>\n```',
  '```mdx-code-block\nexport const {size} = {size: 2};\n```\n\n:::note\n{size}\n:::',
  "import Only from './only';\n\n<Only>\n{() => window.name}\n</Only>",
  "{typeof window === 'object' && window.name}",
  ':::note\nOnce.\n:::\n\n:::\n\nAfter.',
  '<div class="admonition alert">Old markup.</div>',
  '[a]\n\n[a]: https://example.com\n[a]: https://example.com',
])('a role changes nothing else beside %j', (text) => expectSame(text));

test.each([
  ['Dear {name}.', '<p>Dear {name}.</p>'],
  ['At {user.home}.', '<p>At {user.home}.</p>'],
  ['{process.exit(1)}', '<p>{process.exit(1)}</p>'],
  ['{URL} {metadata} {/a/} {2(3)} {x = 1}', '<p>{URL} {metadata} {/a/} {2(3)} {x = 1}</p>'],
  ['A <b style="top: 0">c</b>', '<p>A <b style="">c</b></p>'],
  ['One<br>two', '<p>One<br></br>two</p>'],
])('%j could not have worked as MDX, and is CommonMark', async (text, html) => {
  // Indented code shows which of the two the page was read as.
  expect(await plain.after('page.md', `${text}\n\n    code`)).toEqual({
    shape: `${html}\n<pre><code metastring=null>code\n</code></pre>`,
    warnings: [],
  });
});

test('a component that nothing supplies is reported, and its text is kept', async () => {
  expect(await plain.after('page.md', 'A <Chip>word</Chip>')).toEqual({
    shape: '<p>A <chip>word</chip></p>',
    warnings: [expect.stringMatching(/^mdx: .*the component "Chip" is not imported/)],
  });
  await expectSame('A <Chip>word</Chip>', await compilers(root));
});

test('the body of a directive that is not MDX leaves the rest of the page MDX', async () => {
  const {shape, warnings} = await plain.after(
    'page.md',
    '    *Outside*\n\n```{note}\n{name} <br>\n```',
  );
  expect(shape).toMatch(/^<p><em>Outside<\/em><\/p>.*<p>\{name\} <br>/s);
  expect(warnings).toEqual([]);
});

test("a tag that names a file beside the page, and MyST's HTML admonition, still work", async () => {
  fs.writeFileSync(path.join(root, 'dot.svg'), '<svg xmlns="http://www.w3.org/2000/svg"/>');
  const text =
    '<img src="dot.svg" />\n\n<div class="admonition tip">\n<p class="title">Hint</p>\n<p>Body</p>\n</div>';
  const {shape} = await plain.after('page.md', text);
  expect(shape).toMatch(/<img [^>]*myst-image.*<Myst_Admonition.*Body/s);
});

/** The formulas of a page, whichever KaTeX typeset them. */
const formulasIn = (shape) =>
  [...shape.matchAll(/x-tex\\?">(.*?)<\/annotation/g)].map(([, tex]) =>
    tex.replaceAll('\\\\', '\\'),
  );

test.each([
  ['$x^2$, the $n$th and the $k_1$st, in $\\mu$m', ['x^2', 'n', 'k_1', '\\mu']],
  ['$a/b$ and $f(x)$, $AB$', ['a/b', 'f(x)', 'AB']],
  ['$PREFIX/$NAME ${A}/${B} $a$HOME $(pwd)/$(date) $in,`a$`', []],
  ['$5 and US$ 6', []],
  ['$1,200.50 a year (R$ 6.000)', []],
  ['$5, or the same in HK$.', []],
  ['$2 N$ rows, $2 + N$ 3 times, $5$ 6', ['2 N', '2 + N', '5']],
])('the formulas in %j', async (text, expected) => {
  expect(formulasIn((await plain.after('page.md', text)).shape)).toEqual(expected);
});

test.each([
  [true, ['\\RR', 'a', 'b']],
  [false, ['b']],
])(
  "the site's maths plugins keep their options; single dollars: %s",
  async (singleDollar, expected) => {
    const katex = {macros: {'\\RR': '\\mathbb{R}'}};
    const {after} = await compilers(root, {
      content: {
        remarkPlugins: [[remarkMath, {singleDollarTextMath: singleDollar}]],
        rehypePlugins: [[rehypeKatex, katex]],
      },
      siteMarkdown: {math: {singleDollar}, katex},
    });
    const {shape, warnings} = await after('page.md', 'In $\\RR$, $ a $ and $$b$$.');
    expect(formulasIn(shape)).toEqual(expected);
    expect(warnings).toEqual([]);
  },
);

test("a command that only the site's typesetter knows is left to it", async () => {
  const {after} = await compilers(root, {
    content: {rehypePlugins: [[rehypeKatex, {macros: {'\\own': 'x'}}]]},
    siteMarkdown: {typesetsMath: true},
  });
  const {shape, warnings} = await after('page.md', '$\\own$');
  expect([formulasIn(shape), warnings]).toEqual([['\\own'], []]);
});

const notes = 'One[^7], two[^b] and none[^c].\n\n[^b]: Second.\n[^7]: First.';

test("footnotes have the site's labels", async () => {
  const markdown = {remarkRehypeOptions: {footnoteLabel: 'Noter', clobberPrefix: 'n-'}};
  await expectSame(notes, await compilers(root, {markdown, siteMarkdown: {ownFootnotes: true}}));
});

test('footnotes are numbered as Docusaurus numbers them, and no two posts share an id', async () => {
  const {after} = await compilers(root, {siteMarkdown: {listsPages: true}});
  const [first, second] = [await after('a.md', notes), await after('b.md', notes)];
  expect(first.shape.replace(/<[^>]*>/g, '')).toMatch(/^One1, two2 and none\[\^c\]/);
  const ids = (first.shape + second.shape).match(/ id="[^"]*"/g);
  expect(new Set(ids).size).toBe(8);
});
