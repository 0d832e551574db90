import fc from 'fast-check';
import {plainText} from '../../../src/base/tree/walk.js';
import {openNotebook} from '../../../src/extensions/notebooks/ipynb/open.js';
import {terminalNodes} from '../../../src/extensions/notebooks/ipynb/terminal.js';
import {directive, read} from '../../support/books.js';
import {runs} from '../../support/fuzz.js';
import {query} from '../../support/query.js';

const png =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';

const markdown = (text, more) => ({cell_type: 'markdown', source: text.split(/(?<=\n)/), ...more});
const code = (outputs, metadata) => ({cell_type: 'code', metadata, outputs, source: ['run()']});
const stream = (text, name = 'stdout') => ({output_type: 'stream', name, text});
const display = (data, metadata) => ({output_type: 'display_data', data, metadata});
const json = (cells, metadata = {language_info: {name: 'python'}}) =>
  JSON.stringify({cells, metadata}, null, 1);
const open = (content, options) => read(content, {file: 'index.ipynb', ...options});
const notebook = (cells, options) => open(json(cells), options);
const outputOf = (...outputs) =>
  notebook([code(outputs)])
    .$('.myst-cell-output')
    .html();

describe('Markdown cells', () => {
  test('share labels, footnotes and gates', () => {
    const page = notebook([
      markdown(`# Run\n\n[site][s][^n]\n\n${directive('{exercise-start}')}`),
      code([]),
      markdown(`${directive('{exercise-end}')}[s]: https://example.org\n\n[^n]: Note`),
    ]);
    expect(page.links('body > p > a')).toEqual(['site -> https://example.org']);
    expect(page.texts('li')).toEqual(['Note ↩']);
    expect(page.texts('.myst-exercise code.language-python')).toEqual(['run()']);
    expect(page.warnings).toEqual([]);
  });

  test('have their warnings on the line of the file', () => {
    const tricky = code([stream(['"source": [\\"{\n', '\\'])], {source: ['x']});
    const text = json([tricky, markdown('One\n\n{nothing}`two`')]);
    const line = text.split('\n').findIndex((one) => one.includes('{nothing}')) + 1;
    expect(open(text).warnings).toEqual([`index.ipynb:${line} role_unknown`]);
  });

  test.each([
    '![A](attachment:a%20b.png)',
    '<img src="attachment:a b.png" alt="A">',
    directive('{image} attachment:a%20b.png', ':alt: A'),
  ])('show the attachment in %j', (text) => {
    const page = notebook([markdown(text, {attachments: {'a b.png': {'image/png': png}}})]);
    expect(page.$('img').attr()).toMatchObject({
      alt: 'A',
      src: expect.stringMatching(/^images\/.*\.png$/),
    });
    expect(page.warnings).toEqual([]);
  });

  test('report a missing attachment', () => {
    expect(notebook([markdown('![A](attachment:a.png)')]).messages).toEqual([
      'the cell has no attached image "a.png"',
    ]);
  });
});

