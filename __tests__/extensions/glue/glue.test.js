import {formatText} from '../../../src/extensions/glue/text.js';
import {code, display, glued, markdown, notebook, png} from '../../support/notebook.js';
import {fence, query} from '../../support/query.js';
import {render} from '../../support/render.js';

const values = code(
  [
    glued('pi', {'text/plain': '3.14159'}),
    glued('name', {'text/plain': "'Ada'"}),
    glued('plot', {'image/png': png, 'text/plain': '<Figure>'}),
    glued('table', {'text/html': '<table><tr><td>7</td></tr></table>', 'text/plain': 'seven'}),
    glued('sum', {'text/latex': '$\\displaystyle a + b$'}),
    glued('note', {'text/markdown': '**Bold** {sub}`low`'}),
  ],
  {tags: ['remove-cell']},
);

const within = (text) => query(notebook([markdown(text), values]), {file: 'index.ipynb'});
const files = {'data/fit.ipynb': notebook([values])};
const across = (text) => query(text, {files});

describe.each([
  ['in its own page', within, '', []],
  ['in another page', across, 'data/fit.ipynb::', [':doc: data/fit.ipynb']],
])('a value %s', (_, read, path, doc) => {
  test.each([
    ['glue', 'pi', 'code', '3.14159'],
    ['glue:', 'name', 'code', "'Ada'"],
    ['glue:any', 'sum', 'annotation', '\\displaystyle a + b'],
    ['glue:text', 'name', '.pasted-text', 'Ada'],
    ['glue:text', 'pi:.2f', '.pasted-text', '3.14'],
  ])('{%s}`%s` stands in the line', (role, key, selector, shown) => {
    const page = read(`It is {${role}}\`${path}${key}\` here.`);
    expect([page.texts(`p ${selector}`), page.warnings]).toEqual([[shown], []]);
  });

  test('is a table where a role has room for one, and never inside a paragraph', () => {
    const role = `{glue}\`${path}table\``;
    const page = read(`${role}\n\n| a |\n|-|\n| ${role} |\n\n${fence('{glue} table', ...doc)}`);
    expect(page.texts('.myst-cell-output td')).toEqual(['7', '7', '7']);
    expect(read(`See ${role}.`).html).not.toMatch(/<p>[^]*<table/);
  });

  test('is a numbered figure', () => {
    const options = [
      ':name: tide',
      ':alt: Waves',
      ':width: 200',
      ':scale: 50%',
      ':figwidth: 80%',
      ...doc,
    ];
    const page = read(
      `${fence('{glue:figure} plot', ...options, '', 'The *tide*.')}\n{numref}\`tide\``,
    );
    expect(page.texts('figcaption')).toEqual(['Fig. 1 The tide.']);
    expect(page.links).toEqual(['Fig. 1 -> #tide']);
    expect(page.attributes('figure img', 'alt')).toEqual(['Waves']);
    expect(page.attributes('figure, figure img', 'style')).toEqual(['width: 80%', 'width: 100px']);
    expect(page.warnings).toEqual([]);
  });
});

test('a value is shown under its cell only when it was displayed', () => {
  const shown = display({'text/plain': 'seen'}, {scrapbook: {name: 'a', mime_prefix: ''}});
  const cells = [code([shown, glued('b', {'text/plain': 'unseen'})]), markdown('{glue}`a`')];
  expect(query(notebook(cells), {file: 'index.ipynb'}).text).toBe('run() seen seen');
});

test('a formula is numbered by its label', () => {
  const page = within(`${fence('{glue:math} sum', ':label: total')}\n{eq}\`total\``);
  expect(page.texts('annotation')).toEqual(['\\displaystyle a + b']);
  expect([page.links, page.warnings]).toEqual([['(1) -> #equation-total'], []]);
});

test('Markdown is CommonMark unless MyST is asked for', () => {
  expect(within('A {glue:md}`note`').html).toBe(
    '<p>A <strong>Bold</strong> {sub}<code>low</code></p>',
  );
  expect(within(fence('{glue:md} note', ':format: myst')).texts('p sub')).toEqual(['low']);
});

test('a value that is MyST may paste another, but not itself', () => {
  const outer = glued('outer', {'text/markdown': '{glue:text}`name` {glue:md}`outer:myst`'});
  const cells = [markdown('{glue:md}`outer:myst`'), values, code([outer], {}, '')];
  const page = query(notebook(cells), {file: 'index.ipynb'});
  expect([page.text, page.warnings]).toEqual(['Ada outer', ['index.ipynb:1 glue']]);
});

test('a value in a heading is a part of its id', () => {
  expect(within('## By {glue:text}`name`').ids).toEqual(['by-ada']);
});

test.each([
  [
    '{glue}`data/fit.ipynb::plots`',
    '"data/fit.ipynb" has not glued "plots"; did you mean "plot"?',
    'plots',
  ],
  ['{glue}`gone.ipynb::pi`', 'there is no notebook "gone.ipynb" to take "pi" from', 'pi'],
  [
    '{glue}`none`',
    'this page has no glued values in its outputs, so "none" and any others are missing; if its code has not been run, run "docusaurus-myst execute"',
    'none',
  ],
  ['{glue:text}`pi:.1f`', '"pi" is glued in another page; write "data/fit.ipynb::pi"', '3.1'],
  ['{glue:text}`/data/fit.ipynb::sum`', 'the glued value "sum" has no text', 'sum'],
  [
    '{glue:text}`data/fit::name:d`',
    `the glued value "name" cannot be formatted: 'Ada' is not a number`,
    "'Ada'",
  ],
])('%s warns', (role, message, shown) => {
  const source = `First\n\nA ${role}`;
  expect(render(source, {files})).toMatchObject({
    warnings: ['index.md:3 glue'],
    messages: [message],
  });
  expect(across(source).texts('p')).toEqual(['First', `A ${shown}`]);
});

test('a notebook that has not been run gives a page one warning', () => {
  expect(query('{glue}`a`\n\n{glue:text}`b`').warnings).toEqual(['index.md:1 glue']);
});

test('of two values with one key the last is used', () => {
  const cells = ['1', '2'].map((value) => code([glued('n', {'text/plain': value})], {}, ''));
  const page = query(notebook([...cells, markdown('{glue:text}`n`')]), {file: 'index.ipynb'});
  expect([page.text, page.warnings]).toEqual(['2', ['index.ipynb:1 glue']]);
});

test.each([
  ['1234567.891', ',.0f', '1,234,568'],
  ['0.256', '.1%', '25.6%'],
  ['np.float64(2.5)', '.2f', '2.50'],
  ['np.int64(12)', '', '12'],
  ['12.9', 'd', '12'],
  ["'0.5'", '.2f', '0.50'],
  ['1e-05', '.1e', '1.0e-05'],
  ['42', '>5', '   42'],
  ["'it\\'s'", 's', "it's"],
  ["'a', 'b'", '', "'a', 'b'"],
  ['nan', '.2f', 'nan'],
])('%s with the format "%s" is %s', (text, format, shown) => {
  expect(formatText(text, format)).toBe(shown);
});

test('an equation whose value is missing can still be referred to', () => {
  const page = query(`${fence('{glue:math} sum', ':label: total')}\nSee {eq}\`total\`.`);
  expect(page.links).toContain('(1) -> #equation-total');
  expect(page.warnings).toEqual(['index.md:1 glue']);
});
