import {load} from 'cheerio';
import {fence, query} from '../../support/query.js';
import {render} from '../../support/render.js';

/** Each line of an index, indented by its depth, with the destinations of its links. */
function lines(html) {
  const $ = load(html);
  return $('.myst-index li')
    .toArray()
    .map((node) => {
      const own = $(node).clone().children('ul').remove().end();
      const links = own
        .find('a')
        .toArray()
        .map((link) => ` ${link.attribs.href}`);
      return '  '.repeat($(node).parents('li').length) + own.text() + links.join('');
    });
}

const indexOf = (text, name = 'general-index', options = {}) => {
  const result = render(fence(`{${name}}`), {files: {'a.md': text}, ...options});
  return {...result, lines: lines(result.html)};
};

describe('the general index', () => {
  test.each([
    ['tide, moon', ['moon /a#index-0', 'tide /a#index-0']],
    ['single: tide; spring; high', ['tide', '  spring; high /a#index-0']],
    ['pair: tide; moon', ['moon', '  tide /a#index-0', 'tide', '  moon /a#index-0']],
    [
      'triple: a; b; c',
      ['a', '  b c /a#index-0', 'b', '  c, a /a#index-0', 'c', '  a b /a#index-0'],
    ],
    ['see: ebb; tide', ['ebb', '  see tide']],
    ['seealso: ebb; tide', ['ebb', '  see also tide']],
    ['ratio: 3', ['ratio: 3 /a#index-0']],
  ])('lists "%s"', (entry, expected) => {
    expect(indexOf(fence(`{index} ${entry}`))).toMatchObject({lines: expected, warnings: []});
  });

  test.each([
    ['pair: tide', ['tide /a#index-0']],
    ['module: os', ['module', '  os /a#index-0', 'os', '  module /a#index-0']],
    ['single:', []],
  ])('warns of "%s" and keeps what it can', (entry, expected) => {
    expect(indexOf(`Text.\n\n${fence(`{index} ${entry}`)}`)).toMatchObject({
      lines: expected,
      warnings: ['a.md:3 index'],
    });
  });

  test('the role shows its text, and the main place comes first', () => {
    const {lines: shown, pages} = indexOf(
      '{index}`tide` {index}`!tide` {index}`Ebb <single: tide; low>`',
    );
    expect(shown).toEqual(['tide, [1] /a#index-1 /a#index-0', '  low /a#index-2']);
    expect(load(pages['a.md']).text()).toBe('tide tide Ebb');
  });

  test('in reStructuredText, entries between a label and its heading leave them together', () => {
    const text = '.. _sea:\n\n.. index::\n   single: tide\n   pair: a; b\n\nSea\n===\n';
    const {html, warnings} = render('{ref}`sea`\n\n' + fence('{general-index}'), {
      files: {'a.rst': text},
    });
    expect(html).toContain('>Sea</a>');
    expect(lines(html)).toContain('tide /a#index-0');
    expect(warnings).toEqual([]);
  });

  test('has objects and terms under their letters, whatever their case and accents', () => {
    const {html, lines: shown} = indexOf(
      fence('{py:module} shop') +
        fence('{py:method} Cart.add(item)') +
        fence('{py:function} add()') +
        fence('{py:data} LIMIT') +
        fence('{py:data} hidden', ':no-index-entry:') +
        fence('{option} --all') +
        fence('{glossary}', 'Ärmel', '  A sleeve.'),
    );
    expect(load(html)('h2').text()).toBe('SymbolsALS');
    expect(shown).toEqual([
      '--all /a#cmdoption-all',
      'add()',
      '  shop /a#shop.add',
      '  shop.Cart /a#shop.Cart.add',
      'Ärmel /a#term-Armel',
      'LIMIT shop /a#shop.LIMIT',
      'shop /a#module-shop',
    ]);
  });
});

describe('the module index', () => {
  const modules =
    fence('{py:module} shop.till', ':synopsis: Takes money.', ':platform: Unix', ':deprecated:') +
    fence('{py:module} shop.cart') +
    fence('{py:module} bank') +
    fence('{py:module} secret', ':no-index:');
  const till = 'shop.till (Unix) Deprecated – Takes money. /a#module-shop.till';

  test('puts modules below their package', () => {
    expect(indexOf(modules, 'module-index').lines).toEqual([
      'bank /a#module-bank',
      'shop',
      '  shop.cart /a#module-shop.cart',
      `  ${till}`,
    ]);
  });

  test('ignores a common prefix', () => {
    expect(indexOf(modules, 'module-index', {modindexCommonPrefix: ['shop.']}).lines).toEqual([
      'bank /a#module-bank',
      'shop.cart /a#module-shop.cart',
      till,
    ]);
  });
});

describe('the generated pages', () => {
  const conf = (text = '') => ({'conf.py': text});
  const both = ['genindex.md', 'py-modindex.md'];

  test.each([
    ['Plain text.', {files: conf()}, []],
    ['{index}`tide`', {files: conf()}, ['genindex.md']],
    ['{ref}`search`', {files: conf()}, ['genindex.md']],
    ['{ref}`Modules <modindex>`', {files: conf()}, ['py-modindex.md']],
    [fence('{py:module} shop'), {files: conf()}, both],
    [
      fence('{py:module} shop'),
      {files: conf('html_use_index = False\nhtml_domain_indices = []')},
      [],
    ],
    [fence('{py:module} shop') + fence('{general-index}'), {files: conf()}, ['py-modindex.md']],
    [fence('{py:module} shop'), {}, []],
    [
      'Plain text.',
      {
        apiPages: {packages: ['shop'], folder: 'api'},
        files: {'shop/__init__.py': 'def buy(): ...'},
      },
      ['api/genindex.md', 'api/index.md', 'api/py-modindex.md', 'api/shop/index.md'],
    ],
    ['Plain text.', {htmlUseIndex: true, htmlDomainIndices: true}, both],
  ])('for %j with %j are %j', (text, options, expected) => {
    const {pages, warnings} = render(text, options);
    expect(Object.keys(pages)).toEqual(expected);
    expect(warnings).toEqual([]);
  });

  test("answer to Sphinx's labels and toctree entries", () => {
    const text =
      '{ref}`genindex` {ref}`modindex` {ref}`search`\n\n' +
      fence('{toctree}', 'genindex', 'modindex', 'search');
    const page = query(text, {files: conf()});
    expect(page.links).toEqual([
      'Index -> /genindex#genindex',
      'Module Index -> /py-modindex#modindex',
      'Search Page -> /genindex#search',
      'Index -> /genindex',
      'Python Module Index -> /py-modindex',
    ]);
    expect(page.warnings).toEqual([]);
  });

  test('answer in a book that builds only the files of its table of contents', () => {
    const files = {'_config.yml': 'only_build_toc_files: true', '_toc.yml': 'root: index'};
    expect(query('{ref}`search`', {files})).toMatchObject({
      links: ['Search Page -> /genindex#search'],
      warnings: [],
    });
  });

  test("give way to a writer's own label", () => {
    const page = query('{ref}`search`', {files: {...conf(), 'a.md': '(search)=\n# Finding'}});
    expect(page).toMatchObject({links: ['Finding -> /a#search'], warnings: []});
  });
});
