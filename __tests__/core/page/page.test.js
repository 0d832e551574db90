import {fence} from '../../support/query.js';
import {render} from '../../support/render.js';

const extensions = (...enableExtensions) => ({enableExtensions});
const note = (body, {kind = 'note', title = 'Note', more = ''} = {}) =>
  `<aside class="admonition ${kind}${more}"><p class="admonition-title">${title}</p>${body}</aside>`;

function check(cases) {
  test.each(cases)('%s', (_, source, html, options = {}, warnings = []) => {
    const page = render(source, options);
    expect(page.html.replaceAll('>\n<', '><')).toBe(html);
    expect(page.warnings).toEqual(
      warnings.map((one) => (/^\d/.test(one) ? `index.md:${one}` : one)),
    );
  });
}

describe('admonitions', () => {
  check([
    [
      'the argument is the title',
      fence('{note} A *b*', 'c'),
      note('<p>c</p>', {title: 'A <em>b</em>'}),
    ],
    ['an argument alone is the body', fence('{note} a'), note('<p>a</p>')],
    [
      'the argument starts the body',
      fence('{note} a', 'b'),
      note('<p>a\nb</p>'),
      {admonitionArgument: 'body'},
    ],
    [
      'and stays its own paragraph',
      fence('{note} a', '', 'b'),
      note('<p>a</p><p>b</p>'),
      {admonitionArgument: 'body'},
    ],
    [
      'a class picks the look',
      fence('{admonition} T', ':class: x tip', 'b'),
      note('<p>b</p>', {kind: 'tip', title: 'T', more: ' x'}),
    ],
    [
      'and leaves the name',
      fence('{seealso}', ':class: tip', 'b'),
      note('<p>b</p>', {kind: 'tip', title: 'See also'}),
    ],
    ['a name', fence('{note}', ':name: A b', 'c'), `<span id="a-b"></span>${note('<p>c</p>')}`],
    ...[':class: dropdown', ':collapsible: closed', ':open: false'].map((option) => [
      option,
      fence('{tip}', option, 'b'),
      '<details class="admonition tip"><summary class="admonition-title">Tip</summary><p>b</p></details>',
    ]),
    [
      'no title',
      fence('{admonition}', 'b'),
      '<aside class="admonition"><p class="admonition-title">Note</p><p>b</p></aside>',
      {},
      ['1 directive_parse'],
    ],
    ["GitHub's alert", '> [!WARNING]\n> a', note('<p>a</p>', {kind: 'warning', title: 'Warning'})],
    ['not an alert', '> [!WARNING] a', '<blockquote><p>[!WARNING] a</p></blockquote>'],
    [
      'from HTML',
      '<div class="admonition tip">\n<p class="title">*T*</p>\n<p>a</p>\n</div>',
      note('<p>a</p>', {kind: 'tip', title: '<em>T</em>'}),
    ],
  ]);
});

