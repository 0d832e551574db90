// One minified site, with some components swizzled, read in Chromium.
import fs from 'node:fs';
import path from 'node:path';
import {jest} from '@jest/globals';
import {parseInventory} from '../../src/core/inventory/index.js';
import {limits} from '../../src/base/settings/limits.js';
import {browse, violations} from '../support/browser.js';
import {fence} from '../support/query.js';
import {words} from '../support/registry.js';
import {makeSite, repository, warningsIn} from '../support/site.js';

jest.setTimeout(60_000);

const docs = path.join(repository, '__tests__/theme/docs');
const routes = [
  'standard',
  'design',
  'tabs',
  'targets',
  'links',
  'book',
  'notebook',
  'paper',
  'objects',
  'maths',
];

/** Infima's default blue is too pale for axe, so the site has a colour of its own, as most do. */
const colors = `
:root { --ifm-color-primary: #22704a; }
[data-theme='dark'] { --ifm-color-primary: #25c2a0; }`;

/** The heaviest box, as deep as the limit allows. */
const deep = Array.from({length: limits.treeDepth / limits.boxDepth}).reduce(
  (inner) => fence('{note} Title', ':class: dropdown', inner),
  'Deepest words.',
);

const swizzled = [
  ['Myst/Card', '--eject', '--typescript', 'Myst/Card/index.tsx', 'export interface Props'],
  ['Myst/Grid', '--eject', '--javascript', 'Myst/Grid/index.js', '<div className='],
  ['Myst/Dropdown', '--wrap', '--typescript', 'Myst/Dropdown/index.tsx', '@theme-original/'],
  ['Myst/Tabs/Item', '--wrap', '--javascript', 'Myst/Tabs/Item/index.js', '@theme-original/'],
];

let site;
let log;
let browser;

async function run(...args) {
  const result = await site.run(...args);
  if (result.code !== 0) throw new Error(result.log);
  return result.log;
}

beforeAll(async () => {
  const pages = fs
    .readdirSync(docs)
    .map((name) => [`docs/${name}`, fs.readFileSync(path.join(docs, name))]);
  site = makeSite({
    files: {...Object.fromEntries(pages), 'docs/deep.md': deep, 'colors.css': colors},
    myst: {pythonPaths: ['docs'], viewcode: true, bibtexBibfiles: ['works.bib']},
    preset: {
      docs: {routeBasePath: '/', include: ['*.{md,ipynb}']},
      theme: {customCss: './colors.css'},
    },
    config: {
      i18n: {defaultLocale: 'en', locales: ['en', 'pt-BR']},
      themeConfig: {colorMode: {respectPrefersColorScheme: true}},
    },
  });
  for (const [name, action, language] of swizzled) {
    await run('swizzle', 'docusaurus-myst', name, action, language);
  }
  log = await run('build', '--locale', 'en');
  browser = await browse(path.join(site.dir, 'build'), '/base/');
}, 400_000);
afterEach(() => browser?.closePages());
afterAll(() => browser?.close());

const inSite = (file) => fs.readFileSync(path.join(site.dir, file), 'utf8');
const shown = (page, text) => page.getByText(text).waitFor({state: 'visible'});
const chosen = (page) =>
  page
    .locator('[role=tab][aria-selected=true]')
    .allInnerTexts()
    .then((all) => all.map((text) => text.trim()));
const inView = (page, text) =>
  page.getByText(text).evaluate(
    (element) =>
      new Promise((resolve) => {
        new IntersectionObserver(([entry]) => entry.isIntersecting && resolve(true)).observe(
          element,
        );
      }),
  );

