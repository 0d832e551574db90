// Nothing outside the project is read or published, by whatever way a page or a settings file names it.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {Gate, Refusal} from '../../src/base/files/gate.js';
import {walk} from '../../src/base/tree/walk.js';
import {renderJsx} from '../../src/core/render/jsx.js';
import {listFolder} from '../../src/core/site/bare.js';
import {writeFiles} from '../support/files.js';
import {fence} from '../support/query.js';
import {createSite} from '../support/registry.js';

const secret = 'ledger';
const outside = {
  'away/a.txt': secret,
  'away/a.png': secret,
  'away/a.md': `# ${secret}\n`,
  'away/a.bib': `@book{key, title = {${secret}}, year = 1999}`,
  'away/a.yml': `project:\n  abbreviations:\n    Word: ${secret}\n`,
  'away/_toc.yml': `root: index\nentries:\n- url: https://example.org/${secret}\n`,
  'away/a.json': JSON.stringify({
    version: '1',
    myst: '1',
    references: [{kind: 'heading', identifier: 'top', html_id: 'top', url: `/${secret}`}],
  }),
};

let top;
beforeEach(() => {
  top = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'myst-gate-')));
  writeFiles(top, {...outside, 'site/docs/own.txt': 'own', 'site/static/.keep': ''});
  fs.symlinkSync(path.join(top, 'away'), path.join(top, 'site/docs/door'));
});
afterEach(() => fs.rmSync(top, {recursive: true}));

test('the gate finds, reads and lists only what is in its folders', () => {
  const docs = path.join(top, 'site/docs');
  const gate = new Gate([docs]);
  const [own, linked] = [path.join(docs, 'own.txt'), path.join(docs, 'door/a.txt')];
  expect([gate.find(own), gate.find(linked)]).toEqual([own, undefined]);
  expect(gate.read(own, () => {})).toBe('own');
  expect(() => gate.bytes(linked)).toThrow(Refusal);
  expect(gate.list('**/*.txt', docs)).toEqual(['own.txt']);
  expect(gate.mayRead(path.join(docs, 'door/not-yet.txt'))).toBe(false);
  expect(gate.mayRead(`${docs}-old/a.txt`)).toBe(false);
});

/** Whether the page, as Docusaurus gets it, has the outside file's text or would publish the file. */
async function visit(files, options) {
  const folder = path.join(top, 'site');
  const root = path.join(folder, 'docs');
  writeFiles(root, files);
  const site = createSite({
    options: {pages: 'all', ...options},
    folder,
    configFile: path.join(folder, 'config.js'),
    staticFolders: [path.join(folder, 'static')],
  });
  const file = path.join(root, Object.keys(files)[0]);
  await site.link([{...listFolder(root, site), pages: [{file, url: '/'}]}]);
  const {tree, settings} = site.resolved(site.store.peek(file));
  let leaks = false;
  renderJsx(tree, settings, () => String((leaks = true)));
  walk(tree.children, ({type, url = '', data}) => {
    const imports = data?.estree?.body.map(({source}) => source?.value) ?? [];
    if (type === 'link' || type === 'image' || type === 'mdxjsEsm')
      leaks ||= /(away|door)\/a\./.test([url, ...imports].join());
  });
  leaks ||= JSON.stringify(tree).includes(secret);
  return {leaks, isWarned: site.warnings().some(({message}) => /allowedFolders/.test(message))};
}

const page = (text, more) => ({'index.md': `${text}\n`, ...more});
const cites = `{cite}\`key\`\n\n${fence('{bibliography}')}`;
const cell = (source) =>
  JSON.stringify({nbformat: 4, metadata: {}, cells: [{cell_type: 'markdown', source}]});

describe.each([
  ['a link', page('[a](../../away/a.txt)')],
  ['a symbolic link', page('[a](door/a.txt)')],
  ['an encoded path', page('[a](%2E%2E/%2E%2E/away/a.txt)')],
  ['a link with a query', page('[a](../../away/a.txt?raw)')],
  ['@site', page('[a](@site/../away/a.txt)')],
  ['@site and Markdown', page('[a](@site/../away/a.md)')],
  ['an external link', page('[a](../../away/a.txt){.external}')],
  ['allLinksExternal', page('[a](../../away/a.txt)'), {allLinksExternal: true}],
  ['a static folder', page('[a](/../../away/a.txt){.external}')],
  ['three slashes', page('[a](///../../away/a.txt)')],
  [
    'the scheme that Docusaurus parses with',
    page('[a](unspecified:/../../../away/a.txt){.external}'),
  ],
  ['urlSchemes', page('[a](up:a.txt)'), {urlSchemes: {up: '../../away/{{path}}'}}],
  ['extlinks', page('{up}`a.txt`'), {extlinks: {up: ['../../away/%s', null]}}],
  ['a link definition', page('[a][b]\n\n[b]: @site/../away/a.txt')],
  ['commonmarkOnly', page('[a](../../away/a.txt)'), {commonmarkOnly: true}],
  ['gfmOnly', page('![a](../../away/a.png)'), {gfmOnly: true}],
  ['a detected page', page('{sub}`1` [a](door/a.txt) ![a](door/a.png)'), {pages: 'detect'}],
  ['a download', page('{download}`door/a.txt`')],
  ['an include', page(fence('{include} ../../away/a.md'))],
  ['an image', page('![a](../../away/a.png)')],
  ['an image by @site', page('![a](@site/../away/a.png)')],
  ['an image by a static folder', page('![a](/../../away/a.png)')],
  ['an HTML image', page('<img src="door/a.png">')],
  ['a figure', page(fence('{figure} door/a.png'))],
  ['reStructuredText', {'index.rst': '`a <@site/../away/a.txt>`_\n\n.. image:: door/a.png\n'}],
  ['a notebook', {'index.ipynb': cell('![a](@site/../away/a.png)')}],
  ['a partial', {'index.mdx': "import A from '../../away/a.md';\n\n<A />\n"}],
  ['bibtexBibfiles', page(cites), {bibtexBibfiles: ['../../away/a.bib']}],
  ['front matter', page('---\nbibliography: door/a.bib\n---\n{footcite}`key`')],
  ['extends', page('Word', {'myst.yml': 'extends: ../../away/a.yml\n'})],
  [
    'external_toc_path',
    page(fence('{tableofcontents}'), {
      'conf.py': "extensions = ['sphinx_external_toc']\nexternal_toc_path = 'door/_toc.yml'\n",
    }),
  ],
  [
    'intersphinx_mapping',
    page('[a](inv:#top)', {
      'conf.py': "intersphinx_mapping = {'lib': ('https://example.org', '../../away/a.json')}\n",
    }),
  ],
])('a file outside, by way of %s', (_, files, options) => {
  test('is refused with a warning', async () => {
    expect(await visit(files, options)).toEqual({leaks: false, isWarned: true});
  });

  test('is used once its folder is allowed', async () => {
    const allowed = {...options, allowedFolders: ['../away']};
    expect(await visit(files, allowed)).toEqual({leaks: true, isWarned: false});
  });
});

test('a URL in a bibliography is not taken for a file to publish', async () => {
  const bib = '@misc{key, title = {A}, url = {../../away/a.txt}}';
  const {leaks} = await visit(page(cites, {'a.bib': bib}), {bibtexBibfiles: ['a.bib']});
  expect(leaks).toBe(false);
});
