import {fence, query} from '../../support/query.js';

const read = (...lines) =>
  query(`# Firing\n\n${fence('{stepper}', ...lines)}`, {files: {'conf.py': ''}});

test('the first level of headings makes the steps, and deeper ones stay inside them', () => {
  const page = read('First read.', '## Load', 'Stack.', '### Shelves', '## Fire', 'Wait.');
  expect(page.texts('.myst-stepper > p')).toEqual(['First read.']);
  expect(page.texts('ol > li > h2')).toEqual(['Load', 'Fire']);
  expect(page.texts('li:first-child > :is(p, h3)')).toEqual(['Stack.', 'Shelves']);
  expect(page.warnings).toEqual([]);
});

test('a label above a heading names that step', () => {
  const page = read('## Load', '(hot)=', '## Fire', 'See {ref}`hot`.');
  expect(page.links).toEqual(['Fire -> #hot']);
  expect(page.warnings).toEqual([]);
});

test('a body without headings is kept', () => {
  const page = read('Only text.');
  expect(page.texts('.myst-stepper > *')).toEqual(['Only text.']);
});
