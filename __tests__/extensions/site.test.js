import path from 'node:path';
import {browse, violations} from '../support/browser.js';
import {makeSite, warningsIn} from '../support/site.js';

const prose =
  'Bread needs flour, water, salt and time, and most of all it needs a hot oven. '.repeat(3);

const source = `---
myst: {todo_include_todos: true}
---
# Bakery

:::{meta}
:keywords: rye, spelt
:::

Press {kbd}\`Ctrl+C\` or {guilabel}\`&Save\` under {menuselection}\`File --> Open\` to write
{file}\`/home/{user}/loaf\` with {command}\`bake\`, as in {pep}\`8\` and {download}\`a.svg\`.

:::{margin} Aside
${prose}
:::

${prose}

:::{note}
${prose}
:::

:::{code-block} python
:caption: The *loop*
:name: loop
:lineno-start: 10
:emphasize-lines: 2
for loaf in oven:
    turn(loaf)
:::

:::{figure} a.svg
:alt: Half a tray
:scale: 50
A *small* tray.

Its legend.
:::

:::{image} a.svg
:alt: A low tray
:height: 40px
:align: center
:::

:::{list-table} Sizes
:header-rows: 1
:widths: 1 3
:width: 100%
* - Loaf
  - Notes
* - Rye
  - - dense
    - dark
:::

:::{csv-table} Prices
:header: Loaf, Price
:stub-columns: 1
:align: center
Rye, 4
:::

:::{epigraph}
Less is more.

-- A baker
:::

:::{versionadded} 1.2
The fast mode.
:::

:::{deprecated} 2.0
:::

:::{todo}
Buy salt.
:::

:::{topic} Yeast
It is alive.
:::

:::{hlist}
:columns: 3
- one
- two
- three
- four
:::

:::{line-block}
Knead it
  and leave it
:::

:::{parsed-literal}
bake  *loaf*
    --for {term}\`crumb\`
:::

:::{glossary}
crumb
inside
  What the crust holds.

crust
  The outside.
:::

::::{py:class} Oven(heat: int = 220)
Bakes.

:::{py:method} bake(loaf: str, *, steam=False) -> Oven
Bakes one loaf.

:param loaf: Which one.
:param bool steam: For the crust.
:raises ValueError: When it is cold.
:::
::::

:::{raw} html
<script>window.first = 1</script>
<style>.unused {color: red}</style>
<script>window.second = 2</script>
:::

:::{productionlist}
dough: \`flour\` "water"
flour: "rye" | "spelt"
:::
`;

const publicExtensions = `# Kiln

:::{terminal}
:user: ann
kiln fire --peak 1200

Heating.
Done.
:::

:::{digraph} firing
:caption: From clay to pot.
rankdir=LR
clay [URL="index.md", shape=box]
clay -> pot
:::

:::{subfigure} AB
:layout-sm: 1
:subcaptions: below
:gap: 8px

![Wet](a.svg)
![Dry](a.svg)

Two trays.
:::

:::{jsonschema}
{"title": "Settings", "type": "object", "required": ["peak"],
 "properties": {"peak": {"type": "integer", "description": "The highest heat.", "maximum": 1300}}}
:::

:::{config:option} core.peak
:shortdesc: The highest heat
:type: integer
:::

:::{youtube} https://example.org/watch
:::
`;

let log, browser, page, errors;

beforeAll(async () => {
  const site = makeSite({
    files: {
      'docs/index.md': source,
      'docs/kiln.md': publicExtensions,
      'docs/a.svg':
        '<svg xmlns="http://www.w3.org/2000/svg" width="400" height="200"><rect width="400" height="200" fill="tan"/></svg>',
    },
  });
  // Minified, because the minifier can make a page differ from what React renders.
  const built = await site.run('build');
  if (built.code !== 0) throw new Error(built.log);
  log = built.log;
  browser = await browse(path.join(site.dir, 'build'), '/base/');
  ({page, errors} = await browser.open(''));
}, 300_000);

afterAll(() => browser?.close());

const box = (selector) => page.locator(selector).first().boundingBox();

test('builds and hydrates without a complaint', () => {
  expect(warningsIn(log)).toEqual([]);
  expect(errors).toEqual([]);
});

test('axe finds no fault in our markup', async () => {
  const found = await violations(page, '.markdown');
  // The colours of links and code are those of Docusaurus's default theme.
  expect(found.filter((line) => !/^color-contrast: (?!.*class="myst-)/.test(line))).toEqual([]);
}, 60_000);

test('code with markup in it does not become a code block', async () => {
  expect(await page.locator('.theme-code-block').count()).toBe(1);
  expect(await page.locator('p > code').first().textContent()).toBe('/home/user/loaf');
  expect(await page.locator('pre.myst-parsed-literal').textContent()).toBe(
    'bake  loaf\n    --for crumb',
  );
});

test('images keep their shape at the size that was asked for', async () => {
  await page.locator('[alt="A low tray"]').scrollIntoViewIfNeeded();
  await page.waitForFunction(() => [...document.images].every((image) => image.complete));
  expect(await box('[alt="Half a tray"]')).toMatchObject({width: 200, height: 100});
  expect(await box('[alt="A low tray"]')).toMatchObject({width: 80, height: 40});
});

test('columns have their relative widths', async () => {
  const [first, second] = [await box('th:text("Loaf")'), await box('th:text("Notes")')];
  expect(second.width / first.width).toBeCloseTo(3, 1);
});

test('a box beside a margin note does not run under it', async () => {
  const [note, margin] = [await box('.theme-admonition'), await box('.myst-margin')];
  expect(note.y).toBeLessThan(margin.y + margin.height);
  expect(note.x + note.width).toBeLessThan(margin.x);
});

test('raw scripts run', async () => {
  expect(await page.evaluate(() => [window.first, window.second])).toEqual([1, 2]);
});

test('meta reaches the head', async () => {
  expect(await page.locator('head meta[name=keywords]').getAttribute('content')).toBe('rye, spelt');
});

describe('public extensions', () => {
  let kiln;
  const boxes = async (selector) =>
    Promise.all((await kiln.page.locator(selector).all()).map((one) => one.boundingBox()));

  beforeAll(async () => {
    kiln = await browser.open('kiln');
  }, 60_000);

  test('hydrate, and axe finds no fault', async () => {
    const found = await violations(kiln.page, '.markdown');
    expect(found.filter((line) => !/^color-contrast: (?!.*class="myst-)/.test(line))).toEqual([]);
    expect(kiln.errors).toEqual([]);
  }, 60_000);

  test('a command stands beside its prompt', async () => {
    const [prompt, command] = await boxes('.myst-terminal-input :is(samp, pre)');
    expect(command.x).toBeCloseTo(prompt.x + prompt.width, 0);
    expect(command.y).toBeCloseTo(prompt.y, 0);
    expect(command.height).toBeCloseTo(prompt.height, 0);
  });

  test("a graph's link lies over its node", async () => {
    const [image, link] = await boxes('.myst-graph > *');
    expect(link.x).toBeGreaterThan(image.x);
    expect(link.x + link.width).toBeLessThan(image.x + image.width / 2);
    expect(link.height).toBeCloseTo(48, 0);
  });

  test('subfigures take their narrow layout on a phone', async () => {
    const rows = async () =>
      new Set((await boxes('.myst-subfigure-grid > div')).map(({y}) => y)).size;
    expect(await rows()).toBe(1);
    await kiln.page.setViewportSize({width: 360, height: 700});
    expect(await rows()).toBe(2);
    expect(await kiln.page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});
