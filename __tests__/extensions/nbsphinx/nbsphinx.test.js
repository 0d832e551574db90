import {code, display, markdown, notebook, png, raw, stream} from '../../support/notebook.js';
import {query} from '../../support/query.js';

const conf = "extensions = ['nbsphinx', 'sphinx_copybutton']\n";
const read = (cells, files, more = '') =>
  query(notebook(cells), {file: 'index.ipynb', files: {'conf.py': conf + more, ...files}});

test('hidden cells of any type are left out', () => {
  const hidden = {nbsphinx: 'hidden'};
  const cells = [
    markdown('a', hidden),
    raw('b', hidden),
    code([stream('c')], hidden),
    markdown('d'),
  ];
  expect(read(cells).text).toBe('d');
});

test.each([
  [undefined, '<b>x</b>', '<b>x</b>'],
  ['text/html', '<b>x</b>', '<b>x</b>'],
  ['text/markdown', '*x*', '<p><em>x</em></p>'],
  ['text/restructuredtext', ':sub:`x`', '<p><sub>x</sub></p>'],
  ['text/x-rst', '``x``', '<p><code>x</code></p>'],
  ['text/latex', '\\x', ''],
])('a raw cell of the type %s', (type, source, html) => {
  expect(read([raw(source, {raw_mimetype: type})]).html).toBe(html);
});

test('Markdown is that of Jupyter: it has maths, and no MyST', () => {
  const page = read([
    markdown('% of $a$ cost $5 or $6, {b}`c`\n\n\\begin{equation}d\\end{equation}'),
  ]);
  expect(page.texts('annotation')).toEqual(['a', expect.stringContaining('d')]);
  expect(page.text).toMatch(/^% of .* cost \$5 or \$6, \{b\}c/);
  expect(page.warnings).toEqual([]);
});

test('MyST-NB reads the notebooks of a project that has both', () => {
  expect(read([markdown('{sub}`x`')], {}, "extensions += ['myst_nb']").texts('sub')).toEqual(['x']);
});

test.each([
  ['<div class="alert alert-info">\n\nNote\n\nIt *slows*.\n\n</div>', ['Note It slows.']],
  [
    '<div class="alert alert-block alert-warning">\n**Mind:** it *slows*.\n</div>',
    ['Warning Mind: it slows.'],
  ],
  [
    "<div class='alert alert-success'>\n    <div>Good</div>\n\n    *slows*\n</div>",
    ['Tip Good slows'],
  ],
  [
    '<div class="alert alert-info">\n\n**Aside:**\n\n`</div>` *slows*\n\n</div>',
    ['Aside </div> slows'],
  ],
])('the alert %j', (source, shown) => {
  const page = read([markdown(`Before\n\n${source}\n\nAfter`)]);
  expect(page.texts('aside').map((text) => text.replace('Goodslows', 'Good slows'))).toEqual(shown);
  expect([page.texts('aside em'), page.texts('aside + p')]).toEqual([['slows'], ['After']]);
});

test('an alert in code is code', () => {
  const source = '<div class="alert alert-info">\nx\n</div>';
  expect(read([markdown(`\`\`\`html\n${source}\n\`\`\``)]).code).toEqual([
    {lang: 'html', value: source},
  ]);
});

test("links and references reach headings by Jupyter's ids", () => {
  const files = {'sub/b.ipynb': notebook([markdown('# B\n\n## Two Words (more)')])};
  const page = read(
    [
      markdown('# A\n\n[one](sub/b.ipynb#Two-Words-(more)) [two](#Own-Part)\n\n## Own Part'),
      raw(':ref:`/sub/b.ipynb#two-words-(more)` :ref:`/sub/b.ipynb`', {raw_mimetype: 'text/x-rst'}),
    ],
    files,
  );
  expect(page.links.map((link) => link.toLowerCase())).toEqual([
    'one -> /sub/b#two-words-(more)',
    'two -> #own-part',
    'two words (more) -> /sub/b#two-words-(more)',
    expect.stringMatching(/^b -> \/sub\/b/),
  ]);
  expect(page.ids).toContain('Own-Part');
  expect(page.warnings).toEqual([]);
});

