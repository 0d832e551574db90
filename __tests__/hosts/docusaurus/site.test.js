// One site with all of Docusaurus in it, built on each bundler with broken links and anchors as errors.
import fs from 'node:fs';
import path from 'node:path';
import {parseInventory} from '../../../src/core/inventory/index.js';
import {fence} from '../../support/query.js';
import {makeSite, warningsIn} from '../../support/site.js';

const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>';
const figure = (name) => fence('{figure} /pics/dot.svg', `:name: ${name}`, `Picture ${name}`);
const plain =
  '# Plain\n\n## Kept {#kept}\n\n{1 + 1} costs $5, or $6.\n\n% of it\n\n```bash\necho "a"\n```\n';

const files = {
  'docs/index.md': [
    '% a comment\n\n(home)=\n# Home {sub}`1`\n\nThe first words.\n',
    '{ref}`moved` {ref}`in-partial` {ref}`in-blog` {ref}`in-page` {ref}`in-api` {ref}`kept` {numref}`two` {doc}`hidden` [](draft.md)\n',
    fence('{note} A *title* :tada:', 'NAME {download}`data <data.json>` $x^2$'),
    figure('one'),
    '<img src="pics/dot.svg" style="margin: 0">\n',
    fence('{code-block} console', '$ echo "a"'),
    '```bash\necho "a"\n```\n',
    '## shop.Pool at 19:45 $y$\n',
    ':::tip Old title\n:mark[claimed] cite:p[0]\n:::\n',
    ':::aside\nA div.\n:::\n',
  ].join('\n'),
  'docs/01-a/moved.md': `---\nslug: /far/away\nkeywords: a, b\n---\n# Far\n\n(moved)=\n## New place\n\n${figure('two')}`,
  'docs/host.mdx': "import Part from './_part.mdx';\n\n# Host\n\n<Part />\n",
  'docs/_part.mdx': '(in-partial)=\n## From a partial\n\n{ref}`home` {ref}`in-partial`\n',
  'docs/plain.md': plain,
  'docs/hidden.md': '---\nunlisted: true\n---\n(secret)=\n# Hidden\n',
  'docs/draft.md': '---\ndraft: true\n---\n(drafted)=\n# Draft\n',
  'docs/wide.md': Buffer.from('\uFEFF(wide)=\r\n# Wide é\r\n', 'utf16le'),
  'docs/data.json': '{"a": 1}',
  'docs/pics/dot.svg': svg,
  'versions.json': '["1.0"]',
  'versioned_sidebars/version-1.0-sidebars.json': '{}',
  'versioned_docs/version-1.0/index.md':
    '# Old\n\n{ref}`moved` {ref}`in-api`\n\n(moved)=\n## Old place\n',
  'api/locales/fr/LC_MESSAGES/ref.po': 'msgid "API"\nmsgstr "Interface"\n',
  'api/ref.md': '(in-api)=\n# API\n\n{ref}`moved`\n',
  'blog/2024-01-02-post.md': `(in-blog)=\n# Post\n\n{ref}\`below\`\n\n${fence('{tip}', 'Early.')}\n<!-- truncate -->\n\n(below)=\n## Late\n`,
  'src/pages/about.md': '(in-page)=\n# About\n\n{ref}`home`\n',
  'src/pages/react.js': "import Stray from '../stray.md';\nexport default () => <Stray />;\n",
  'src/stray.md': '{ref}`moved`\n',
  'i18n/fr/docusaurus-plugin-content-docs/current/01-a/moved.md': `---\nslug: /far/away\n---\n# Déplacé\n\n(moved)=\n## Nouvel endroit\n\n${figure('two')}\n${fence('{hint}', 'a')}`,
  'src/theme/Myst/Admonition/index.js': `import Original from '@theme-original/Myst/Admonition';
export default (props) => <div data-wrapped={props.kind}><Original {...props} /></div>;\n`,
};

const code = `
config.markdown = {preprocessor: ({fileContent}) => fileContent.replaceAll('NAME', 'Preprocessed')};
const mark = () => (tree) => {
  const visit = (node) => {
    if (node.type === 'textDirective' && node.name === 'mark') node.data = {hName: 'mark'};
    node.children?.forEach(visit);
  };
  visit(tree);
};
config.presets[0][1].docs.remarkPlugins = [mark];
`;

const linksOf = ($, within = '.markdown') =>
  $(`${within} a:not(.hash-link)`)
    .toArray()
    .map((a) => `${$(a).text()} -> ${$(a).attr('href')}`);

