import {directive, read} from '../../support/books.js';

const cell = (...lines) => directive('{code-cell} python', ...lines, 'x = 1');

test.each([
  [[], ['x = 1'], []],
  [[':tags: [hide-input]'], ['x = 1'], ['Show code cell source']],
  [['---', 'tags:', '  - "hide_cell"', '---'], ['x = 1'], ['Show code cell content']],
  [[':tags: other, hide-input'], ['x = 1'], ['Show code cell source']],
  [[':tags: [hide-output]'], ['x = 1'], []],
  [[':tags: [remove-input]'], [], []],
  [[':tags: [remove-cell]', ':label: gone'], [], []],
  [['---', 'mystnb:', '  remove_code_source: true', '---'], [], []],
  [[':tags: [hide-cell]', ':mystnb: {code_prompt_show: "See {type}"}'], ['x = 1'], ['See content']],
])('a code cell with %j', (options, code, summaries) => {
  const page = read(cell(...options));
  expect([page.texts('pre'), page.texts('summary'), page.warnings]).toEqual([code, summaries, []]);
});

test('bad YAML is reported at its line, and the tags still count', () => {
  const page = read(cell('---', 'tags: [remove-input]', 'a: b: c', '---'));
  expect([page.texts('pre'), page.warnings]).toEqual([[], ['index.md:4 directive_option']]);
});

test("the language is the kernel's by default", () => {
  const page = read(
    `---\nkernelspec: {name: ir, language: R}\n---\n${directive('{code-cell}', '1')}`,
  );
  expect(page.$('code').attr('class')).toBe('language-r');
});

test('code may be loaded from a file', () => {
  expect(read(cell(':load: a.py'), {files: {'a.py': 'y = 2\n'}}).texts('pre')).toEqual(['y = 2']);
});

test.each([
  [cell('---', 'mystnb:', '  figure: {name: fish, caption: "A *fish*"}', '---'), 'myst-parser'],
  [cell(':label: fish', ':caption: A *fish*'), 'mystmd'],
  [cell('#| label:fish', '#| caption: A *fish*'), 'mystmd'],
])('a cell keeps the caption and number of its figure (%#)', (source, dialect) => {
  const page = read(`${source}{numref}\`fish\``, {dialect});
  expect(page.texts('pre, figcaption')).toEqual(['x = 1', 'Fig. 1 A fish']);
  expect([page.links(), page.warnings]).toEqual([['Fig. 1 -> /index#fish'], []]);
});

test('a removed Markdown cell ends at the next cell of either kind', () => {
  const removed = '+++ {"tags": ["remove-cell"]}\n\nGone\n\n';
  const page = read(
    `One\n\n${removed}+++ words\n\nTwo\n\n${removed}${cell(':tags: [remove-cell]')}Three`,
  );
  expect(page.texts('p')).toEqual(['One', 'Two', 'Three']);
});

test('a target names the cell below it', () => {
  expect(read(`(sum)=\n${cell()}[it](#sum)`).links()).toEqual(['it -> /index#sum']);
});

test('only a raw cell for HTML is shown', () => {
  const raw = (format) => directive('{raw-cell}', `:format: ${format}`, `<b>${format}</b>`);
  expect(read(raw('text/html') + raw('text/latex')).texts('b')).toEqual(['text/html']);
});
