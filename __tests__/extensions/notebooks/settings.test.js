import {query} from '../../support/query.js';

const stream = (name, text) => ({output_type: 'stream', name, text});
const display = (data) => ({output_type: 'display_data', data, metadata: {}});

function notebook(outputs, {conf = '', page, cell}) {
  const cells = [{cell_type: 'code', source: 'go()', metadata: {mystnb: cell}, outputs}];
  return query(JSON.stringify({nbformat: 4, metadata: {mystnb: page}, cells}), {
    file: 'index.ipynb',
    files: {'conf.py': conf},
  });
}

const apart = ['late', 'a', '7', 'b'];
const merged = ['a\nb', 'late', '7'];

test.each([
  [{}, apart],
  [{conf: 'nb_merge_streams = True'}, merged],
  [{page: {merge_streams: true}}, merged],
  [{cell: {merge_streams: true}}, merged],
  [{conf: 'nb_merge_streams = True', cell: {merge_streams: false}}, apart],
])('streams with %j', (settings, shown) => {
  const outputs = [
    stream('stderr', 'late\n'),
    stream('stdout', 'a\n'),
    display({'text/plain': '7'}),
    stream('stdout', 'b\n'),
  ];
  expect(notebook(outputs, settings).exactTexts('samp')).toEqual(shown);
});

test.each([
  ['("html", "text/plain", 0)', ['plain']],
  ['("*", "text/html", None)', ['plain']],
  ['("latex", "text/plain", 0)', []],
])('the priority %s', (override, shown) => {
  const outputs = [display({'text/plain': 'plain', 'text/html': '<b>rich</b>'})];
  const page = notebook(outputs, {conf: `nb_mime_priority_overrides = [${override}]`});
  expect(page.texts('samp')).toEqual(shown);
  expect(page.warnings).toEqual([]);
});

test('options of cells can be set for the project', () => {
  const conf = 'nb_scroll_outputs = True\nnb_render_figure_options = {"caption": "Result"}';
  const page = notebook([stream('stdout', 'a')], {conf});
  expect(page.components['Cell/Output']).toEqual([{scroll: true}]);
  expect(page.texts('figcaption')).toEqual(['Result']);
});