describe('outputs', () => {
  const pre = (html) => new RegExp(`^<pre[^>]*><samp>${html}</samp></pre>$`);

  test.each([
    ['streams in pieces', [stream(['a <b>\n', '  c']), stream('d\n')], pre('a &lt;b&gt;\n  cd')],
    [
      'colours',
      [stream('\x1b[1;31mred\x1b[0m')],
      pre('<span class="ansi-red-fg ansi-bold">red</span>'),
    ],
    ['fixed colours', [stream('\x1b[38;5;200ma')], /color: rgb\(255, 0, 215\)/],
    ['a progress bar', [stream('1%\r'), stream('50%\r100%\x1b[K\r\nax\bb')], pre('100%\nab')],
    [
      'an error',
      [{output_type: 'error', traceback: ['Trace', 'KeyError']}],
      pre('Trace\nKeyError'),
    ],
    ['an error with no trace', [{output_type: 'error', ename: 'E', evalue: 'why'}], pre('E: why')],
    [
      'HTML, closed',
      [display({'text/plain': 'no', 'text/html': ['</div><b>', 'x']})],
      /^<div><b>x<\/b><\/div>$/,
    ],
    ['Markdown', [display({'text/markdown': '*a*', 'text/plain': 'no'})], /^<p><em>a<\/em><\/p>$/],
    [
      'a formula',
      [display({'text/latex': '$\\sqrt x$'})],
      /katex-display.*>\\sqrt x<\/annotation>/s,
    ],
    ['prose with a formula', [display({'text/latex': 'Let $x$ be'})], /^<p>Let <span.* be<\/p>$/s],
    ['JSON', [display({'application/json': {a: 1}})], /language-json">\{\n {2}"a": 1/],
    [
      'an image at its size',
      [display({'image/png': png, 'text/plain': 'Plot'}, {'image/png': {width: 30}})],
      /^<img src="images\/[^"]+\.png" alt="Plot" style="width: 30px"/,
    ],
    ['a drawing', [display({'image/svg+xml': ['<svg>', '</svg>']})], /^<img src="[^"]+\.svg"/],
    [
      'a script, with its image for readers without JavaScript',
      [display({'text/html': '<script>go()</script>', 'image/png': png})],
      /^<div><script>go\(\)<\/script><\/div><noscript><img /,
    ],
    [
      'a widget by its text',
      [display({'application/vnd.jupyter.widget-view+json': {}, 'text/plain': 'Slider'})],
      pre('Slider'),
    ],
  ])('show %s', (_, outputs, pattern) => {
    expect(outputOf(...outputs)).toMatch(pattern);
  });

  test('keep their quotes and URLs as they are', () => {
    const page = notebook([code([stream('"a" -- https://example.org CPU')])], {
      smartquotes: true,
      abbreviations: {CPU: 'Unit'},
    });
    expect(page.$('samp').html()).toBe('"a" -- https://example.org CPU');
  });

  test('whose HTML is too deep to read are shown as text', () => {
    const page = notebook([code([display({'text/html': `${'<i>'.repeat(20_000)}deep`})])]);
    expect(page.texts('samp')[0]).toMatch(/<i>deep$/);
    expect(page.warnings).toEqual([expect.stringMatching(/ limit$/)]);
  });

  test('that glue keeps are passed over', () => {
    const page = notebook([code([display({'application/papermill.record/text/plain': '1'})])]);
    expect([page.texts('pre'), page.warnings]).toEqual([['run()'], []]);
  });

  test('of an unknown type are reported', () => {
    expect(notebook([code([display({'application/x-chart': {}})])]).messages).toEqual([
      'an output of the type "application/x-chart" cannot be shown',
    ]);
  });

  test.each([
    [{}, {}, ['run()', 'out', 'err'], []],
    [{tags: ['remove-input']}, {}, ['out', 'err'], []],
    [{tags: ['remove_output']}, {}, ['run()'], []],
    [{tags: ['remove-stdout']}, {}, ['run()', 'err'], []],
    [{tags: ['remove-stderr']}, {}, ['run()', 'out'], []],
    [{tags: ['remove-cell']}, {}, [], []],
    [{tags: ['hide-output']}, {}, ['run()', 'out', 'err'], ['out', 'err']],
    [{tags: ['hide-input']}, {}, ['run()', 'out', 'err'], ['run()']],
    [{}, {nbOutputStderr: 'remove'}, ['run()', 'out'], []],
    [
      {mystnb: {remove_code_source: false}},
      {nbRemoveCodeSource: true},
      ['run()', 'out', 'err'],
      [],
    ],
  ])('follow the metadata %j and the options %j', (metadata, options, shown, folded) => {
    const page = notebook([code([stream('out'), stream('err', 'stderr')], metadata)], options);
    expect([page.texts('pre'), page.texts('details pre')]).toEqual([shown, folded]);
  });
});

describe('front matter', () => {
  const frontMatter = (...parts) =>
    openNotebook({value: json(...parts), file: 'a', line: 1}, () => {}).frontMatter;

  test('is the YAML of the first cell, over the metadata that means something', () => {
    const cells = [markdown('---\ntitle: Own\nslug: /a\n---\nText')];
    expect(frontMatter(cells, {title: 'No', orphan: true, widgets: {}})).toEqual({
      title: 'Own',
      slug: '/a',
      orphan: true,
    });
    expect(notebook(cells).texts('p, hr, h2')).toEqual(['Text']);
  });

  test('is not prose between rules', () => {
    expect(frontMatter([markdown('---\nSome words\n\n---')], {})).toEqual({});
  });
});