describe('faults keep the text and name the line', () => {
  check([
    [
      'an unknown directive',
      `a\n\n${fence('{zz} b', '*c*')}`,
      '<p>a</p><div class="myst-fallback"><div class="myst-fallback-argument">b</div><p><em>c</em></p></div>',
      {},
      ['3 directive_unknown'],
    ],
    [
      'an unknown role',
      'a\n{zz}`b`',
      '<p>a\n<span class="myst-unknown-role">b</span></p>',
      {},
      ['2 role_unknown'],
    ],
    [
      'an unknown option',
      fence('{note}', ':class: a', ':zz: b', 'c'),
      note('<p>c</p>', {more: ' a'}),
      {},
      ['3 directive_option'],
    ],
    [
      'a bad value',
      fence('{note}', '---', 'class: 1', '---', 'c'),
      note('<p>c</p>'),
      {},
      ['3 directive_option'],
    ],
    [
      'a comment in options',
      fence('{note}', ':class: a # b', 'c'),
      note('<p>c</p>', {more: ' a'}),
      {},
      ['2 directive_comments'],
    ],
    [
      'deep inside',
      `> ::::{note}\n> :::{note}\n> :name: a\n>\n> {zz}\`b\`\n> :::\n> ::::`,
      `<blockquote>${note(`<span id="a"></span>${note('<p><span class="myst-unknown-role">b</span></p>')}`)}</blockquote>`,
      {},
      ['5 role_unknown'],
    ],
    [
      'a missing argument',
      fence('{include}', 'a'),
      '<div class="myst-fallback"><pre><code class="language-text">a\n</code></pre></div>',
      {},
      ['1 directive_parse'],
    ],
    ['an unwanted body', fence('{highlight} c', 'a'), '<p>a</p>', {}, ['2 directive_parse']],
    [
      'a link definition twice',
      '[a]\n\n[a]: http://b\n[a]: http://c',
      '<p><a href="http://b">a</a></p>',
      {},
      ['4 duplicate_def'],
    ],
    ['a skipped level', '## a\n#### b', '<h2 id="a">a</h2><h4 id="b">b</h4>', {}, ['2 header']],
    [
      'suppressed',
      '{zz}`b`',
      '<p><span class="myst-unknown-role">b</span></p>',
      {suppressWarnings: ['myst.role_unknown']},
    ],
    [
      'broken front matter',
      '---\na: b\nc: [\n---\nd',
      '<hr><span id="a-b-c"></span><h2 id="a-bc-">a: b\nc: [</h2><p>d</p>',
      {},
      ['4 topmatter'],
    ],
    [
      'a wrong setting',
      '---\nmyst:\n  numfig: true\n  footnote_sort: 1\n  zz: 1\n---',
      '',
      {},
      ['3 topmatter', '4 topmatter', '5 topmatter'],
    ],
    [
      'a deprecated extension',
      '---\nmyst:\n  enable_extensions: [attrs_image]\n---',
      '',
      {},
      ['2 deprecated'],
    ],
    [
      'MDX that is not',
      '{sub}`2` <A />\n\n<b',
      '<p><sub>2</sub> <a></a></p><p>&lt;b</p>',
      {},
      ['3 mdx'],
    ],
    ['a link that runs code', '[a](javascript:b)', '<p><span>a</span></p>', {}, ['1 xref_missing']],
    ['a missing image', '![a](b.png)', '<p><img alt="a" src="b.png"></p>', {}, ['1 image']],
  ]);

  test('a near name is suggested', () => {
    expect(render(fence('{warnign}') + '{kdb}`a`').messages).toEqual([
      'unknown directive "warnign"; did you mean "warning"?',
      'unknown role "kdb"',
    ]);
  });
});

