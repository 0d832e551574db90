import fs from 'node:fs';
import path from 'node:path';
import {load} from 'cheerio';
import {installed, repository, start} from '../../support/site.js';

const docusaurus = path.join(repository, 'node_modules/@docusaurus/core/bin/docusaurus.mjs');
const cells = [{cell_type: 'markdown', metadata: {}, source: '# A notebook'}];

test('init writes a site that builds', async () => {
  const dir = installed({
    'book/_config.yml':
      'title: Tides\nhtml: {baseurl: "https://example.org/v1"}\nsphinx: {config: {rediraffe_redirects: {old.md: run.ipynb}}}',
    'book/_toc.yml':
      'root: intro\nchapters: [{file: run}, {file: sea}, {file: sea/index}, {file: _notes}]',
    'book/intro.md': '# Welcome\n\n[](run.ipynb)',
    'book/run.ipynb': JSON.stringify({nbformat: 4, metadata: {}, cells}),
    'book/sea.rst': 'The sea\n=======\n',
    'book/sea/index.md': '# More sea',
    'book/_notes.md': '# Notes',
    'book/_build/intro.md': '# Stale',
  });
  const command = path.join(dir, 'node_modules/docusaurus-myst/lib/hosts/cli/main.js');
  expect(await start(dir, [command, 'init', 'book', 'site']).done).toMatchObject({code: 0});

  const site = path.join(dir, 'site');
  const {log} = await start(site, [docusaurus, 'build', '--no-minify']).done;
  expect(log).toContain('[SUCCESS]');
  expect(log).not.toMatch(/\[myst\.|broken/i);
  const page = (route) => load(fs.readFileSync(path.join(site, 'build', route, 'index.html')));
  const sidebar = page('intro')('a.menu__link')
    .toArray()
    .map(({attribs}) => attribs.href);
  expect(sidebar).toEqual(['/v1/intro', '/v1/run', '/v1/sea', '/v1/sea/index', '/v1/_notes']);
  const refreshOf = (route) => page(route)('meta[http-equiv=refresh]').attr('content');
  expect(['sea.html', 'old.html', ''].map(refreshOf)).toEqual([
    '0; url=/v1/sea',
    '0; url=/v1/run',
    '0; url=/v1/intro',
  ]);
}, 600_000);
