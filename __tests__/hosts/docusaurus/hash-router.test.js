// With the hash router the site is one HTML file, so all of this is seen in a browser.
import fs from 'node:fs';
import path from 'node:path';
import {parseInventory} from '../../../src/core/inventory/index.js';
import {browse} from '../../support/browser.js';
import {fence} from '../../support/query.js';
import {makeSite, warningsIn} from '../../support/site.js';

const files = {
  'docs/guide/start.md': [
    '# Start\n',
    fence('{contents}'),
    '{ref}`Near <near>` {ref}`Folded <folded>` {download}`Times <times.csv>` {py:class}`Boat` Noted[^a].\n',
    '[^a]: The note.\n',
    fence('{image} dot.svg', ':alt: Dot'),
    '(near)=\n## Nearby\n\nClose at hand.\n',
  ].join('\n'),
  'docs/guide/times.csv': 'noon\n',
  'docs/guide/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>',
  'docs/far.md': `# Far\n\n${fence('{dropdown} More', '(folded)=', 'Out of sight.')}`,
  'static/api/objects.inv':
    '# Sphinx inventory version 1\n# Project: API\n# Version: 1\nBoat class boat.html\n',
  'static/api/boat.html': '<title>Boat</title>',
};

let site, log, browser, page, errors;

const link = (name) => page.locator('.markdown').getByRole('link', {name, exact: true});
const route = () => new URL(page.url()).hash;

beforeAll(async () => {
  site = makeSite({
    files,
    myst: {inventories: {api: '/api/'}},
    config: {baseUrl: '/'},
    code: "config.future.experimental_router = 'hash';",
  });
  log = await site.build();
  // Such a site can be served from any folder.
  browser = await browse(path.join(site.dir, 'build'), '/anywhere/');
}, 600_000);

beforeEach(async () => {
  // Docusaurus does not preload the first route of such a site, and on a busy machine it may stay blank.
  ({page, errors} = await browser.open(''));
  await page.evaluate(() => (location.hash = '#/guide/start'));
}, 60_000);

afterEach(() => browser.closePages());
afterAll(() => browser?.close());

test('the page shows, with its image, and nothing warns', async () => {
  await page.waitForFunction(() => document.querySelector('img[alt=Dot]')?.naturalWidth === 8);
  expect([...warningsIn(log), ...errors]).toEqual([]);
});

test.each([
  ['Near', 'near'],
  ['Nearby', 'nearby'],
  ['1', 'user-content-fn-a'],
  ['Back to reference 1', 'user-content-fnref-a'],
])('the link "%s" stays in the page', async (name, id) => {
  // A heading links back to the list of contents by the same words.
  await link(name).first().click();
  expect(route()).toMatch(new RegExp(`^#/guide/start#${id}`));
  expect(await page.locator(`[id="${route().split('#')[2]}"]`).count()).toBe(1);
});

test('a reference to another page opens the dropdown around its target', async () => {
  await link('Folded').click();
  await page.getByText('Out of sight.').waitFor();
  expect(route()).toBe('#/far#folded');
});

test.each([
  ['Near', 'Close at hand.'],
  ['1', 'The note.'],
])('the link "%s" has a preview', async (name, text) => {
  await link(name).hover();
  expect(await page.getByRole('tooltip').textContent()).toContain(text);
});

test('a download gives its file', async () => {
  const text = await link('Times').evaluate(async ({href}) => (await fetch(href)).text());
  expect(text).toBe('noon\n');
});

test('a link into an inventory on the same site leaves the router', async () => {
  await link('Boat').click();
  await page.waitForURL('**/anywhere/api/boat.html#Boat');
  expect(await page.title()).toBe('Boat');
});

test("the site's inventory has the router's addresses", () => {
  const {entries} = parseInventory(fs.readFileSync(path.join(site.dir, 'build/objects.inv')));
  const locationOf = (wanted) => entries.find(({name}) => name === wanted).location;
  expect(['far', 'near'].map(locationOf)).toEqual(['#/far', '#/guide/start#near']);
});
