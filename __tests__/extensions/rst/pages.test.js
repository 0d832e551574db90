import fc from 'fast-check';
import {rstFrontMatter} from '../../../src/extensions/rst/fields.js';
import {createRstParser} from '../../../src/extensions/rst/parser.js';
import {runs} from '../../support/fuzz.js';
import {render} from '../../support/render.js';
import {bare, cases, renderRst} from './support.js';

const blocks = (value, warn = () => {}) =>
  createRstParser(warn).blocks({value, file: 'a.rst', line: 1});

describe('directives', () => {
  test.each([
    ['.. a::', {name: 'a', argument: '', options: [], body: ''}],
    ['.. py:b :: x\n   y\n\n   z', {name: 'py:b', argument: 'x\ny', body: '\nz', bodyOffset: 2}],
    [
      '.. a:: x\n   :b: c\n      d\n   :e:\n\n     f\n   g',
      {
        argument: 'x',
        options: [
          {name: 'b', value: 'c\nd', offset: 1},
          {name: 'e', value: '', offset: 3},
        ],
        body: '\n  f\ng',
      },
    ],
    ['.. a::\n\n   :b: c', {options: [], body: '\n:b: c'}],
    ['.. a::\n   :b: c\n   d', {body: 'd', faults: [{type: 'directive_option', offset: 2}]}],
  ])('%j', (source, node) => {
    expect(blocks(source)).toMatchObject([{type: 'mystDirective', ...node}]);
  });

  cases([
    [
      'a body that starts on the opening line',
      '.. compound:: a\n   b\n\n   - c\n     *d',
      '<div class="myst-compound"><p>a\nb</p><ul><li>c\n*d</li></ul></div>',
      '5 rst',
    ],
    [
      'a body that starts on the next line',
      '.. compound::\n   a\n   *b',
      '<div class="myst-compound"><p>a\n*b</p></div>',
      '3 rst',
    ],
    ['rst-class', '.. rst-class:: big\n\na', '<p class="big">a</p>'],
    ['a footer', '.. footer:: a', '<footer><p>a</p></footer>'],
  ]);

  test('title goes to the head', () => {
    const {tree} = renderRst('.. title:: Home');
    expect(tree.children).toMatchObject([{name: 'Meta', props: {title: 'Home'}}]);
  });
});

describe('front matter', () => {
  test.each([
    [':orphan:\n:tocdepth: 2\n\nA\n=', {orphan: true, tocdepth: '2'}],
    ['.. a\n   comment\n\n.. _label:\n\n:a: b\n   c', {a: 'b\nc'}],
    ['A\n=\n\n:a: b', {}],
    ['.. note:: a\n\n:a: b', {}],
  ])('%j', (source, data) => {
    expect(rstFrontMatter(source)).toEqual(data);
  });

  cases([['is not shown', '.. a comment\n\n:orphan:\n\ntext', '<p>text</p>']]);
});

describe('across texts', () => {
  test('an included file shares adornments, targets and substitutions', () => {
    const files = {'_part.txt': 'B\n-\n\n.. _t: https://a.example/\n.. |s| replace:: S\n\nnone_'};
    expect(renderRst('A\n=\n\n.. include:: _part.txt\n\nC\n~\n\n|s| t_', {files})).toMatchObject({
      html: '<h1>A</h1><h2>B</h2><p>none_</p><h3>C</h3><p>S <a href="https://a.example/">t</a></p>',
      warnings: ['_part.txt:7 xref_missing'],
    });
  });

  test('eval-rst stands below the Markdown heading, and keeps its fields', () => {
    const {html, warnings} = render('# A\n\n```{eval-rst}\n:a: *b\n\nB\n=\n```');
    expect(bare(html)).toBe(
      '<h1>A</h1><dl class="myst-fields"><dt>a</dt><dd><p>*b</p></dd></dl><h2>B</h2>',
    );
    expect(warnings).toEqual(['index.md:4 rst']);
  });
});

describe('any input', () => {
  test('deep nesting is cut off, and its text kept', () => {
    const {html, warnings} = renderRst(`${'- '.repeat(5000)}last`);
    expect(html).toContain('last');
    expect(warnings).toEqual(['index.rst:1 limit']);
  });

  // Targets and substitution definitions are left out, since their words are not for the reader.
  const marks = [
    '\n',
    '\n',
    '\n\n',
    ' ',
    '  ',
    '\t',
    '- ',
    '1. ',
    '| ',
    '::',
    ':',
    '*',
    '**',
    '`',
    '``',
    '_',
    '|',
    '\\',
    '<',
    '>',
    '[',
    ']_',
    '====',
    '== ==',
    '+---+',
    '-- ',
    '>>> ',
    '.. a:: ',
    '\0',
    '語',
  ];

  test('never throws, and keeps every word', () => {
    const pieces = fc.array(fc.constantFrom(...marks, ' word ', ' word '), {
      maxLength: 30,
      size: 'max',
    });
    fc.assert(
      fc.property(pieces, (parts) => {
        let count = 0;
        const source = parts.map((part) => part.replace('word', () => `w${count++}w`)).join('');
        fc.pre(!/(^|\s)__\s/.test(source));
        const tree = JSON.stringify(blocks(source));
        for (let index = 0; index < count; index++) expect(tree).toContain(`w${index}w`);
      }),
      runs(2000),
    );
  });
});

test('the body of an unknown directive may be code, so its syntax gives no warning', () => {
  const body = 'def f():\n     for a in b:\n       yield *a\n     x\n   y';
  const {messages, html} = renderRst(`.. demo::\n\n   ${body}\n\nAn *open mark.\n`);
  expect(messages).toEqual([
    expect.stringContaining('unknown directive "demo"'),
    expect.stringContaining('never closed'),
  ]);
  expect(html).toContain('yield *a');
});