describe('the commands of Docusaurus', () => {
  test('swizzle lists every component as safe', async () => {
    const list = await run('swizzle', 'docusaurus-myst', '--list', '--javascript');
    const safe = [...list.matchAll(/(Myst\/\S+)\s*│\s*Safe\s*│\s*Safe\s*│\s*\w/g)].map(
      ([, name]) => name,
    );
    const components = fs
      .readdirSync(path.join(repository, 'theme'), {recursive: true})
      .filter((file) => file.endsWith('index.tsx'))
      .map((file) => path.dirname(file).replaceAll(path.sep, '/'));
    expect(safe).toEqual(expect.arrayContaining(components));
  });

  test.each(swizzled)('swizzle %s %s %s', (_name, _action, _language, file, text) => {
    expect(inSite(`src/theme/${file}`)).toContain(text);
  });

  test('write-translations has every built-in word, already translated', async () => {
    await run('write-translations', '--locale', 'pt-BR');
    const messages = JSON.parse(inSite('i18n/pt-BR/code.json'));
    expect(Object.keys(words).filter((id) => !messages[`theme.myst.word.${id}`])).toEqual([]);
    expect(messages['theme.myst.word.table'].message).toBe('Tabela {value}');
    expect(messages['theme.myst.admonition.seealso'].message).toBe('Veja também');
  });

  test('build warns only of what shows a fallback', () => {
    expect(warningsIn(log)).toEqual([
      'docs/paper.md:21 math',
      'docs/paper.md:23 math',
      expect.stringMatching(/standard.md:\d+ directive_unknown/),
    ]);
    expect(log).not.toMatch(/minifier diagnostic/);
  });
});

describe.each(['light', 'dark'])('in %s mode', (colorScheme) => {
  test.each(routes)('%s hydrates, passes axe and fits a phone', async (route) => {
    const {page, errors} = await browser.open(route, {colorScheme, reducedMotion: 'reduce'});
    // Code blocks and the boxes of a task list are Docusaurus's own.
    const context = {
      include: ['.theme-doc-markdown'],
      exclude: ['.theme-code-block', '.task-list-item > input'],
    };
    expect(await violations(page, context)).toEqual([]);
    await page.setViewportSize({width: 360, height: 700});
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(errors).toEqual([]);
  });
});

test('on a phone, the numbers of rows stand beside a formula and not over it', async () => {
  const {page} = await browser.open('maths', {viewport: {width: 360, height: 700}});
  const rows = page.locator('.myst-equation').first();
  const formula = await rows.locator('.katex-html > .base').boundingBox();
  const numbers = await rows.locator('.katex-html > .tag').boundingBox();
  expect(formula.width).toBeGreaterThan(360);
  expect(numbers.x).toBeGreaterThanOrEqual(formula.x + formula.width);
});

test('the code of previews waits until one is wanted', async () => {
  const {page, requests} = await browser.open('light');
  const loaded = () =>
    requests.some(
      (url) =>
        url.endsWith('.js') &&
        site.read(url.slice('/base/'.length)).includes('myst-preview markdown'),
    );
  expect(loaded()).toBe(false);
  await page.getByRole('link', {name: 'Tides'}).hover();
  await page.getByRole('tooltip').waitFor();
  expect(loaded()).toBe(true);
});

describe('tabs', () => {
  test('follow the keyboard, with the other sets of their group', async () => {
    const {page} = await browser.open('tabs');
    expect(await chosen(page)).toEqual(['Linux', 'Penguin', 'Shell', 'Shell', 'Twin']);
    await shown(page, 'Younger twin.');
    await page.getByRole('tab', {name: 'Linux'}).focus();
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('Enter');
    await shown(page, 'Second brew.');
    expect(await chosen(page)).toEqual(['macOS', 'Apple', 'Shell', 'Shell', 'Twin']);
  });

  test('follow their label across families, and are remembered', async () => {
    const {page} = await browser.open('tabs');
    await page.getByRole('tab', {name: 'Python'}).first().click();
    await shown(page, 'Fourth snake.');
    await page.reload();
    await shown(page, 'Fourth snake.');
    expect(await chosen(page)).toEqual(['Linux', 'Penguin', 'Python', 'Python', 'Twin']);
  });

  test('are chosen by the query string', async () => {
    const {page} = await browser.open('tabs?os=mac');
    await shown(page, 'First brew.');
    expect(await page.getByText('First apt.').isVisible()).toBe(false);
  });
});

