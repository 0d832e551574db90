import path from 'node:path';
import {browse, violations} from '../../support/browser.js';
import * as charts from '../../support/charts.js';
import {code, display, glued, markdown, notebook, png} from '../../support/notebook.js';
import {makeSite, warningsIn} from '../../support/site.js';

const colours = [0, 1, 2, 3, 4, 5, 6, 7].map((n) => `\x1b[3${n}mcolour`).join(' ');
const html = (text, more) => display({'text/html': text, ...more});
const page = (title, outputs, metadata) =>
  notebook([markdown(`# ${title}`), code(outputs)], metadata);

const plain = [
  {output_type: 'stream', name: 'stdout', text: 'a  {b} <i> \n    c'},
  {output_type: 'error', traceback: [colours]},
  display({'image/png': png, 'text/plain': 'Plot'}),
  html(`<img alt="Inner" src="data:image/png;base64,${png}">`),
];

const scripts = [
  html('<script src="/base/chart.js"></script>'),
  html('<p id="chart"></p><script>const word = "drawn"; draw(word)</script>'),
  html(
    '<p id="late"></p><script>addEventListener("load", () => late.append(projectWord))</script>',
  ),
  html('<p id="written"><script>document.write("<b>here</b>")</script></p>', {'image/png': png}),
  display({'application/javascript': 'element.id = "own"; element.append("box")'}),
];

const required = [
  html(
    '<script>if (typeof require !== "undefined") require.config({paths: {lib: "/base/lib"}})</script>',
  ),
  html('<p id="loaded"></p><script>require(["lib"], (lib) => loaded.append(lib))</script>'),
];

const {widgetModel, widgetView} = charts;
const widgets = charts.savedWidgets({
  slider: widgetModel('IntSlider', {value: 7, description: 'Height'}),
  number: widgetModel('IntText', {value: 7}),
  button: widgetModel('Button', {icon: 'check', description: 'Go'}),
  box: widgetModel('VBox', {children: ['IPY_MODEL_slider', 'IPY_MODEL_button']}),
  link: widgetModel('Link', {
    source: ['IPY_MODEL_slider', 'value'],
    target: ['IPY_MODEL_number', 'value'],
  }),
  own: widgetModel('Own', {_view_module: 'own-widget', _view_name: 'OwnView'}, 'own-widget'),
});

/** For each page, what is there once it has been drawn, and how many of it. */
const drawn = {
  scripts: [
    '#chart:text-is("drawn"), #late:text-is("project"), #written > b, #own:text-is("box")',
    4,
  ],
  required: ['#loaded:text-is("module")', 1],
  plotly: ['.js-plotly-plot .bars .point', 4],
  vega: ['.vega-embed .mark-rect path', 2],
  bokeh: ['.bk-Slider .noUi-handle', 1],
  widgets: ['.widget-readout:text-is("7"), .widget-text input, .own:text-is("Own widget")', 3],
  pasted: ['.js-plotly-plot .bars .point, .vega-embed .mark-rect path', 4],
};
const names = Object.keys(drawn);

let browser;
let log;

beforeAll(async () => {
  const site = makeSite({
    preset: {docs: {routeBasePath: '/', include: ['*.{md,ipynb,py}']}},
    myst: {
      htmlJsFiles: ['project.js'],
      htmlCssFiles: ['css/project.css'],
      nbCustomFormats: {'.py': 'py:percent'},
    },
    files: {
      'docs/index.md': '# Start\n\nNo MyST.',
      'docs/run.ipynb': notebook([markdown('# run\n\nText <center>centred</center>'), code(plain)]),
      'docs/scripts.ipynb': page('scripts', scripts),
      'docs/required.ipynb': page('required', required),
      'docs/plotly.ipynb': page('plotly', [
        charts.plotlyLoader,
        charts.plotlyHtml,
        display({...charts.plotlyJson.data, 'image/png': png}),
        glued('bars', charts.plotlyJson.data),
      ]),
      'docs/vega.ipynb': notebook([
        markdown('# vega'),
        code([charts.altairHtml], {label: 'altair'}),
      ]),
      'docs/bokeh.ipynb': page('bokeh', charts.bokeh(charts.bokehVersion)),
      'docs/old.ipynb': page('old', charts.bokeh('3.0.0')),
      'docs/widgets.ipynb': page(
        'widgets',
        ['box', 'number', 'own'].map((id) => widgetView(id)),
        widgets,
      ),
      'docs/pasted.py':
        '# %% [markdown]\n# # pasted\n#\n# {glue}`plotly.ipynb::bars`\n#\n# ```{embed} #altair\n# ```',
      'docs/_static/project.js': `const projectWord = "project"; window.pagesSeen = 0;
        document.addEventListener("DOMContentLoaded", () => pagesSeen++);`,
      'docs/_static/css/project.css': '@import "more.css";',
      'docs/_static/css/more.css': 'h1 { letter-spacing: 3px; background: url(../dot.png) }',
      'docs/_static/dot.png': Buffer.from(png, 'base64'),
      'static/chart.js': `typeof define === "function" && define.amd ? define(() => {})
        : window.draw = (word) => document.getElementById("chart").append(word);`,
      'static/lib.js': 'define.amd && define(() => "module");',
      'node_modules/own-widget/package.json': '{"name": "own-widget", "version": "2.0.0"}',
      'node_modules/own-widget/dist/index.js': `define(["@jupyter-widgets/base"], (base) => ({
        OwnModel: class extends base.DOMWidgetModel {},
        OwnView: class extends base.DOMWidgetView {
          render() { this.el.classList.add("own"); this.el.append("Own widget"); }
        },
      }));`,
    },
  });
  log = await site.build();
  browser = await browse(path.join(site.dir, 'build'), '/base/');
}, 300_000);