describe('extensions', () => {
  check([
    [
      'a definition list',
      'a\n: b\n: c\n\nd\n: e',
      '<dl class="myst-terms"><dt>a</dt><dd><p>b</p></dd><dd><p>c</p></dd><dt>d</dt><dd><p>e</p></dd></dl>',
    ],
    ['no term', 'a\nb\n: c', '<p>a\nb\n: c</p>'],
    [
      'a field list',
      ':*a*: b\n  c',
      '<dl class="myst-fields"><dt><em>a</em></dt><dd><p>b\nc</p></dd></dl>',
      extensions('fieldlist'),
    ],
    ['a div', ':::a\nb\n:::', '<div class="a"><p>b</p></div>'],
    [
      'spans',
      '[a [b]{.c} *d*]{#e .f} [g] h]{.i}',
      '<p><span id="e"></span><span class="f">a <span class="c">b</span> <em>d</em></span> [g] h]{.i}</p>',
    ],
    ['block attributes', '{.a}\n{#b .c}\nd', '<span id="b"></span><p class="a c">d</p>'],
    [
      'attributes of a list',
      '{style=lower-alpha start=3}\n1. a',
      '<ol start="3" style="list-style-type: lower-alpha"><li>a</li></ol>',
    ],
    [
      'an attribution',
      '{attribution="*A*"}\n> b',
      '<blockquote><p>b</p><p class="myst-attribution">— <em>A</em></p></blockquote>',
    ],
    [
      'attributes of an image',
      '![a](http://b/c){w=20 align=left}',
      '<p><img alt="a" style="width: 20px" class="myst-image align-left" src="http://b/c"></p>',
    ],
    [
      'a bad attribute',
      '![a](http://b/c){w=x}',
      '<p><img src="http://b/c" alt="a"></p>',
      {},
      ['1 attribute'],
    ],
    ['a handler is no attribute', '[a]{onclick=b}', '<p><span>a</span></p>'],
    ['attributes with nothing below', '{.a}', '<p>{.a}</p>'],
    [
      'bare links',
      'a.com http://b.com ftp://c.com',
      '<p>a.com <a href="http://b.com">http://b.com</a> <a href="ftp://c.com">ftp://c.com</a></p>',
    ],
    [
      'fuzzy links',
      'a.com `b.com`',
      '<p><a href="http://a.com">a.com</a> <code>b.com</code></p>',
      {linkifyFuzzyLinks: true},
    ],
    [
      'replacements',
      '(c) +- a--b --- c... `--`',
      '<p>© ± a–b — c… <code>--</code></p>',
      extensions('replacements'),
    ],
    [
      'smart quotes',
      `"*a*" it's '\`b\`' '80s --`,
      '<p>“<em>a</em>” it’s ‘<code>b</code>’ ’80s --</p>',
      extensions('smartquotes'),
    ],
    ["Sphinx's, in German", '"a" -- b', '<p>„a“ – b</p>', {smartquotes: true, language: 'de'}],
    [
      'boxes that can be ticked',
      '- [x] a',
      '<ul class="contains-task-list"><li class="task-list-item"><label><input type="checkbox" checked> a</label></li></ul>',
      {enableCheckboxes: true},
    ],
    ['a fence as a directive', '```note\na\n```', note('<p>a</p>'), {fenceAsDirective: ['note']}],
    [
      'a title as a heading',
      '---\ntitle: A *b*\n---',
      '<span id="a-b"></span><h1>A <em>b</em></h1>',
      {titleToHeader: true},
    ],
    [
      'a further slug',
      '## ab',
      '<span id="ba"></span><h2 id="ab">ab</h2>',
      {headingSlugFunc: (text) => [...text].reverse().join('')},
    ],
    [
      'which may fail',
      '## ab',
      '<h2 id="ab">ab</h2>',
      {headingSlugFunc: (text) => text.no()},
      ['1 heading_slug'],
    ],
    [
      'URL schemes',
      '<gh:a/b#1> [c](gh:d)',
      '<p><a href="https://g/a/b/1" class="k">a/b 1</a> <a href="https://g/d/" class="k">c</a></p>',
      {
        urlSchemes: {
          gh: {
            url: 'https://g/{{path}}/{{fragment}}',
            title: '{{path}} {{fragment}}',
            classes: ['k'],
          },
        },
      },
    ],
    ['links left alone', '[a](b.md)', '<p><a href="b.md">a</a></p>', {allLinksExternal: true}],
    [
      'strict GitHub Markdown',
      '{sub}`a` ~~b~~ <title>',
      '<p>{sub}<code>a</code> <del>b</del> &lt;title></p>',
      {gfmOnly: true},
    ],
  ]);

  test.each([
    [
      '{lineno-start=3 emphasize-lines=1}\n```py title="t"\na\n```',
      {},
      '{1} showLineNumbers=3 title="t"',
    ],
    ['```py\na\n```', {numberCodeBlocks: ['py']}, 'showLineNumbers'],
  ])('the meta string of %j', (source, options, meta) => {
    expect(render(source, options).tree.children).toMatchObject([{type: 'code', lang: 'py', meta}]);
  });

  test('meta tags', () => {
    const {tree} = render(
      '---\nmyst:\n  html_meta:\n    description lang=fr: a\n    property=og:type: b\n---',
    );
    expect(tree.children[0].props.tags).toEqual([
      {name: 'description', lang: 'fr', content: 'a'},
      {property: 'og:type', content: 'b'},
    ]);
  });
});

describe('substitutions', () => {
  const substitutions = {
    a: '*b*',
    n: 2,
    list: ['x', 'y'],
    deep: {k: 'v'},
    loop: '{{ loop }}',
    box: fence('{note}', 'c'),
  };
  const cases = [
    ['{{ a }}', '<p><em>b</em></p>'],
    [
      '{{ n + 1 }} {{ list | join("-") }} {{ deep.k | upper }} {{ "p" if n > 1 else "q" }}',
      '<p>3 x-y V p</p>',
    ],
    ['{{ "[{}](http://z/{k})".format(n, k=deep.k) }}', '<p><a href="http://z/v">2</a></p>'],
    ['{{ zz | default("d") }} {{ env.docname }} {{ env.config.version }}', '<p>d index 1.2</p>'],
    ['{{ box }}', note('<p>c</p>')],
    ['`{{ n }}` {sub-ref}`a` {sub-ref}`version`', '<p><code>{{ n }}</code> <em>b</em> 1.2</p>'],
    ['one two {sub-ref}`wordcount-words`', '<p>one two 2</p>'],
    ['x\n{{ zz }}', '<p>x\n<code>{{ zz }}</code></p>', ['2 substitution']],
    ['{{ loop }}', '<p><code>{{ loop }}</code></p>', ['1 substitution']],
    [
      '{{ a.constructor.constructor("return 1")() }}',
      '<p><code>{{ a.constructor.constructor("return 1")() }}</code></p>',
      ['1 substitution'],
    ],
    ['{{ range(9e9) }}', '<p><code>{{ range(9e9) }}</code></p>', ['1 substitution']],
  ];
  check(
    cases.map(([source, html, warnings]) => [
      source,
      source,
      html,
      {substitutions, version: '1.2'},
      warnings,
    ]),
  );
  check([
    [
      'in code and URLs',
      '`{{ n }} {{ zz }} {{ 1 }}` [a](http://z/{{n}})',
      '<p><code>2 {{ zz }} {{ 1 }}</code> <a href="http://z/2">a</a></p>',
      {substitutions, substituteInCode: true},
    ],
  ]);
});

