import {query} from '../../support/query.js';

const files = {
  'conf.py': "html_extra_path = ['data/schema.json', 'extra']",
  'index.md': '# Home\n\n```{toctree}\nguide/a\n```',
  'data/schema.json': '{}',
  'extra/old/list.txt': 'List',
};
const read = (text) => query(`# A\n\n${text}`, {file: 'guide/a.md', files});

test.each([
  ['[Get](../schema.json)', 'Get -> data/schema.json'],
  ['[Get](../old/list.txt)', 'Get -> extra/old/list.txt'],
])('%s finds a file of html_extra_path', (text, link) => {
  const page = read(text);
  expect(page.links).toEqual([link]);
  expect(page.warnings).toEqual([]);
});

test('a link that would miss the file in Sphinx is reported', () => {
  expect(read('[Get](schema.json)').warnings).toEqual(['guide/a.md:3 xref_missing']);
});
