import {savedWidgets, widgetModel, widgetView} from '../../support/charts.js';
import {code, notebook} from '../../support/notebook.js';
import {query} from '../../support/query.js';
import {render} from '../../support/render.js';

const source = (models, ...ids) => notebook([code(ids.map((id) => widgetView(id)))], models);
const file = 'index.ipynb';
const slider = widgetModel('IntSlider');
const box = widgetModel('VBox', {children: ['IPY_MODEL_part']});

test.each([
  ['saved by Jupyter', savedWidgets({box, part: slider}), 1],
  [
    'saved by Colab',
    {widgets: {'application/vnd.jupyter.widget-state+json': {box, part: slider}}},
    1,
  ],
  ['not saved', {}, 0],
  ['saved in part', savedWidgets({box}), 0],
])('a widget whose state was %s', (_, models, count) => {
  const page = query(source(models, 'box'), {file});
  expect(page.components['Cell/Widget'] ?? []).toHaveLength(count);
  expect([page.texts('samp'), page.warnings]).toEqual([['Widget box'], []]);
});

const withPackage = (name) =>
  source(savedWidgets({box, part: widgetModel('Map', {}, name), slider}), 'box', 'box', 'slider');

test.each([
  ['own-map', 'a Jupyter widget needs a package that is not installed; run "npm install own-map"'],
  ['../../x', 'a Jupyter widget needs "../../x", which is not the name of a package'],
])('a widget from "%s" warns once, and leaves the others working', (name, message) => {
  expect(render(withPackage(name), {file})).toMatchObject({
    warnings: ['index.ipynb:1 package_missing'],
    messages: [message],
  });
  expect(query(withPackage(name), {file}).components['Cell/Widget']).toMatchObject([
    {model: 'slider', modules: []},
  ]);
});

test('the scripts come from a server only when the project names one', () => {
  const nbIpywidgetsJs = {
    'https://w.invalid/require.min.js': {},
    'https://w.invalid/embed-amd.js': {'data-jupyter-widgets-cdn': 'https://w.invalid/npm/'},
  };
  const page = query(withPackage('own-map'), {file, nbIpywidgetsJs});
  expect(page.components['Cell/Widget'][0]).toMatchObject({
    requireJs: 'https://w.invalid/require.min.js',
    libraries: ['https://w.invalid/embed-amd.js'],
    moduleUrls: ['https://w.invalid/npm/own-map@2.0.0/dist/index.js'],
  });
  expect(page.warnings).toEqual([]);
});
