import {bokehScripts} from '../../../src/extensions/charts/bokeh.js';
import {plotlyFigure} from '../../../src/extensions/charts/plotly.js';
import {vegaFigure} from '../../../src/extensions/charts/vega.js';
import * as charts from '../../support/charts.js';
import {code, display, notebook} from '../../support/notebook.js';
import {query} from '../../support/query.js';

const read = (outputs, options) =>
  query(notebook([code(outputs)]), {file: 'index.ipynb', ...options});
const shown = (outputs) => Object.keys(read(outputs).components).slice(1);
const html = (text) => display({'text/html': text});

test("a figure is taken from Plotly's HTML, with its frames", () => {
  expect(plotlyFigure(charts.plotlyHtml.data)).toEqual({
    figure: {...charts.bars, config: {responsive: true}, frames: [{name: 'later'}]},
    height: 300,
  });
});

test("a chart is taken from Altair's HTML, and from each of Vega's media types", () => {
  const {spec} = charts;
  expect(vegaFigure(charts.altairHtml.data, {})).toEqual({
    spec,
    options: {mode: 'vega-lite', renderer: 'svg'},
  });
  expect(vegaFigure({'application/vnd.vegalite.v6.json': spec}, {}).options).toEqual({
    mode: 'vega-lite',
  });
  const type = 'application/vnd.vega.v5+json';
  expect(vegaFigure({[type]: spec}, {[type]: {embed_options: {actions: false}}}).options).toEqual({
    mode: 'vega',
    actions: false,
  });
});

const plotly = charts.plotlyHtml.data['text/html'];

test.each([
  [
    'a loader is dropped when nothing needs it',
    [charts.plotlyLoader, charts.plotlyHtml],
    ['Cell/Plotly'],
  ],
  [
    'a loader stays for a script that uses it',
    [charts.plotlyLoader, html('<script>Plotly.go()</script>')],
    ['Cell/Interactive'],
  ],
  [
    'HTML with more than a chart is kept whole',
    [html(`<h3>Title</h3>${plotly}`)],
    ['Cell/Interactive'],
  ],
  ['HTML with two charts is kept whole', [html(plotly + plotly)], ['Cell/Interactive']],
  [
    'HTML that is cut off is kept as it is',
    [html(plotly.slice(0, plotly.indexOf('"x"')))],
    ['Cell/Interactive'],
  ],
  ["Bokeh's four outputs are one plot", charts.bokeh('3.1.0'), ['Cell/Bokeh']],
  [
    'a notebook that holds BokehJS runs its own scripts',
    charts.bokeh('3.1.0', []),
    ['Html', 'Cell/Interactive'],
  ],
])('%s', (_, outputs, components) => {
  expect(shown(outputs)).toEqual(components);
});

test('BokehJS comes from the URL that the notebook names only when its version is not installed', () => {
  const named = (version) => read(charts.bokeh(version)).components['Cell/Bokeh'][0].named;
  expect(named(charts.bokehVersion)).toBeUndefined();
  expect(named('2.4.3')).toEqual(['https://charts.invalid/bokeh-2.4.3.min.js']);
});

test.each([
  [{name: 'Figure'}, ['bokeh']],
  [{name: 'DataTable'}, ['bokeh', 'bokeh-widgets', 'bokeh-tables']],
  [{output_backend: 'webgl', text: '$$x$$'}, ['bokeh', 'bokeh-gl', 'bokeh-mathjax']],
])('a Bokeh document with %j loads %j', (doc, names) => {
  expect(bokehScripts(JSON.stringify(doc))).toEqual(names.map((name) => `build/js/${name}.min.js`));
});

describe('RequireJS', () => {
  const needs = html('<script>require(["d3"], draw)</script>');
  const asks = html('<script>if (typeof require === "function") require(["d3"], draw)</script>');
  const given = (outputs, options) =>
    read(outputs, options).components['Cell/Interactive'].map(
      ({requireJs}) => requireJs?.file ?? requireJs,
    );

  test('goes to all the outputs of a page where one cannot do without it', () => {
    expect(given([asks])).toEqual([undefined]);
    expect(given([asks, needs])).toEqual(
      Array(2).fill(expect.stringMatching(/requirejs.require\.js$/)),
    );
  });

  test.each(['html_js_files = ["URL"]', 'nbsphinx_requirejs_path = "URL"'])(
    'is the one that %s names',
    (line) => {
      const url = 'https://charts.invalid/require.min.js';
      expect(given([needs], {files: {'conf.py': line.replace('URL', url)}})).toEqual([url]);
    },
  );
});