test('a tag with data-cite is a citation', () => {
  const files = {'a.bib': '@book{tides, author = {Ada Lane}, title = {Tides}, year = 2001}'};
  const cells = [
    markdown('As <cite data-cite-t="tides">Lane *said*</cite> shows.'),
    raw('.. bibliography::', {raw_mimetype: 'text/x-rst'}),
  ];
  const page = read(cells, files, "bibtex_bibfiles = ['a.bib']");
  expect([page.texts('p')[0], page.warnings]).toEqual(['As Lane [Lan01] shows.', []]);
});

test('the prolog and epilog are filled in', () => {
  const more = `release = '2.0'
nbsphinx_prolog = "{% set name = 'doc/' + env.doc2path(env.docname, base=None)|string %}From {{ name|e }}"
nbsphinx_epilog = "*{{ env.config.release | escape_latex }}*"`;
  expect(read([markdown('# Title\n\nText')], {}, more).texts('h1, p')).toEqual([
    'Title',
    'From doc/index.ipynb',
    'Text',
    '2.0',
  ]);
});

test("a prolog's script waits for the page", () => {
  const page = read(
    [markdown('Text')],
    {},
    'nbsphinx_prolog = ".. raw:: html\\n\\n   <script>go()</script>"',
  );
  expect(page.components['Cell/Interactive']).toEqual([{html: '<script>go()</script>'}]);
});

describe('lists of pages', () => {
  const picture = (type, data) => display({[type]: data});
  const files = {
    'last.ipynb': notebook([
      markdown('# Last'),
      code([picture('image/gif', png)]),
      code([picture('image/png', png)]),
    ]),
    'marked.ipynb': notebook([
      markdown('# Marked'),
      code([picture('image/jpeg', png), picture('image/png', png)], {
        'nbsphinx-thumbnail': {'output-index': 0, tooltip: 'Tip'},
      }),
    ]),
    'named.rst': 'Named\n=====\n',
    '_static/n.svg': '<svg/>',
  };
  const links =
    '## Examples\n\nIgnored.\n\n* [Own](last.ipynb)\n* [Marked](marked.ipynb)\n* [Named](named.rst)';
  const shown = ['Own -> /last', 'Marked -> /marked', 'Named -> /named'];

  test('a cell is a toctree', () => {
    const page = read([markdown(links, {'nbsphinx-toctree': {maxdepth: 1}})], files);
    expect([page.links, page.texts('.myst-toctree-caption'), page.warnings]).toEqual([
      shown,
      ['Examples'],
      [],
    ]);
    expect(page.text).not.toContain('Ignored');
  });

  test.each(['nbsphinx-gallery', 'nbsphinx-link-gallery'])('a cell is an %s', (tag) => {
    const page = read(
      [markdown(links, {tags: [tag]})],
      files,
      "nbsphinx_thumbnails = {'nam*': '_static/n.svg'}",
    );
    expect(page.links).toEqual(shown);
    expect(page.attributes('img', 'src').map((src) => src.split('.').at(-1))).toEqual([
      'png',
      'jpg',
      'svg',
    ]);
    expect(page.attributes('a', 'title')).toEqual([undefined, 'Tip', undefined]);
  });

  test('a gallery finds a script by its whole suffix', () => {
    const more = "nbsphinx_custom_formats = {'.pct.py': ['jupytext.reads', {'fmt': 'py:percent'}]}";
    const cell = markdown('[Run](run.pct.py)', {tags: ['nbsphinx-link-gallery']});
    expect(read([cell], {'run.pct.py': '# %%\ngo()'}, more).links).toEqual(['Run -> /run']);
  });

  test('the directives take patterns, and warn once of a missing page', () => {
    const source =
      '.. nbgallery::\n   :glob:\n\n   m*\n   gone\n\n.. nblinkgallery::\n\n   last\n   lost\n\n.. nbinfo:: Hm';
    const page = query(source, {file: 'index.rst', files: {...files, 'conf.py': conf}});
    expect([page.links, page.texts('aside')]).toEqual([
      ['Marked -> /marked', 'Last -> /last'],
      ['Note Hm'],
    ]);
    expect(page.warnings.map((one) => one.split(' ')[0]).sort()).toEqual([
      'index.rst:10',
      'index.rst:5',
    ]);
  });
});
