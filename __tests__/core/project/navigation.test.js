import {load} from 'cheerio';
import {fence} from '../../support/query.js';
import {render} from '../../support/render.js';

/** Each link of the lists, indented by its depth. */
function listed(html) {
  const $ = load(html);
  return $('li > a')
    .toArray()
    .map((a) => `${'  '.repeat($(a).parents('ul').length - 1)}${$(a).text()} ${$(a).attr('href')}`);
}

const toctree = (...lines) => fence('{toctree}', ...lines);
const figure = (name) => fence('{figure} http://x/y.png', `:name: ${name}`, name);

describe('a toctree', () => {
  const files = {
    'a.md': `# A\n\n## A1\n\n### A2\n\n${toctree('s/c')}`,
    'b.md': `# B\n\n${toctree(':hidden:', 's/d')}`,
    's/c.md': '# C',
    's/d.md': '## D1',
  };

  test.each([
    [['a'], ['A /a', '  A1 /a#a1', '    A2 /a#a2', '      C /s/c']],
    [
      [':maxdepth: 2', 'T <a.md>'],
      ['T /a', '  A1 /a#a1'],
    ],
    [
      [':titlesonly:', 'a', 'b'],
      ['A /a', '  C /s/c', 'B /b'],
    ],
    [
      [':includehidden:', 'b'],
      ['B /b', '  d /s/d', '    D1 /s/d#d1'],
    ],
    [[':hidden:', 'a'], []],
    [
      [':glob:', ':maxdepth: 1', 'b', '*'],
      ['B /b', 'A /a'],
    ],
    [
      [':glob:', ':reversed:', ':maxdepth: 1', 's/*'],
      ['d /s/d', 'C /s/c'],
    ],
    [
      ['self', 'E <https://e.test/>', 'genindex'],
      ['Home /index', 'E https://e.test/'],
    ],
    [
      [':numbered: 2', 'a', 'b'],
      ['1. A /a', '  1.1. A1 /a#a1', '    A2 /a#a2', '      C /s/c', '2. B /b'],
    ],
  ])('%j', (lines, expected) => {
    const {html, warnings} = render(`# Home\n\n${toctree(...lines)}`, {files});
    expect([listed(html), warnings]).toEqual([expected, []]);
  });

  test('warns of a missing page and of a circle, on their lines', () => {
    const page = render(`# Home\n\n${toctree('zz', 'a')}`, {
      files: {'a.md': `# A\n\n${toctree('index')}`},
    });
    expect(page.warnings).toEqual(['a.md:4 toc', 'index.md:4 toc']);
    expect(listed(page.html)).toEqual(['A /a', '  Home /index']);
  });
});

test.each([
  [[], ['T #t', '  A #a', '    B #b', '  C #c']],
  [[':depth: 2'], ['T #t', '  A #a', '  C #c']],
  [[':local:'], ['B #b']],
])('contents with %j', (lines, expected) => {
  expect(
    listed(render(`# T\n\n## A\n\n${fence('{contents}', ...lines)}\n### B\n\n## C`).html),
  ).toEqual(expected);
});

test.each([
  [[], ['#toc-entry-1', '#toc-entry-2']],
  [[':backlinks: top'], ['#toc-entry-1', '#toc-entry-1']],
  [[':backlinks: none'], []],
])('with %j, the headings link back to %j', (lines, expected) => {
  const source = `# T\n\n${fence('{contents}', ':local:', ...lines)}\n## A\n\n## B`;
  const $ = load(render(source).html);
  const urls = $('h2 > a')
    .toArray()
    .map((node) => $(node).attr('href'));
  expect(urls).toEqual(expected);
  for (const url of urls) expect($(`li > a${url}`)).toHaveLength(1);
});

describe('numbers', () => {
  const files = {
    'a.md': `# A\n\n${figure('a1')}\n$$x$$ (ea)`,
    'z.md': `# Z\n\n${figure('z1')}\n(sec)=\n## Z1\n\n${figure('z2')}\n$$x$$ (ez)`,
    'loose.md': `# L\n\n${figure('loose')}`,
  };
  const shown = (lines, options) => {
    const refs = ['first', 'z1', 'z2', 'a1', 'last', 'loose'].map((name) => `{numref}\`${name}\``);
    const source = `# Home\n\n${figure('first')}\n${toctree(':hidden:', ...lines, 'z', 'a')}\n${figure('last')}\n${refs.join(' ')} {eq}\`ez\` {eq}\`ea\``;
    const $ = load(render(source, {files, ...options}).html);
    return $('p > a')
      .toArray()
      .map((a) => $(a).text().replace('Fig. ', ''));
  };

  test.each([
    [[], {}, ['1', '2', '3', '4', '5', '6', '(1)', '(2)']],
    [[':numbered:'], {}, ['1', '1.1', '1.2', '2.1', '2', '3', '(1.1)', '(2.1)']],
    [
      [':numbered:'],
      {numfigSecnumDepth: 2},
      ['1', '1.1', '1.1.1', '2.1', '2', '3', '(1.1.1)', '(2.1)'],
    ],
    [
      [],
      {mathNumfig: false, mathEqrefFormat: 'Eq. {number}', numfigFormat: {figure: 'F%s'}},
      ['F1', 'F2', 'F3', 'F4', 'F5', 'F6', 'Eq. 1', 'Eq. 1'],
    ],
  ])('with %j and %j', (lines, options, expected) => {
    expect(shown(lines, options)).toEqual(expected);
  });

  test('reach headings and references to sections', () => {
    const page = render(`# Home\n\n${toctree(':numbered:', ':hidden:', 'z')}\n{numref}\`sec\``, {
      files,
    });
    expect(load(page.pages['z.md'])('h2').text()).toBe('1.1. Z1');
    expect(load(page.html)('a').text()).toBe('Section 1.1');
  });

  test('are left out with numfig off', () => {
    expect(load(render(figure('a'), {numfig: false}).html)('figcaption').text()).toBe('a');
  });
});

test('_toc.yml orders a book, and its parts count on', () => {
  const part = (caption, file) =>
    `- caption: ${caption}\n  numbered: true\n  chapters:\n  - file: ${file}\n`;
  const files = {
    '_config.yml': 'title: T',
    '_toc.yml': `format: jb-book\nroot: index\nparts:\n${part('P', 'z')}${part('Q', 'a')}`,
    'a.md': '# A',
    'z.md': '# Z',
  };
  const {html} = render(`# Home\n\n${fence('{tableofcontents}')}`, {files});
  expect(listed(html)).toEqual(['1. Z /z', '2. A /a']);
  expect(load(html)('.myst-toctree-caption').text()).toBe('PQ');
});
