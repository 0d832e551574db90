// The manual builds without a warning, and Sphinx itself can link into it.
import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {load} from 'cheerio';
import {parseInventory} from '../../../src/core/inventory/index.js';
import {browse} from '../../support/browser.js';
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
  const roles = {
    label: 'ref',
    cmdoption: 'option',
    module: 'mod',
    function: 'func',
    method: 'meth',
    attribute: 'attr',
    directive: 'dir',
  };
  const roleOf = ({domain, type}) =>
    domain === 'py' ? 'py:obj' : `${domain}:${roles[type] ?? type}`;
  // Sphinx has no role that takes an equation, a directive's option or the manual's own domains from an inventory.
  const entries = parseInventory(fs.readFileSync(inventory)).entries.filter(
    ({domain, type}) => !['config', 'faq', 'math'].includes(domain) && type !== 'directive:option',
  );
  const project = scratch({
    'conf.py': `extensions = ["sphinx.ext.intersphinx"]\nnitpicky = True\nintersphinx_mapping = {"m": ("https://manual.test/", ${JSON.stringify(inventory)})}\n`,
    'index.rst': [
      'Links\n=====',
      ...entries.map((entry) => `:external+m:${roleOf(entry)}:\`${entry.name}\``),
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
  const $ = pageAt('guides/add-a-directive');
  expect($('.example dt').text()).toBe('ferry.seats (number), by default 40');
  expect($('.example a[href$="#key-ferry.seats"]').text()).toBe('ferry.seats');
  expect($('[id="key-ferry.seats"]')).toHaveLength(1);
});

test('the extension of the example lists its questions', () => {
  const $ = pageAt('guides/write-an-extension');
  expect($('.example li a').attr('href')).toBe('/guides/write-an-extension#question-1');
  expect($('#question-1')).toHaveLength(1);
});

test('each role of a domain in the reference finds the object that it names', () => {
  const $ = pageAt('reference/roles');
  const results = $('h2#described-objects').nextUntil('h2').find('.example > div + div');
  expect(results.find('code').length).toBeGreaterThan(25);
  const unlinked = results
    .find('code')
    .filter((_, code) => !$(code).closest('a').length && !$(code).find('a').length);
  expect(unlinked.toArray().map((code) => $(code).text())).toEqual([]);
});

test('the search finds a directive of the reference', async () => {
  const browser = await browse(build);
  try {
    const {page} = await browser.open('tutorial');
    await page.getByLabel('Search').click();
    await page.keyboard.type('csv-table');
    await page.getByRole('option').first().click();
    await page.waitForURL(/reference\/directives/);
    expect(new URL(page.url()).hash).toBe('#csv-table');
  } finally {
    await browser.close();
  }
});
