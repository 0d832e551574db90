import {fence, query} from '../../support/query.js';

const shop = {
  'src/shop/__init__.py': 'from ._cart import Cart\n',
  'src/shop/_cart.py':
    '\nclass Cart:\n    """Holds."""\n\n    def add(self):\n        """Adds."""\n',
};
const pyproject = (urls) => ({'pyproject.toml': `[project.urls]\n${urls}\n`});
const conf = (name, rest = '') => ({'conf.py': `extensions = ['sphinx.ext.${name}']\n${rest}`});

function described(files, options, text = fence('{autoclass} shop.Cart', ':members:')) {
  const page = query(text, {pythonPaths: ['src'], files: {...shop, ...files}, ...options});
  return {...page, hrefs: page.attributes('dt a[data-source-link]', 'href')};
}

test('sourceUrl has the file and lines that define each object', () => {
  const sourceUrl = 'https://example.org/{release}/{path}?in={modulePath}#{line}-{endLine}';
  expect(described({}, {sourceUrl, release: '1.2'}).hrefs).toEqual([
    'https://example.org/1.2/src/shop/_cart.py?in=shop/_cart.py#2-6',
    'https://example.org/1.2/src/shop/_cart.py?in=shop/_cart.py#5-6',
  ]);
});

test('an object that is described by hand is looked for, and one that is not there has no link', () => {
  const text = fence('{py:method} shop.Cart.add()') + fence('{py:function} shop.buy()');
  const page = described({}, {sourceUrl: 'https://example.org/#{line}'}, text);
  expect(page).toMatchObject({hrefs: ['https://example.org/#5'], warnings: []});
});

test("an installed package is not in the project's repository", () => {
  const files = {'lib/site-packages/bank.py': 'def pay(): ...\n'};
  const hrefs = (sourceUrl) =>
    described(
      files,
      {sourceUrl, pythonPaths: ['lib/site-packages']},
      fence('{autofunction} bank.pay'),
    ).hrefs;
  expect(hrefs('https://example.org/{path}')).toEqual([]);
  expect(hrefs('https://example.org/{modulePath}')).toEqual(['https://example.org/bank.py']);
});

test.each([
  [
    'pyproject.toml, whose repository wins over its home page',
    pyproject(
      'Homepage = "https://github.com/a/site"\n"Source Code" = "https://gitlab.com/a/b.git"',
    ),
    'https://gitlab.com/a/b/-/blob/HEAD/src/shop/_cart.py#L2-6',
  ],
  [
    'linkcode_resolve',
    conf(
      'linkcode',
      `logo = 'https://github.com/a/art/blob/main/logo.png'\ndef linkcode_resolve(domain, info):\n\n    return f"https://github.com/a/b/blob/{tag}/{name}"\n`,
    ),
    'https://github.com/a/b/blob/HEAD/src/shop/_cart.py#L2-L6',
  ],
  [
    'pyproject.toml, for linkcode',
    {...conf('linkcode'), ...pyproject('repository = "https://github.com/a/b/"')},
    'https://github.com/a/b/blob/HEAD/src/shop/_cart.py#L2-L6',
  ],
])('the repository is found in %s', (_, files, href) => {
  const page = described(files);
  expect(page.hrefs[0]).toBe(href);
  expect(page.warnings).toEqual([]);
});

test('a linkcode_resolve that names no repository warns once', () => {
  const page = described(
    conf('linkcode', '\ndef linkcode_resolve(domain, info):\n    return find(info)\n'),
  );
  expect(page).toMatchObject({hrefs: [], warnings: ['conf.py:3 settings']});
});

test('viewcode links to one copy of the file, with the lines to show', () => {
  const {hrefs, components} = described(conf('viewcode'));
  expect(hrefs).toEqual([expect.stringMatching(/\.txt$/), hrefs[0]]);
  expect(components['Object/SourceLink'].map(({excerpt}) => excerpt)).toEqual([
    {path: 'shop/_cart.py', line: 2, endLine: 6},
    {path: 'shop/_cart.py', line: 5, endLine: 6},
  ]);
});

test.each([
  ['a site with no repository', {}, {}],
  [
    'a Sphinx project that asks for none',
    {...conf('autodoc'), ...pyproject('Source = "https://github.com/a/b"')},
    {},
  ],
  ['viewcode: false', conf('viewcode'), {viewcode: false}],
  ['an empty sourceUrl', conf('viewcode'), {sourceUrl: ''}],
])('there are no links with %s', (_, files, options) => {
  expect(described(files, options)).toMatchObject({hrefs: [], warnings: []});
});

test("a page's sourceUrl cannot run code", () => {
  const text = `---\nmyst:\n  source_url: 'javascript:alert(1)'\n---\n\n${fence('{autoclass} shop.Cart')}`;
  expect(described({}, {}, text).html).not.toContain('javascript:');
});