test.each([
  ['More', 'Dropdown words.'],
  ['Details', 'Toggled words.'],
  ['Hint', 'Hinted words.'],
])('the keyboard opens and closes the dropdown %s', async (title, text) => {
  const {page} = await browser.open('tabs');
  expect(await page.getByText(text).isVisible()).toBe(false);
  await page.locator('summary', {hasText: title}).press('Enter');
  await shown(page, text);
  await page.keyboard.press('Space');
  await page.getByText(text).waitFor({state: 'hidden'});
});

test('a title with a link both opens its admonition and leads to the target', async () => {
  const {page} = await browser.open('book');
  await page.getByLabel('Solution to Exercise 1').click();
  await shown(page, /^Six hours/);
  await page.getByRole('link', {name: 'Exercise 1'}).click();
  expect(new URL(page.url()).hash).toBe('#wait');
});

describe('previews', () => {
  test.each([
    ['Term', /^neap\s+The weakest tide of the month\.$/],
    ['Figure', /^Fig\. \d The shore at noon\.$/],
    ['Equation', /cos.*\(\d\)$/s],
    ['Section', /^Tides\s+The sea rises twice a day\.$/],
    ['Footnote', /^The moon does most of the pulling\.$/],
  ])('%s, under the pointer', async (kind, text) => {
    const {page, errors} = await browser.open('links');
    await page.locator('.markdown li', {hasText: kind}).locator('a').hover();
    expect((await page.getByRole('tooltip').innerText()).trim()).toMatch(text);
    await page.mouse.move(0, 0);
    await page.getByRole('tooltip').waitFor({state: 'detached'});
    expect(errors).toEqual([]);
  });

  test('stay inside a narrow window once their image has loaded', async () => {
    const {page} = await browser.open('links', {viewport: {width: 400, height: 700}});
    await page.getByRole('link', {name: /^Fig/}).hover();
    await page
      .getByRole('tooltip')
      .locator('img')
      .evaluate((image) => image.decode());
    await page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
    const {x, width} = await page.getByRole('tooltip').boundingBox();
    expect(x + width).toBeLessThan(400);
  });

  test('are fetched at focus, describe the link, and close at Escape', async () => {
    const {page, requests} = await browser.open('links');
    const link = page.getByRole('link', {name: 'neap'});
    expect(requests).not.toContain('/base/targets');
    await link.focus();
    await page.getByRole('tooltip').waitFor();
    expect(requests).toContain('/base/targets');
    expect(await link.getAttribute('aria-describedby')).toBe('myst-preview');
    expect(await violations(page, '#myst-preview')).toEqual([]);
    await page.keyboard.press('Escape');
    expect(await page.getByRole('tooltip').count()).toBe(0);
  });
});

describe('a link opens what hides its target', () => {
  test.each([
    ['links', 'the buried note', 'Buried words.'],
    ['links', 'the folded note', 'Folded words.'],
    ['targets', 'Go to the note', 'Buried words.'],
  ])('from %s by "%s"', async (route, name, text) => {
    const {page} = await browser.open(route);
    await page.getByRole('link', {name}).click();
    await shown(page.locator('article'), text);
    expect(await inView(page.locator('article'), text)).toBe(true);
  });

  test('when the page loads', async () => {
    const {page} = await browser.open('targets#buried');
    await shown(page, 'Buried words.');
    expect(await inView(page, 'Buried words.')).toBe(true);
  });
});

test('an anywidget runs with its model', async () => {
  const {page, errors} = await browser.open('anywidget');
  await page.getByRole('button', {name: 'Count 3'}).click();
  expect(await page.locator('.myst-anywidget button').innerText()).toBe('Count 4');
  expect(errors).toEqual([]);
});

