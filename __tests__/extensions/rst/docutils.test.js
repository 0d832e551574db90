// The corners of docutils that real pages reach.
import {cases, renderRst} from './support.js';

const url = 'https://a.example/';

cases([
  [
    'the standard lists of characters',
    '|copy| |rarr|\n\n.. include:: <isonum.txt>\n.. |rarr| replace:: to',
    '<p>© to</p>',
  ],
  ['no such list', '|copy|', '<p><code>copy</code></p>', '1 substitution'],
  ['low quotes close markup', '“*a*„ ‘*b*‚', '<p>“<em>a</em>„ ‘<em>b</em>‚</p>'],
  ['an alias that leads nowhere', '`a <b_>`_', '<p>a &lt;b_></p>', '1 xref_missing'],
  ['an empty citation', '.. [a]', '<dl class="citation"><dt>[a]</dt><dd></dd></dl>', '1 rst'],
  [
    'a title that skips a level',
    'A\n=\n\nB\n-\n\nC\n=\n\nD\n~',
    '<h1>A</h1><h2>B</h2><h1>C</h1><h2>D</h2>',
    '10 rst',
  ],
  [
    'markup over several lines of parsed-literal',
    '.. parsed-literal::\n\n   a *b\n     c*',
    '<pre class="myst-parsed-literal" tabindex="0">a <em>b\n  c</em></pre>',
  ],
  [
    'an epigraph of two quotations',
    '.. epigraph::\n\n   a\n\n   -- b\n\n   c',
    '<blockquote class="myst-quote myst-epigraph"><p>a</p><p class="myst-attribution">—b</p></blockquote>' +
      '<blockquote class="myst-quote myst-epigraph"><p>c</p></blockquote>',
  ],
]);

test.each([
  ['.. math::\n   :name: A b\n\n   x', '/index#equation-a-b'],
  ['.. contents:: A b', '/index#a-b'],
  [`.. figure:: ${url}c.png\n   :figname: A b\n\n   Caption`, '/index#a-b'],
])('a name leads to %j', (source, href) => {
  const {html, full, warnings} = renderRst(`\`a b\`_\n\n${source}`);
  expect(html).toContain(`<p><a href="${href}">a b</a></p>`);
  expect(full).toContain(`id="${href.split('#')[1]}"`);
  expect(warnings).toEqual([]);
});

test('target-notes gives one footnote for each URL', () => {
  const source = `a_ b_ c_\n\n.. _a:\n.. _b: ${url}\n.. _c:\n\nText.\n\n.. target-notes::`;
  const {full, warnings} = renderRst(source);
  expect([...full.matchAll(/data-footnote-ref[^>]*>(\d)/g)].map(([, number]) => number)).toEqual([
    '1',
    '1',
  ]);
  expect(full).toMatch(/data-footnotes.*>https:\/\/a.example\/<\/a>/s);
  expect(warnings).toEqual([]);
});

test('the path of an image may have escaped spaces', () => {
  const {html, warnings} = renderRst('.. image:: a\\ b.png', {files: {'a b.png': ''}});
  expect([html, ...warnings]).toEqual([expect.stringContaining('src="a b.png"')]);
});

test.each(['"utf-8"', 'utf_8'])('the encoding %s is one that Python knows', (name) => {
  const source = `.. csv-table::\n   :file: a.csv\n   :encoding: ${name}`;
  const {html, warnings} = renderRst(source, {files: {'a.csv': 'Łódź'}});
  expect([html, ...warnings]).toEqual([expect.stringContaining('Łódź')]);
});