describe('the file', () => {
  const text = json([markdown('# Größe\r\n\r\nText')]);

  test.each([
    ['a byte-order mark and CRLF', `\uFEFF${text.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['no line breaks', JSON.stringify(JSON.parse(text))],
  ])('may have %s', (_, content) => {
    const page = open(content);
    expect([page.texts('h1, p'), page.warnings]).toEqual([['Größe', 'Text'], []]);
  });

  test("Python's NaN and Infinity cost nothing", () => {
    const page = open(
      json([markdown('NaN')], {a: 1, b: 2})
        .replace(': 1', ': NaN')
        .replace(': 2', ': -Infinity'),
    );
    expect([page.$('p').text(), page.warnings]).toEqual(['NaN', []]);
  });

  test.each([
    ['{\n"cells": [],\n}', 3, /^the notebook is not valid JSON/],
    ['{\n<<<<<<< HEAD\n}', 2, /merge conflict$/],
    ['', 1, /^the notebook is not valid JSON/],
    ['[]', 1, /no list of "cells"$/],
    ['{"worksheets": []}', 1, /older than format 4/],
    ['{"cells": [\n{"source": "a"}]}', 2, /^cell 1 has no known "cell_type"/],
  ])('%j is reported', (content, line, message) => {
    const page = open(content);
    expect(page.warnings).toEqual([`index.ipynb:${line} notebook`]);
    expect(page.messages[0]).toMatch(message);
  });
});

describe('properties', () => {
  test('no value in any field costs the other cells', () => {
    const any = fc.jsonValue({maxDepth: 2});
    const types = ['text/plain', 'text/html', 'text/latex', 'image/png', 'application/json'];
    const bundle = fc.oneof(any, fc.dictionary(fc.constantFrom(...types), any));
    const type = fc.constantFrom('stream', 'error', 'display_data', 1);
    const output = fc.record({
      output_type: type,
      data: bundle,
      metadata: bundle,
      text: any,
      traceback: any,
    });
    const cell = fc.record({
      cell_type: fc.constantFrom('code', 'markdown', 'raw'),
      source: any,
      outputs: fc.oneof(any, fc.array(output, {maxLength: 3})),
      attachments: any,
      metadata: fc.oneof(any, fc.record({tags: any, mystnb: any, caption: any, label: any})),
    });
    const survives = (cells) => {
      expect(
        notebook([...cells, code([stream('Last')])])
          .texts('samp')
          .at(-1),
      ).toBe('Last');
    };
    fc.assert(fc.property(fc.array(cell, {maxLength: 6}), survives), runs(60));
  });

  test('words survive any escape sequence, and no control character does', () => {
    const escapes = [
      '\x1b[0m',
      '\x1b[31;4m',
      '\x1b[48;2;1;2;3m',
      '\x1b[38;5;999m',
      '\x1b[2K',
      '\x1b[?25l',
      '\x1b]8;;x\x07',
      '\x1b',
      '\0',
    ];
    const parts = fc.array(
      fc.tuple(fc.constantFrom(...escapes), fc.stringMatching(/^[a-z]{1,5}$/)),
    );
    const survive = (list) => {
      expect(plainText(terminalNodes(list.flat().join('')))).toBe(
        list.map(([, word]) => word).join(''),
      );
    };
    fc.assert(fc.property(parts, survive), runs());
  });
});

test('a download of a text notebook by its .ipynb name gives the text', () => {
  const page = query('{nb-download}`tides.ipynb` {nb-download}`gone.ipynb`', {
    files: {'tides.md': '# Tides\n'},
  });
  expect(page.texts('a.myst-download')).toEqual(['tides.md']);
  expect(page.messages).toEqual([expect.stringContaining('no file "gone.ipynb"')]);
});
