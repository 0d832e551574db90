import {slow} from '../../support/fuzz.js';
import {code, display, markdown, notebook, png, stream} from '../../support/notebook.js';
import {fence, query} from '../../support/query.js';
import {render} from '../../support/render.js';

const notes = `# Notes

${fence('{tip}', ':label: tip', 'Leave *early*[^n], see [](./more.md) and [](#map).')}
${fence('{figure} map.png', ':label: map', 'The bay')}
(part)=
## Part

In the part. ![Chart](map.png)

### Below

Not in it.

$$ e = m $$ (energy)

+++ {"label": "block"}

One

Two

+++

Three

[^n]: Before noon.
`;

const files = {
  'myst.yml': 'version: 1\nproject: {}',
  'deep/notes.md': notes,
  'deep/more.md': '---\nlabel: whole\n---\nAll of it.',
  'deep/map.png': 'x',
  'count.ipynb': notebook([
    markdown('# Count'),
    code([stream('706')], {}, '#| label: count\nprint(n)'),
    code([display({'image/png': png})], {tags: ['remove-cell']}, '#| label: unseen\nplot()'),
  ]),
};
const read = (source, more) => query(source, {files: {...files, ...more}});

test.each([
  ['![](#count)', '706'],
  [fence('{embed} #count'), 'print(n) 706'],
  [fence('{embed} count', ':remove-input: true'), '706'],
  [fence('{embed} #count', ':remove-output: true'), 'print(n)'],
  [fence('{figure} #count', ':remove-input: false'), 'print(n) 706'],
  ['![](#part)', 'Part In the part.'],
  ['![](#block)', 'One Two'],
  ['![](#whole)', 'All of it.'],
  [fence('{embed} deep/notes.md#below'), expect.stringMatching(/^BelowNot in it\..* Three$/)],
  ['Before ![](#COUNT) after', 'Before 706 after'],
])('%j copies %j', (source, text) => {
  const page = read(source);
  expect([page.text, page.ids, page.warnings]).toEqual([text, [], []]);
});

test('the links and pictures of a copy lead where those of the original do', () => {
  const page = read('![](#tip)\n\n![](#part)');
  expect(page.links).toEqual([
    expect.stringMatching(/^1 -> \/deep\/notes#.+/),
    'more -> /deep/more',
    'Figure 1 -> /deep/notes#map',
  ]);
  expect(page.attributes('img', 'src')).toEqual(['deep/map.png']);
});

test('a copy keeps the number of the original, and takes none from the page', () => {
  const page = read(`![](#map)\n\n![](#energy)\n\n${fence('{figure} deep/map.png', 'Own')}`);
  expect(page.texts('figcaption')).toEqual(['Figure 2 The bay', 'Figure 1 Own']);
  expect(page.texts('.myst-equation .myst-number')).toEqual(['(1)']);
});

test.each(['map', 'unseen'])('a figure of "#%s" has only its own caption and size', (label) => {
  const page = read(fence(`{figure} #${label}`, ':width: 50%', 'Again'));
  expect(page.texts('figcaption')).toEqual(['Figure 1 Again']);
  expect(page.attributes('figure img', 'style')).toEqual([expect.stringContaining('width: 50%')]);
  expect(page.warnings).toEqual([]);
});

test('a table may be the output of a cell', () => {
  const page = read(fence('{table} Tides', '![](#count)'));
  expect([page.texts('figcaption'), page.texts('figure samp'), page.warnings]).toEqual([
    ['Table 1 Tides'],
    ['706'],
    [],
  ]);
});

test('a removed cell stays out of its own page', () => {
  expect(render('![](#unseen)', {files}).pages['count.ipynb']).not.toMatch(/plot\(|<img/);
});

test('a copy may hold another', () => {
  const more = {'outer.md': fence('{note}', ':label: outer', '![](#count)')};
  expect(read('![](#outer)', more).texts('aside samp')).toEqual(['706']);
});

test.each([
  [
    '![](#tipp)',
    'index.md:3 xref_missing',
    'there is no label "tipp" to embed; did you mean "tip"?',
  ],
  [
    fence('{note}', ':label: loop', '![](#loop)'),
    'index.md:5 include',
    '"loop" is embedded in itself',
  ],
  [
    '## A ![](#tip)',
    'index.md:3 not_supported',
    '"#tip" cannot be embedded, and is shown as a link',
  ],
])('%j warns', (source, warning, message) => {
  expect(render(`First\n\n${source}`, {files})).toMatchObject({
    warnings: [warning],
    messages: [message],
  });
});

test("another project's label is a link", () => {
  expect(read('![](xref:other#part)').warnings).toContain('index.md:1 not_supported');
});

slow('embeds that multiply are cut off', () => {
  const level = (n) => fence('{note}', `:label: n${n}`, `![](#n${n + 1}) ![](#n${n + 1})`);
  const source = Array.from({length: 11}, (_, n) => level(n)).join('\n') + '\n(n11)=\nEnd';
  expect(render(source, {files}).messages).toContain('an embed may hold at most 1000 others');
});

test('outside mystmd an image is an image', () => {
  expect(query('![](#part)\n\n(part)=\nText').attributes('img', 'src')).toEqual(['#part']);
});
