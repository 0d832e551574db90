import {query} from '../../support/query.js';
import {render} from '../../support/render.js';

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

const png = {'image/png': 'AAAA'};

test.each([
  [{width: 200, scale: '50%'}, 'width: 100px', undefined],
  [{height: '2em', align: 'center', classes: 'a'}, 'height: 2em', 'a myst-image align-center'],
  [{scale: 50}, 'zoom: 0.5', undefined],
])('the image options %j', (image, style, className) => {
  const page = notebook([display(png)], {cell: {image}});
  expect(page.attributes('img', 'style')).toEqual([style]);
  expect(page.attributes('img', 'class')).toEqual([className]);
});

test.each([
  [undefined, ['s', 'x']],
  ['gfm', ['s']],
  ['commonmark', []],
])('Markdown in the format %s', (format, marked) => {
  const outputs = [display({'text/markdown': '| s |\n|-|\n\n{sub}`x`'})];
  expect(notebook(outputs, {cell: {markdown_format: format}}).texts('th, sub')).toEqual(marked);
});

test('text and errors can be highlighted as a language', () => {
  const outputs = [stream('stdout', '\x1b[31m{}'), {output_type: 'error', traceback: ['Oops']}];
  const page = notebook(outputs, {
    conf: 'nb_render_error_lexer = "pytb"',
    cell: {text_lexer: 'json'},
  });
  expect(page.code.slice(1).map(({lang, value}) => [lang, value])).toEqual([
    ['json', '{}'],
    ['pytb', 'Oops'],
  ]);
});

test("a cell's options may have another key, and label a folded part both ways", () => {
  const metadata = {
    tags: ['hide-input'],
    own: {code_prompt_show: 'See', code_prompt_hide: 'Hide {type}'},
  };
  const cells = [{cell_type: 'code', source: 'go()', metadata}];
  const {tree} = render(JSON.stringify({cells}), {file: 'index.ipynb', nbCellMetadataKey: 'own'});
  expect(tree.children[0].children[0].children.slice(0, 2)).toMatchObject([
    {name: 'title', children: [{value: 'See'}]},
    {name: 'openTitle', children: [{value: 'Hide source'}]},
  ]);
});

test.each([
  [
    {'text/html': '<audio controls><source src="data:audio/wav;base64,AAAA"></audio>'},
    'audio source',
    'wav',
  ],
  [{'text/html': '<video src="data:video/mp4;base64,AA\nAA"></video>'}, 'video', 'mp4'],
  [{'video/webm': 'AAAA', 'text/plain': 'Film'}, 'video[controls]', 'webm'],
])('the sound or film in %j becomes a file', (data, selector, suffix) => {
  expect(notebook([display(data)], {}).attributes(selector, 'src')).toEqual([
    expect.stringMatching(new RegExp(`^images/output-[\\w-]+\\.${suffix}$`)),
  ]);
});

test('a fault in an output is reported at its cell', () => {
  const cells = [{cell_type: 'code', source: 'go()', outputs: [display({'x/unknown': ''})]}];
  const {warnings} = render(JSON.stringify({cells}, null, 1), {file: 'index.ipynb'});
  expect(warnings).toEqual(['index.ipynb:5 notebook']);
});
