// The manual builds without a warning, and Sphinx itself can link into it.
import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {load} from 'cheerio';
import {parseInventory} from '../../../src/core/inventory/index.js';
import {python} from '../../support/python.js';
import {scratch} from '../../support/scratch.js';
import {installed, repository, start} from '../../support/site.js';

let build;

const pageAt = (route) => load(fs.readFileSync(path.join(build, route, 'index.html'), 'utf8'));

beforeAll(async () => {
  const dir = installed();
  const filter = (file) => !/[\\/](node_modules|build|\.docusaurus)$/.test(file);
  fs.cpSync(path.join(repository, 'example'), dir, {recursive: true, filter});
  const {code, log} = await start(dir, [
    path.join(repository, 'node_modules/@docusaurus/core/bin/docusaurus.mjs'),
    'build',
  ]).done;
  if (code !== 0) throw new Error(log);
  build = path.join(dir, 'build');
}, 600_000);

test('every entry of objects.inv is a link that Sphinx makes, and that lands', () => {
  const inventory = path.join(build, 'objects.inv');
  const roleOf = ({domain, type}) =>
    domain === 'py' ? 'py:obj' : `${domain}:${type === 'label' ? 'ref' : type}`;
  // Sphinx has no role that takes an equation, or the manual's own domains, from an inventory.
  const entries = parseInventory(fs.readFileSync(inventory)).entries.filter(
    ({domain}) => !['config', 'faq', 'math'].includes(domain),
  );
  const project = scratch({
    'conf.py': `extensions = ["sphinx.ext.intersphinx"]\nnitpicky = True\nintersphinx_mapping = {"m": ("https://manual.test/", ${JSON.stringify(inventory)})}\n`,
    'index.rst': [
      'Links\n=====',
      ...entries.map((entry) => `:${roleOf(entry)}:\`m:${entry.name}\``),
    ].join('\n\n'),
  });
  execFileSync(python, ['-m', 'sphinx', '-q', '-W', '-b', 'html', '.', 'out'], {
    cwd: project,
  });

  const $ = load(fs.readFileSync(path.join(project, 'out/index.html'), 'utf8'));
  const links = $('a[href^="https://manual.test/"]')
    .toArray()
    .map((a) => new URL($(a).attr('href')));
  expect(entries.length).toBeGreaterThan(50);
  expect(links).toHaveLength(entries.length);
  const pages = new Map(
    [...new Set(links.map(({pathname}) => pathname))].map((route) => [route, pageAt(route)]),
  );
  const lands = ({pathname, hash}) =>
    !hash || pages.get(pathname)(`[id="${decodeURIComponent(hash.slice(1))}"]`).length === 1;
  expect(links.filter((link) => !lands(link)).map(String)).toEqual([]);
}, 120_000);

test('the directive and role of the example define and link a key', () => {
  const $ = pageAt('extending');
  expect($('.example dt').text()).toBe('ferry.seats (number), by default 40');
  expect($('.example a[href$="#key-ferry.seats"]').text()).toBe('ferry.seats');
  expect($('[id="key-ferry.seats"]')).toHaveLength(1);
});

test('the extension of the example lists its questions', () => {
  const $ = pageAt('extensions');
  expect($('.example li a').attr('href')).toBe('/extensions#question-1');
  expect($('#question-1')).toHaveLength(1);
});