describe('includes', () => {
  const files = {
    '_p/a.md': '---\nx: 1\n---\n# A\n\n[l](../b.md) ![i](i.png)',
    '_p/i.png': '',
    'b.md': '# B',
    '_t.txt': '1\n2\n3\n4\n',
  };
  const include = (name, ...options) => fence(`{include} ${name}`, ...options);
  check([
    [
      'with everything moved',
      include('_p/a.md', ':heading-offset: 1', ':relative-images:', ':relative-docs: ..'),
      '<h2 id="a">A</h2><p><a href="/b">l</a> <img src="_p/i.png" alt="i"></p>',
      {files},
    ],
    ['by lines', include('/_t.txt', ':start-line: 1', ':end-line: -1'), '<p>2\n3</p>', {files}],
    ['by markers', include('_t.txt', ':start-after: 1', ':end-before: 3'), '<p>2</p>', {files}],
    [
      'as code',
      include('_t.txt', ':code: c', ':end-line: 1'),
      '<pre><code class="language-c">1\n</code></pre>',
      {files},
    ],
    ['a missing marker', include('_t.txt', ':start-after: 9'), '', {files}, ['2 include']],
    ['a missing file', include('zz.md'), '', {}, ['1 include']],
    [
      'a circle',
      include('_a.md'),
      '<p>a</p>',
      {files: {'_a.md': `a\n\n${include('_a.md')}`}},
      ['_a.md:3 include'],
    ],
    [
      'a fault in the file',
      include('_a.md', ':start-line: 1'),
      '<p><span class="myst-unknown-role">b</span></p>',
      {files: {'_a.md': 'a\n\n{zz}`b`'}},
      ['_a.md:3 role_unknown'],
    ],
    [
      "with the page's definitions",
      `${include('_a.md')}\n[b]: http://b`,
      '<p><a href="http://b">b</a></p>',
      {files: {'_a.md': '[b]'}},
    ],
  ]);
});

describe('raw HTML', () => {
  check([
    [
      'around Markdown',
      '<div align="center">\n\n*a*\n\n</div>',
      '<div align="center"><p><em>a</em></p></div>',
    ],
    [
      'in a line',
      'a <b class="c" style="font-size: 1px">*d*</b><br> <!-- e -->',
      '<p>a <b class="c" style="font-size: 1px"><em>d</em></b><br> </p>',
    ],
    ['closed as in MDX', '<a id="a" /> b', '<p><a id="a"></a> b</p>'],
    [
      'an image with a file',
      '<p><img src="/d/i.png" style="top: 0"></p>',
      '<p><img src="d/i.png" style="top: 0"></p>',
      {files: {'d/i.png': ''}},
    ],
    [
      'a handler around Markdown',
      'x\n\n<div\n  id="a">\n<nav onclick="b()">\n\nc\n\n</nav></div>',
      '<p>x</p><div id="a"><nav><p>c</p></nav></div>',
      {},
      ['5 html'],
    ],
    ['a handler in a whole block', '<p onclick="b()">c</p>', '<div><p onclick="b()">c</p></div>'],
  ]);
});

describe('footnotes', () => {
  const numbers = (source, options) =>
    [
      ...render(source, options).html.matchAll(
        /data-footnote-ref[^>]*>(\d+)|<li[^>]*value="(\d+)"/g,
      ),
    ].map(([, marker, item]) => marker ?? `${item}.`);

  test.each([
    ['[^b][^a][^b]\n\n[^a]: x\n[^b]: y', ['1', '2', '1', '1.', '2.']],
    ['[^2][^a][^c]\n\n[^2]: x\n[^a]: y\n[^c]: z\n[^unused]: w', ['2', '1', '3', '1.', '2.', '3.']],
    ['[^a]\n\n[^a]: x[^b]\n[^b]: y', ['1', '1.', '2', '2.']],
    [`${fence('{note}', '[^a]')}\n${fence('{tip}', '[^a]: x')}`, ['1', '1.']],
  ])('%j', (source, expected) => {
    expect(numbers(source)).toEqual(expected);
  });

  test('can stay where they are', () => {
    expect(numbers('[^a]: x\n\nb[^a]', {footnoteSort: false})).toEqual(['1.', '1']);
  });
});
