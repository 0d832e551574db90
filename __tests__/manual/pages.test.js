// The manual's pages also have to work as plain Markdown, where a repository's host shows them.
import fs from 'node:fs';
import path from 'node:path';
import {fromMarkdown} from 'mdast-util-from-markdown';
import {globSync} from 'tinyglobby';
import {manual, snippetsOf} from '../support/manual.js';

test.each([
  ['guides/add-a-directive.md', 'extensions/config-key.js'],
  ['guides/write-an-extension.md', 'extensions/questions.js'],
  ['writing/python.md', 'python/tides/_harbour.py'],
  ['writing/docstrings.md', 'python/tides/depth.py'],
])('%s shows the %s that its example uses', (page, file) => {
  expect(snippetsOf(page).files[file]).toBe(fs.readFileSync(path.join(manual, file), 'utf8'));
});

const urlsIn = ({url, children = []}) => [...(url ? [url] : []), ...children.flatMap(urlsIn)];

test('every relative link in the manual, the README and the changelog leads to a file', () => {
  const pages = globSync(['*.md', 'example/docs/**/*.md'], {
    cwd: path.dirname(manual),
    absolute: true,
  });
  const targets = pages.flatMap((page) =>
    urlsIn(fromMarkdown(fs.readFileSync(page, 'utf8')))
      .filter((url) => !/^(\w+:|#)/.test(url))
      .map((url) => path.join(path.dirname(page), url.split('#')[0])),
  );
  expect(targets.length).toBeGreaterThan(100);
  expect(targets.filter((file) => !fs.existsSync(file))).toEqual([]);
});
