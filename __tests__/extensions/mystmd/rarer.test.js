import {fence, query} from '../../support/query.js';

const yml = `version: 1
project:
  authors: [{id: ada, name: Ada Reed}]
  contributors: [{id: bo, name: {given: Bo, family: Lund}}]
`;
const read = (text, files) => query(text, {files: {'myst.yml': yml, ...files}});
const image = (alt) => `![${alt}](https://example.org/${alt}.png)`;

describe('subfigures', () => {
  const body = ['', image('Ebb'), image('Flood'), '', 'Tides.'];

  test('get letters, labels and numbers from their figure', () => {
    const page = read(
      fence('{figure}', ':label: tides', ...body) +
        fence('{figure} https://example.org/a.png', ':label: next', '', 'Next.') +
        '[](#tides) [](#tides-b) [](#next)',
    );
    expect(page.texts('figure figure figcaption')).toEqual(['(a) Ebb', '(b) Flood']);
    expect(page.links).toEqual([
      'Figure 1 -> #tides',
      'Figure 1b -> #tides-b',
      'Figure 2 -> #next',
    ]);
    expect(page.warnings).toEqual([]);
  });

  test('may be figures, with labels of their own', () => {
    const inner = (name) =>
      fence('{figure} https://example.org/a.png', `:label: ${name}`, '', name);
    const page = read(fence('{figure}', inner('ebb'), inner('flood'), 'Tides.') + '[](#flood)');
    expect(page.texts('figure figure figcaption')).toEqual(['(a) ebb', '(b) flood']);
    expect(page.links).toEqual(['Figure 1b -> #flood']);
  });

  test.each([':no-subfigures:', ':no-subfig: true'])('are off with %s', (option) => {
    expect(read(fence('{figure}', option, ...body)).texts('figure figure')).toEqual([]);
  });
});

test('"myst" shows its code and the result, and may repeat a label', () => {
  const example = fence('{myst}', '(a)=', 'Some *text*.');
  const page = read(example + example);
  expect(page.code[0]).toEqual({value: '(a)=\nSome *text*.', lang: 'markdown'});
  expect(page.texts('.myst-demo-result em')).toEqual(['text', 'text']);
  expect(page.warnings).toEqual([]);
});

test.each(['{toc}', '{contents}'])('%s takes "kind"', (name) => {
  expect(read(`# Title\n\n${fence(name, ':kind: page')}\n## Ebb`).links).toContain('Ebb -> #ebb');
});

test('"show-index" lists entries, those given as options too', () => {
  const page = read(fence('{index}', ':pair: tide; moon') + fence('{show-index} Terms'));
  expect(page.texts('h2')).toEqual(['Terms', 'M', 'T']);
  expect(page.links).toEqual(['tide -> #index-0', 'moon -> #index-0']);
});

test('options answer to their other names', () => {
  const page = read(
    fence('{figure} https://example.org/a.png', ':w: 50%', ':number: 7', '', 'Sea.'),
  );
  expect(page.attributes('img', 'style')[0]).toContain('width: 50%');
  expect(page.text).toBe('Figure 7 Sea.');
});

test('links to RRIDs and RORs', () => {
  expect(read('[](rrid:SCR_008394) [Uni](ror:03rmrcq20)').links).toEqual([
    'SCR_008394 -> https://scicrunch.org/resolver/SCR_008394',
    'Uni -> https://ror.org/03rmrcq20',
  ]);
});

test("authors may be given by the project's or the page's ids", () => {
  const front = 'authors: [ada, {id: bo}, cy, Di Moss]\ncontributors: [{id: cy, name: Cy Hale}]';
  expect(read(`---\n${front}\n---\n`).text).toBe('Ada Reed, Bo Lund, Cy Hale, Di Moss');
});

describe('anywidget', () => {
  test('publishes its files, and reads JSON5', () => {
    const text = fence(
      '{anywidget} w.mjs',
      ':css: https://example.org/w.css',
      '',
      "{a:1, /* b */ c: 'd',}",
    );
    expect(read(text, {'w.mjs': ''}).components.AnyWidget).toMatchObject([
      {src: {asset: 'file'}, href: 'https://example.org/w.css', model: '{"a":1,"c":"d"}'},
    ]);
  });

  test.each([
    ['gone.mjs', '{}', 'xref_missing'],
    ['https://example.org/w.mjs', '{a', 'directive_parse'],
    ['https://example.org/w.mjs', '[1]', 'directive_parse'],
  ])('warns of %s with %s', (module, body, type) => {
    const page = read(fence(`{anywidget} ${module}`, '', body));
    expect(page.warnings).toEqual([`index.md:1 ${type}`]);
    expect(page.components.AnyWidget).toBeUndefined();
  });
});

describe('the value of an option is the rest of its line', () => {
  test('with no space before it', () => {
    const page = read(fence('{image .wide} https://example.org/a.png', ':alt:Ebb # tide'));
    expect(page.attributes('img.wide', 'alt')).toEqual(['Ebb # tide']);
    expect(page.warnings).toEqual([]);
  });

  test('with quotes in it', () => {
    const page = read(fence('{csv-table}', ':header: "Tide", "Height"', '', 'Ebb, 1'));
    expect(page.texts('th, td')).toEqual(['Tide', 'Height', 'Ebb', '1']);
    expect(page.warnings).toEqual([]);
  });
});

test('the front matter of an example gives it macros, and is not in its result', () => {
  const page = read(fence('{myst}', '', '---', 'math:', "  '\\ebb': 'e'", '---', 'Low $\\ebb$.'));
  expect(page.texts('.myst-demo-result mi')).toEqual(['e']);
  expect(page.texts('.myst-demo-result')[0]).toMatch(/^Low /);
  expect(page.warnings).toEqual([]);
});

test('a button needs no destination, but one that it has must exist', () => {
  const page = read('{button}`Press me!`\n\n{button}`Go <nowhere>`');
  expect(page.texts('span.button')).toContain('Press me!');
  expect(page.warnings).toEqual(['index.md:3 xref_missing']);
});

test('the warning for a mention says how to make it text', () => {
  const page = read('Ask @ada or \\@bo.');
  expect(page.text).toBe('Ask @ada or @bo.');
  expect(page.messages).toEqual([
    'there is no target "ada"; if it is neither a label nor a citation, write \\@ada',
  ]);
});

test('a file to extend that is not fetched answers for the links to projects that it may list', () => {
  const page = read('<xref:far#a> <xref:far#b> [](#near)', {
    'myst.yml': 'version: 1\nextends: https://example.invalid/base.yml',
  });
  expect(page.warnings).toEqual(['index.md:1 xref_missing', 'myst.yml:2 settings']);
  expect(page.messages[1]).toMatch(/this may be why the pages cannot find "far:a", "far:b"$/);
});
