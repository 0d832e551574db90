import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import rehypeKatex from 'rehype-katex';
import remarkMath from 'remark-math';
import {ContentFolders} from '../../../src/hosts/docusaurus/content-folders.js';
import {siteMarkdownOf} from '../../../src/hosts/docusaurus/site-markdown.js';
import {writeFiles} from '../../support/files.js';

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'myst-')));
afterAll(() => fs.rmSync(scratch, {recursive: true}));

/** How a site with the classic preset treats the page `name`. */
function markdownOf(name, {preset = {}, config = {}, files = {}} = {}) {
  const siteDir = fs.mkdtempSync(path.join(scratch, 'site-'));
  writeFiles(siteDir, files);
  const siteConfig = {
    presets: [['classic', preset]],
    plugins: ['docusaurus-myst'],
    themes: [],
    markdown: {},
    ...config,
  };
  const context = {siteDir, siteConfig, localizationDir: path.join(siteDir, 'i18n/en')};
  return siteMarkdownOf(context, new ContentFolders(context).of(path.join(siteDir, name)));
}

test('each content plugin has its own maths plugins', () => {
  const macros = {'\\RR': '\\mathbb{R}'};
  const docs = {
    // A config that uses `require` holds the module.
    remarkPlugins: [[{default: remarkMath}, {singleDollarTextMath: false}]],
    rehypePlugins: [[rehypeKatex, {macros}]],
  };
  expect(markdownOf('docs/a.md', {preset: {docs}})).toEqual({
    components: ['Head', 'Details'],
    math: {singleDollar: false},
    katex: {macros},
    typesetsMath: true,
    ownFootnotes: false,
    listsPages: false,
  });
  expect(markdownOf('blog/a.md', {preset: {docs}})).toEqual({
    components: ['Head', 'Details'],
    typesetsMath: false,
    ownFootnotes: false,
    listsPages: true,
  });
});

test.each([
  [{footnoteLabel: 'Noter'}, true],
  [{clobberPrefix: ''}, true],
  [{allowDangerousHtml: true}, false],
])('with the remark-rehype options %j, the footnotes are its own: %s', (options, expected) => {
  const config = {markdown: {remarkRehypeOptions: options}};
  expect(markdownOf('docs/a.md', {config}).ownFootnotes).toBe(expected);
});

test.each([
  ['a swizzled MDXComponents', {files: {'src/theme/MDXComponents/index.js': ''}}],
  ['its own MDXProvider', {files: {'src/theme/Root.tsx': '<MDXProvider />'}}],
  ["another maker's theme", {config: {themes: ['docusaurus-theme-openapi-docs']}}],
  ['a remark plugin', {preset: {docs: {remarkPlugins: [function addImports() {}]}}}],
  ['a docs plugin that its config does not show', {preset: {docs: false}}],
])('a site with %s may supply any component', (_, site) => {
  expect(markdownOf('docs/a.md', site).components).toBeUndefined();
});
