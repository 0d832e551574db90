import {fence, query} from '../../support/query.js';

const files = {
  'birds.bib': ['Wren', 'Crow', 'Lark']
    .map((name) => `@misc{${name.toLowerCase()}, author = {A. ${name}}, title = {T}, year = 2000}`)
    .join('\n'),
};

test.each([
  ['{cite}`wren,crow,lark`', 'plain', '[1, 2, 3]'],
  ['{cite}`wren,{see}crow{p. 2},wren`', 'plain', '[see 1, p. 2, 2]'],
  ['{cite:t}`wren,crow`', 'alpha', 'Crow [Cro00], Wren [Wre00]'],
  ['{cite}`wren` {cite:author}`crow,wren`', 'unsrt', '[1] Wren, Crow'],
])('%s follows a bibliography in the %s style', (source, bibtexDefaultStyle, shown) => {
  const options = {files, bibtexBibfiles: ['birds.bib'], bibtexDefaultStyle};
  expect(query(`${source}\n\n${fence('{bibliography}')}`, options).texts('p')[0]).toBe(shown);
});

test('a file that is named twice is read once', () => {
  const page = query('---\nbibliography: birds.bib\n---\n{footcite}`wren`', {
    files,
    bibtexBibfiles: ['birds.bib', './birds.bib'],
  });
  expect(page.text).toContain('A. Wren');
  expect(page.warnings).toEqual([]);
});