describe.each([
  ['rspack', ['en', 'fr']],
  ['webpack', ['en']],
])('on %s', (bundler, locales) => {
  let site, log, $;
  const inventory = (folder) =>
    parseInventory(
      fs.readFileSync(path.join(site.dir, 'build', folder, 'objects.inv')),
    ).entries.map(({domain, type, name, location}) => `${domain}:${type} ${name} ${location}`);

  beforeAll(async () => {
    site = makeSite({
      files,
      bundler,
      myst: {localeDirs: ['locales']},
      code,
      preset: {
        docs: {routeBasePath: '/', lastVersion: 'current'},
        blog: {feedOptions: {type: 'rss'}},
        pages: {},
      },
      config: {
        trailingSlash: true,
        i18n: {defaultLocale: 'en', locales},
        plugins: [
          ['@docusaurus/plugin-content-docs', {id: 'api', path: 'api', routeBasePath: 'api'}],
        ],
      },
    });
    log = await site.build();
    $ = site.page('');
  }, 600_000);

  test('references reach every kind of content, at its real URL', () => {
    expect(linksOf($, '.markdown > p')).toEqual([
      'New place -> /base/far/away/#moved',
      'From a partial -> /base/host/#in-partial',
      'Post -> /base/blog/2024/01/02/post/#in-blog',
      'About -> /base/about/#in-page',
      'API -> /base/api/ref/#in-api',
      'Kept -> /base/plain/#kept',
      'Fig. 1 -> /base/far/away/#two',
      'Hidden -> /base/hidden/',
    ]);
  });

  test('a label resolves in its own version, and from elsewhere in the current one', () => {
    expect(linksOf(site.page('1.0'))).toEqual([
      'Old place -> /base/1.0/#moved',
      'API -> /base/api/ref/#in-api',
    ]);
    expect(linksOf(site.page('api/ref'))).toEqual(['New place -> /base/far/away/#moved']);
    expect(linksOf(site.page('about'), 'article')).toEqual(['Home 1 -> /base/#home']);
  });

  test('partials resolve too, whoever imports them', () => {
    expect(linksOf(site.page('host'))).toEqual([
      'Home 1 -> /base/#home',
      'From a partial -> #in-partial',
    ]);
    expect(linksOf(site.page('react'), '#__docusaurus')).toEqual([
      'New place -> /base/far/away#moved',
    ]);
  });

  test('each warning is printed once, whatever the number of locales', () => {
    expect(warningsIn(log)).toEqual(['docs/index.md:8 xref_missing']);
    expect(log).toContain('there is no page "draft.md"; it is a draft');
  });

  test('the title and description come from the tree', () => {
    expect($('title').text()).toBe('Home 1 | Site');
    expect($('meta[name=description]').attr('content')).toBe('The first words.');
    expect($('h1')).toHaveLength(1);
    expect(site.page('wide')('h1').text()).toBe('Wide é');
    expect(site.page('far/away')('meta[name=keywords]').attr('content')).toBe('a,b');
  });

  test('an admonition has its title, and the swizzled wrapper', () => {
    const box = $('[data-wrapped=note] .theme-admonition');
    expect(box.find('[class*=admonitionHeading]').text()).toBe('A title 🎉');
    expect(box.find('[class*=admonitionHeading] em').text()).toBe('title');
  });

  test("Docusaurus's syntax, and the site's preprocessor and plugins, work", () => {
    expect($('.theme-admonition-tip').text()).toBe('Old titleclaimed cite:p[0]');
    expect($('mark').text()).toBe('claimed');
    expect($('div.aside').text()).toBe('A div.');
    expect($('[data-wrapped=note]').text()).toContain('Preprocessed');
    expect($('h2').attr('id')).toBe('shoppool-at-1945-y');
    expect($('.table-of-contents a').text()).toBe('shop.Pool at 19:45 y');
  });

  test('images and downloads go through the bundler', () => {
    const sources = $('.markdown img')
      .toArray()
      .map((img) => $(img).attr('src'));
    expect(sources.map((src) => site.read(src.replace('/base/', '')))).toEqual([svg, svg]);
    expect(
      site.read($('a.myst-download').attr('href').replace('/base/', '').replace(/\/$/, '')),
    ).toBe('{"a": 1}');
  });

  test('maths is rendered in the build, with no KaTeX script', () => {
    expect($('.katex annotation').first().text()).toBe('x^2');
    const scripts = fs.readdirSync(path.join(site.dir, 'build/assets/js'));
    expect(
      scripts.filter((name) => site.read(`assets/js/${name}`).includes('KaTeX parse error')),
    ).toEqual([]);
  });

  test('a grammar is loaded for the MyST page, and for no other', () => {
    expect($('.token.shell-symbol').text()).toBe('$');
    expect($('.language-bash .token.string').last().text()).toBe('"a"');
    expect(site.page('plain')('.token.string')).toHaveLength(0);
  });

  test('a page without MyST is MDX as before', () => {
    expect(site.page('plain')('.markdown > p').text()).toBe('2 costs $5, or $6.% of it');
  });

  test("the blog's list and feed have MyST", () => {
    const list = site.page('blog');
    expect(list('article h2').text()).toBe('Post');
    expect(linksOf(list)).toEqual(['Late -> /base/blog/2024/01/02/post/#below']);
    expect(list('.theme-admonition')).toHaveLength(1);
    expect(site.read('blog/rss.xml')).toContain(
      'href="https://example.org/base/blog/2024/01/02/post/#below"',
    );
  });

  test('objects.inv lists the current content, and each version has its own', () => {
    expect(inventory('')).toEqual(
      expect.arrayContaining([
        'std:doc index ',
        'std:doc plain plain/',
        'std:label moved far/away/#moved',
        'std:label in-partial host/#in-partial',
        'std:label in-blog blog/2024/01/02/post/#in-blog',
      ]),
    );
    expect(inventory('').filter((entry) => /secret|hidden|draft/.test(entry))).toEqual([]);
    expect(inventory('1.0')).toEqual(['std:doc index ', 'std:label moved #moved']);
  });

  if (locales.includes('fr')) {
    test('a locale has its own titles, words and inventory', () => {
      expect(linksOf(site.page('fr'))[0]).toBe('Nouvel endroit -> /base/fr/far/away/#moved');
      const fromCatalogue = site.page('fr/api/ref');
      expect(['h1', '.menu__link'].map((part) => fromCatalogue(part).text())).toEqual([
        'Interface',
        'Interface',
      ]);
      expect(site.page('api/ref')('h1').text()).toBe('API');
      const translated = site.page('fr/far/away');
      expect(translated('[class*=admonitionHeading]').text()).not.toBe('Hint');
      expect(translated('figure img').attr('src')).toMatch(/^\/base\/fr\/assets\/images\/dot-/);
      expect(inventory('fr')).toContain('std:label moved far/away/#moved');
    });
  }
});