afterEach(() => browser?.closePages());
afterAll(() => browser?.close());

async function expectDrawn(tab, name) {
  const [selector, count] = drawn[name];
  await tab
    .locator(selector)
    .nth(count - 1)
    .waitFor({timeout: 30_000});
  await tab.waitForFunction(() => !document.querySelector('.myst-drawing:not([data-state=drawn])'));
  expect([name, await tab.locator(selector).count()]).toEqual([name, count]);
}

/** The manager of widgets warns of a schema of its own. */
const ours = (errors) => errors.filter((error) => !error.startsWith('strict mode:'));

async function goTo(tab, title) {
  await tab.click(`.menu__link:text-is("${title}"), .menu__link:has(> :text-is("${title}"))`);
  await tab.waitForSelector(`h1:text-is("${title}")`);
}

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

test.each(names)(
  '%s is drawn when the page is loaded, from files of the site alone',
  async (name) => {
    const {page, errors, requests} = await browser.open(name);
    await expectDrawn(page, name);
    expect([ours(errors), requests.filter((url) => /^https?:/.test(url))]).toEqual([[], []]);
  },
  60_000,
);

test('all are drawn, and readable in the dark theme, when reached by links and on coming back', async () => {
  const {page, errors, requests} = await browser.open('run?docusaurus-theme=dark');
  const libraries = () =>
    requests.filter((url) => /(plotly|vega|bokeh)\.min|require\.js|embed-amd/.test(url));
  expect(libraries()).toEqual([]);
  // RequireJS comes first, since it must not disturb the libraries of later pages.
  for (const name of ['required', 'plotly', ...names, 'scripts']) {
    await goTo(page, name);
    await expectDrawn(page, name);
    const faults = await violations(page, '.myst-cell-output');
    expect(faults.filter((fault) => fault.startsWith('color-contrast'))).toEqual([]);
  }
  expect([ours(errors), libraries().length]).toEqual([[], 5]);
}, 180_000);

test('linked widgets move together, and have their icons', async () => {
  const {page} = await browser.open('widgets');
  await page.fill('.widget-text input', '12');
  await page.keyboard.press('Enter');
  await page.waitForSelector('.widget-readout:text-is("12")');
  const fonts = await page.evaluate(() =>
    document.fonts.load('900 1em "Font Awesome 5 Free"').then((all) => all.length),
  );
  expect(fonts).toBeGreaterThan(0);
}, 60_000);

test('the installed BokehJS draws a plot whose own version cannot be loaded', async () => {
  const {page, requests} = await browser.open('old');
  await expectDrawn(page, 'bokeh');
  expect(requests).toContain('https://charts.invalid/bokeh-3.0.0.min.js');
}, 60_000);

test('a chart whose library cannot be loaded keeps its text, and says so', async () => {
  const {page} = await browser.open('run');
  await page.route(/vega\.min/, (route) => route.abort());
  await goTo(page, 'vega');
  expect(await page.innerText('[data-state=failed]')).toMatch(
    /^alt\.Chart\(\.\.\.\)\s+This output could not be drawn\.$/,
  );
}, 60_000);

test.each([
  ['plotly', 1, /^(This interactive output needs JavaScript\.\s*){2}$/],
  ['vega', 0, /^alt\.Chart/],
  ['widgets', 0, /^Widget box/],
  ['scripts', 1, /^$/],
])(
  'without JavaScript, %s shows what the notebook stored',
  async (name, pictures, text) => {
    const {page} = await browser.open(name, {javaScriptEnabled: false});
    expect((await page.innerText('.myst-cell-output')).trim()).toMatch(text);
    expect(await page.locator('.myst-cell-output img:visible').count()).toBe(pictures);
  },
  60_000,
);

test("the project's script and style sheet apply to each MyST page, and to no other", async () => {
  const {page, errors, requests} = await browser.open('run');
  const spacing = (value) =>
    page.waitForFunction(
      (one) => getComputedStyle(document.querySelector('h1')).letterSpacing === one,
      value,
    );
  await spacing('3px');
  await page.waitForFunction('window.pagesSeen === 1');
  await goTo(page, 'Start');
  await spacing('normal');
  await goTo(page, 'run');
  await spacing('3px');
  await page.waitForFunction('window.pagesSeen === 2');
  expect(requests).toContainEqual(expect.stringMatching(/\/dot\.png$/));
  expect(errors).toEqual([]);
}, 60_000);