describe('described objects', () => {
  test('have one parameter to a line only where the signature does not fit', async () => {
    const {page} = await browser.open('objects', {viewport: {width: 1600, height: 800}});
    const lines = () =>
      page
        .locator('[id="shop.Cart"] :is(.myst-signature-name, var)')
        .evaluateAll((all) => new Set(all.map((one) => Math.round(one.offsetTop / 8))).size);
    expect(await lines()).toBe(1);
    await page.setViewportSize({width: 360, height: 700});
    expect(await lines()).toBe(3);
  });

  test('are in the table of contents, below their section and class', () => {
    const $ = site.page('objects');
    const items = $('.theme-doc-toc-desktop a')
      .toArray()
      .map((link) => `${$(link).parents('li').length} ${$(link).text()} ${link.attribs.href}`);
    expect(items.slice(0, 4)).toEqual([
      '1 Carts #carts',
      '2 Cart #shop.Cart',
      '3 Cart.add() #shop.Cart.add',
      '1 Index #index',
    ]);
  });

  test('are in objects.inv', () => {
    const {entries} = parseInventory(fs.readFileSync(path.join(site.dir, 'build/objects.inv')));
    expect(entries).toContainEqual(
      expect.objectContaining({
        name: 'shop.Cart.add',
        type: 'method',
        location: 'objects#shop.Cart.add',
      }),
    );
  });

  test('show their source when asked, and not before', async () => {
    const {page, requests, errors} = await browser.open('objects');
    const link = page.locator('[id="shop.Cart.add"]').getByRole('link', {name: 'Source'});
    expect(requests.filter((url) => url.endsWith('.txt'))).toEqual([]);
    await link.click();
    expect(await page.locator('dt pre').innerText()).toMatch(/^\s*def add[^]*to the cart"\s*$/);
    await link.click();
    expect(await page.locator('dt pre').count()).toBe(0);
    expect(errors).toEqual([]);
  });

  test('have a preview without their members', async () => {
    const {page} = await browser.open('objects');
    await page.getByRole('link', {name: 'shop.Cart', exact: true}).first().hover();
    const text = await page.getByRole('tooltip').innerText();
    expect(text).toMatch(/^class shop\.Cart\([^]*Holds goods/);
    expect(text).not.toMatch(/Puts one thing in|Source/);
  });
});

describe('grids and cards', () => {
  test.each([
    [400, [1, 1, 1, 1]],
    [600, [2, 1, 1]],
    [1300, [3, 1]],
  ])('at %i pixels the rows have %j items', async (width, rows) => {
    const {page} = await browser.open('design', {viewport: {width, height: 700}});
    const tops = await page
      .locator('.sd-col')
      .evaluateAll((all) => all.map((one) => one.offsetTop));
    expect([...new Set(tops)].map((top) => tops.filter((one) => one === top).length)).toEqual(rows);
  });

  test.each([
    ['Linked', '/base/targets'],
    ['another', '/base/tabs'],
  ])('a click on "%s" in a card leads to %s', async (text, route) => {
    const {page} = await browser.open('design');
    await page.getByText(text).click({force: true});
    await page.waitForURL((url) => url.pathname !== '/base/design');
    expect(new URL(page.url()).pathname).toBe(route);
  });
});

describe('every word can be read', () => {
  const hidden = [
    'First brew.',
    'Fourth snake.',
    'Dropdown words.',
    'Toggled words.',
    'Hinted words.',
  ];

  test('without JavaScript', async () => {
    const {page} = await browser.open('tabs', {javaScriptEnabled: false});
    for (const summary of await page.locator('.markdown summary').all()) await summary.click();
    const text = await page.locator('article').innerText();
    expect(hidden.filter((words) => !text.includes(words))).toEqual([]);
  });

  test('at the deepest level that is allowed', () => {
    expect(site.page('deep')('.markdown p').text()).toBe('Deepest words.');
  });

  test('in print, each tab under its label', async () => {
    const {page} = await browser.open('tabs');
    await page.emulateMedia({media: 'print'});
    const text = await page.locator('article').innerText();
    expect(hidden.filter((words) => !text.includes(words))).toEqual([]);
    const label = await page
      .getByText('Second brew.')
      .evaluate(({parentElement}) => getComputedStyle(parentElement, '::before').content);
    expect(label).toBe('"Apple"');
  });
});
