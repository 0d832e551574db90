import {fence, query} from '../../support/query.js';

const versions = ['1.9.0', '1.10.0', '1.10.0rc1', '1.10.0.post1', '1.10.0.dev2', '1.10.1'];
const files = {
  ...Object.fromEntries(versions.map((one) => [`news/${one}.md`, `### ${one}\n\nChanged.`])),
  'conf.py': "exclude_patterns = ['news']",
  'news/draft.md': 'Not a release.',
};

test('the newest release comes first, under a labelled heading for its series', () => {
  const page = query(`# News\n\n${fence('{release-notes} news')}\n{ref}\`v1.9\``, {files});
  expect(page.texts('h2, h3')).toEqual([
    ...['Version 1.10', '1.10.1', '1.10.0.post1', '1.10.0', '1.10.0rc1', '1.10.0.dev2'],
    ...['Version 1.9', '1.9.0'],
  ]);
  expect(page.links).toEqual(['Version 1.9 -> #v1-9']);
  expect(page.warnings).toEqual([]);
});

test('in reStructuredText, the titles of a file stand below its series', () => {
  const page = query('News\n====\n\n.. release-notes:: news\n', {
    file: 'index.rst',
    files: {'news/2.0.0.rst': 'Big\n~~~\n\nChanged.\n'},
  });
  expect([page.texts('h2'), page.texts('h3')]).toEqual([['Version 2.0'], ['Big']]);
});

test('a folder without releases is reported', () => {
  expect(query(fence('{release-notes} none')).warnings).toEqual(['index.md:1 directive_parse']);
});
