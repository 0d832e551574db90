import path from 'node:path';
import {browse, violations} from '../../support/browser.js';
import {makeSite, warningsIn} from '../../support/site.js';

const png =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';
const display = (data) => ({output_type: 'display_data', data});
const colours = [0, 1, 2, 3, 4, 5, 6, 7].map((n) => `\x1b[3${n}mcolour`).join(' ');
const outputs = [
  {output_type: 'stream', name: 'stdout', text: 'a  {b} <i> \n    c'},
  {output_type: 'error', traceback: [colours]},
  display({'image/png': png, 'text/plain': 'Plot'}),
  display({'text/html': `<img alt="Inner" src="data:image/png;base64,${png}">`}),
  display({'text/html': '<script src="/base/chart.js"></script>'}),
  display({'text/html': '<p id="chart"></p><script>draw()</script>'}),
];

let browser;
let log;

beforeAll(async () => {
  const cells = [
    {cell_type: 'markdown', source: '# Run\n\nText <center>centred</center>'},
    {cell_type: 'code', source: 'run()', outputs},
  ];
  const site = makeSite({
    preset: {docs: {routeBasePath: '/', include: ['*.{md,ipynb}']}},
    files: {
      'docs/index.md': '# Start\n\n[](run.ipynb)',
      'docs/run.ipynb': JSON.stringify({cells}),
      'static/chart.js': 'var draw = () => document.getElementById("chart").append("drawn");',
    },
  });
  log = await site.build();
  browser = await browse(path.join(site.dir, 'build'), '/base/');
}, 300_000);

afterAll(() => browser?.close());

test.each(['light', 'dark'])(
  'outputs keep their spaces, and can be read in the %s theme',
  async (theme) => {
    const {page, errors} = await browser.open(`run?docusaurus-theme=${theme}`);
    expect(await page.locator('samp').first().innerText()).toBe('a  {b} <i> \n    c');
    expect(await violations(page, '.myst-cell-output')).toEqual([]);
    expect([errors, warningsIn(log)]).toEqual([[], []]);
  },
  60_000,
);

test('the scripts of outputs run once and in order, on loading and after navigation', async () => {
  const {page, errors} = await browser.open('run');
  expect(await page.innerText('#chart')).toBe('drawn');
  const start = await browser.open('');
  await start.page.click('.theme-doc-markdown p a');
  expect(await start.page.innerText('#chart:not(:empty)')).toBe('drawn');
  expect([errors, start.errors]).toEqual([[], []]);
}, 60_000);
