import {cases, renderRst} from './support.js';

const url = 'https://a.example/';
const link = (text, href = url) => `<a href="${href}">${text}</a>`;

describe('hyperlinks', () => {
  cases([
    [
      'embedded, and used again',
      `\`A b <${url}>\`_ \`a B\`_`,
      `<p>${link('A b')} ${link('a B')}</p>`,
    ],
    ['embedded alone', `\`<${url}>\`__`, `<p>${link(url)}</p>`],
    ['named', `a-b_.\n\n.. _A-B: https://a.\n   example/`, `<p>${link('a-b')}.</p>`],
    ['a name with a colon', `\`a: b\`_\n\n.. _\`a: b\`: ${url}`, `<p>${link('a: b')}</p>`],
    ['chained', `a_\n\n.. _a:\n.. _b: ${url}`, `<p>${link('a')}</p>`],
    [
      'indirect',
      `\`x <a_>\`_ a_\n\n.. _a: \`b c\`_\n.. _b c: ${url}`,
      `<p>${link('x')} ${link('a')}</p>`,
    ],
    ['email', 'a_\n\n.. _a: me@a.example', `<p>${link('a', 'mailto:me@a.example')}</p>`],
    [
      'anonymous, in the order of the page',
      `.. compound:: a__\n\n   __ ${url}1\n\n\`b c\`__\n\n.. __: ${url}2`,
      `<div class="myst-compound"><p>${link('a', `${url}1`)}</p></div><p>${link('b c', `${url}2`)}</p>`,
    ],
    ['a section', '`A b`_\n\nA b\n===', `<p>${link('A b', '/index#a-b')}</p><h1>A b</h1>`],
    [
      'a target wins over a section',
      `A_\n\nA\n=\n\n.. _a: ${url}`,
      `<p>${link('A')}</p><h1>A</h1>`,
    ],
    ['a label', 'here_\n\n.. _here:\n\ntext', `<p>${link('here', '/index#here')}</p><p>text</p>`],
    ['an inline target', '_`A b` `a b`_', `<p><span>A b</span> ${link('a b', '/index#a-b')}</p>`],
    [
      'an anonymous place',
      'a__\n\n__\n\ntext',
      `<p>${link('a', '/index#anonymous')}</p><p>text</p>`,
    ],
    ['unknown', 'a\nb_ c__', '<p>a\nb_ c__</p>', '2 xref_missing', '2 xref_missing'],
    ['circular', 'a_\n\n.. _a: b_\n.. _b: a_', '<p>a_</p>', '1 xref_missing'],
    [
      'defined twice',
      `a_\n\n.. _a: ${url}\n.. _a: ${url}2`,
      `<p>${link('a')}</p>`,
      '4 duplicate_def',
    ],
    ['a spare anonymous target', `__ ${url}`, '', '1 rst'],
    ['a target without its colon', '.. _a', '', '1 rst'],
    [
      'a link that runs code',
      'a_\n\n.. _a: javascript:go()',
      '<p><span>a</span></p>',
      '1 xref_missing',
    ],
  ]);

  test("a link to Sphinx's own output leads to the page", () => {
    const files = {'other.rst': 'Other\n=====\n\nPart\n----'};
    const {html, warnings} = renderRst('`a <other.html#part>`_ b_\n\n.. _b: other.html', {files});
    expect([...html.matchAll(/href="([^"]*)"/g)].map(([, href]) => href)).toEqual([
      '/other#part',
      '/other',
    ]);
    expect(warnings).toEqual([]);
  });
});

describe('footnotes', () => {
  const numbers = (source) => {
    const {full, warnings} = renderRst(source);
    return {
      markers: [...full.matchAll(/data-footnote-ref[^>]*>(\d+)/g)]
        .map(([, number]) => number)
        .join(' '),
      notes: [...full.matchAll(/value="(\d+)".*?<p>(\w+)/gs)].map(
        ([, number, word]) => `${number} ${word}`,
      ),
      warnings,
    };
  };

  test.each([
    ['[2]_ [1]_\n\n.. [1] a\n.. [2] b', '2 1', ['1 a', '2 b']],
    ['[#y]_ [#]_ [1]_ [2]_\n\n.. [#] a\n.. [1] b\n.. [#y] c', '3 2 1 2', ['1 b', '2 a', '3 c']],
    ['[*]_ [*]_\n\n.. [*] a\n.. [*] b', '1 2', ['1 a', '2 b']],
    ['text\n\n.. [#] unused', '', ['1 unused']],
  ])('%j', (source, markers, notes) => {
    expect(numbers(source)).toEqual({markers, notes, warnings: []});
  });

  cases([
    ['undefined', 'a [#b]_', '<p>a [#b]_</p>', '1 xref_missing'],
    [
      'a citation',
      '[Ab99]_\n\n.. [Ab99] A book.',
      `<p>${link('[Ab99]', '/index#ab99')}</p><dl class="citation"><dt>[Ab99]</dt><dd><p>A book.</p></dd></dl>`,
    ],
  ]);
});

describe('substitutions', () => {
  cases([
    [
      'replace',
      '|A| |b|\n\n.. |a| replace:: *x* y\n   z\n.. |b| replace:: |a|!',
      '<p><em>x</em> y\nz <em>x</em> y\nz!</p>',
    ],
    ['case counts when it must', '|a| |A|\n\n.. |a| replace:: x\n.. |A| replace:: y', '<p>x y</p>'],
    [
      'as a link',
      `|a|_\n\n.. |a| replace:: \`\`x\`\`\n.. _a: ${url}`,
      `<p>${link('<code>x</code>')}</p>`,
    ],
    ['unicode', 'a |c| b\n\n.. |c| unicode:: U+A9 169 x .. a sign\n   :ltrim:', '<p>a©©x b</p>'],
    [
      'an image with a named target',
      `|logo|\n\n.. |logo| image:: ${url}a.png\n   :target: home_\n.. _home: ${url}`,
      `<p>${link(`<img alt="logo" class="myst-image" src="${url}a.png">`)}</p>`,
    ],
    ['circular', '|a|\n\n.. |a| replace:: x |a|', '<p>x |a|</p>', '3 substitution'],
    ['undefined', 'x\n|a|', '<p>x<code>a</code></p>', '2 substitution'],
    ['no directive', '.. |a| text', '<pre><code>.. |a| text</code></pre>', '1 rst'],
  ]);

  test('come from the prolog, the epilog and the settings too', () => {
    const options = {
      rstProlog: '.. |a| replace:: one',
      rstEpilog: '.. |b| replace:: two',
      substitutions: {c: 'three'},
      version: '4',
    };
    expect(renderRst('|a| |b| |c| |version|', options).html).toBe('<p>one two three 4</p>');
  });

  test('date follows SOURCE_DATE_EPOCH', () => {
    process.env.SOURCE_DATE_EPOCH = '86400';
    const {html} = renderRst('|a|, |b|\n\n.. |a| date::\n.. |b| date:: %d %B %y %H:%M');
    delete process.env.SOURCE_DATE_EPOCH;
    expect(html).toBe('<p>1970-01-02, 02 January 70 00:00</p>');
  });

  test('cannot multiply without bound', () => {
    const doubling = Array.from(
      {length: 40},
      (_, n) => `.. |s${n}| replace:: |s${n + 1}| |s${n + 1}|`,
    );
    const {warnings} = renderRst(`|s0|\n\n${doubling.join('\n')}\n.. |s40| replace:: x`);
    expect(warnings).toEqual([expect.stringMatching(/ limit$/)]);
  });
});
