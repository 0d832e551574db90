import fs from 'node:fs';
import path from 'node:path';
import {listFolder} from '../../../src/core/site/bare.js';
import {isFresh} from '../../../src/core/site/summary.js';
import {fence, query} from '../../support/query.js';
import {createSite} from '../../support/registry.js';
import {scratch} from '../../support/scratch.js';

const fragments = {
  'news/10.feature': 'Fires *faster*.\n',
  'news/9.feature.1.md': 'Fires *faster*.\n',
  'news/+x.feature': 'Has no issue.',
  'news/002.feature': 'Cools.',
  'news/3.misc': 'Unseen.',
  'news/README.md': '---\norphan: true\n---\nNot a fragment.',
};
const source = `# Changes\n\n${fence('{towncrier-draft-entries} 2.0')}`;
const table = (more = '') => `[tool.towncrier]\ndirectory = "news"\nname = "Kiln"\n${more}`;
const draft = (more, files = fragments, options = {}) =>
  query(source, {files: {'pyproject.toml': table(more), ...files}, ...options});

test.each(['', 'filename = "NEWS.md"'])('the usual layout, with %j', (more) => {
  const page = draft(more);
  expect(page.texts('h2')).toEqual([expect.stringMatching(/^Kiln 2.0 \(\d{4}-\d\d-\d\d\)$/)]);
  expect(page.texts('h3, li')).toEqual([
    ...['Features', 'Cools. (#2)', 'Fires faster. (#9, #10)', 'Has no issue.'],
    ...['Misc', '#3'],
  ]);
  expect(page.warnings).toEqual([]);
});

test("the project's own types, title and form of an issue", () => {
  const page = draft(`filename = "NEWS.md"
title_format = "## Next: {version}"
issue_format = "[#{issue}]: https://example.org/{issue}"
[tool.towncrier.fragment.misc]`);
  expect(page.texts('h2, h3, li')).toEqual(['Next: 2.0', 'Misc', 'Unseen. (#3)']);
  expect(page.links).toEqual(['#3 -> https://example.org/3']);
});

test("the project's own template", () => {
  const template = `{% for text, issues in sections['']['feature'].items() if issues %}
- {{ versiondata.version }} {{ issues|join('+') }} {{ text }}
{% endfor %}`;
  const page = draft('template = "t.jinja"', {...fragments, 't.jinja': template});
  expect(page.texts('li')).toEqual(['2.0 #2 Cools.', '2.0 #9+#10 Fires faster.']);
});

test('an empty draft says so, or is left out', () => {
  expect(draft('', {}).text).toContain('No significant changes.');
  expect(draft('', {}, {towncrierDraftIncludeEmpty: false}).text).toBe('Changes');
});

test('missing settings and a missing template are reported', () => {
  expect(query(source).warnings).toEqual(['index.md:3 directive_parse']);
  expect(draft('template = "t.jinja"').warnings).toEqual(['index.md:3 directive_parse']);
});

test('a new fragment makes the page stale', () => {
  const root = scratch({'index.md': source, 'towncrier.toml': table(), 'news/1.doc': 'One.'});
  fs.utimesSync(path.join(root, 'news'), 0, 0);
  const site = createSite({
    options: {pages: 'all'},
    folder: root,
    configFile: path.join(root, 'config.js'),
  });
  site.update([listFolder(root, site)]);
  const {summary} = site.store.peek(path.join(root, 'index.md'));
  expect(isFresh(summary)).toBe(true);
  fs.writeFileSync(path.join(root, 'news/2.doc'), 'Two.');
  expect(isFresh(summary)).toBe(false);
});
