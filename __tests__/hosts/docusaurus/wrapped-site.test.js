// A site that calls the docs plugin from its own function, cuts a version, and has a blog and files
// of other tools. Broken links and anchors are errors.
import fs from 'node:fs';
import path from 'node:path';
import {writeInventory} from '../../../src/core/inventory/index.js';
import {fence} from '../../support/query.js';
import {makeSite, warningsIn} from '../../support/site.js';

const inventory = (name) =>
  writeInventory(
    {
      project: name,
      version: '',
      entries: [{name, domain: 'py', type: 'class', location: `classes.html#${name}`}],
    },
    'inv',
  );

/** The files outside the docs folder, as they are in a given season. */
const outside = (season) => ({
  'README.md': `Sails in ${season}.\n\n![Logo](art/logo.svg)\n\n[Fares](manual/guide/fares.md)\n`,
  'art/logo.svg': `<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8" id="${season}"/>`,
  'code/sail.py': `sail("${season}")\n`,
  'code/times.csv': `${season},9:00\n`,
  'refs.bib': `@book{tides, author={Ann Lee}, title={Tides of ${season}}, publisher={P}, year=2020}`,
});

const post = (name) =>
  [
    `# ${name}\n`,
    fence('{contents}'),
    `[Down](#late) <a href="#late">Raw</a> {ref}\`${name}-end\` Noted[^1].\n`,
    `[^1]: About ${name}.\n`,
    `<!-- truncate -->\n\n(${name}-end)=\n## Late\n`,
  ].join('\n');

const translated = 'i18n/fr/docusaurus-plugin-content-docs-book/current';

const files = {
  ...outside('spring'),
  'manual/conf.py': [
    "extensions = ['myst_parser', 'sphinxcontrib.bibtex']",
    "myst_enable_extensions = ['substitution']",
    "myst_substitutions = {'boat': 'Puffin'}",
    "bibtex_bibfiles = ['../refs.bib']",
  ].join('\n'),
  'manual/index.md': [
    '# The {{boat}}\n',
    fence('{include} ../README.md', ':relative-images:', ':relative-docs: manual/'),
    '{download}`Times <../code/times.csv>` {cite}`tides`\n',
    fence('{bibliography}'),
  ].join('\n'),
  'manual/guide/fares.md': '# Fares\n',
  'manual/guide/guide.md': `# Guide\n\n${fence('{literalinclude} ../../code/sail.py')}`,
  'manual/01-api.md':
    '# API\n\n{py:class}`Beside` {py:class}`Below` {py:class}`Rooted` {py:class}`Whole` {py:class}`Filed`\n',
  [`${translated}/guide/guide.md`]: `# Guide du {{boat}}\n\n${fence('{literalinclude} ../../code/sail.py')}`,
  'beside.inv': inventory('Beside'),
  'static/below/objects.inv': inventory('Below'),
  'static/rooted/objects.inv': inventory('Rooted'),
  'static/whole/objects.inv': inventory('Whole'),
  'static/filed/objects.inv': inventory('Filed'),
  'blog/2024-01-01-one.md': post('one'),
  'blog/2024-01-02-two.md': post('two'),
};

const code = `
import docs, {validateOptions} from '@docusaurus/plugin-content-docs';
async function book(context, options) {
  return {...(await docs(context, options)), name: 'docusaurus-plugin-content-docs'};
}
book.validateOptions = ({validate}) =>
  validateOptions({validate, options: {id: 'book', path: 'manual', routeBasePath: '/'}});
config.plugins.push(book);
`;

const linksOf = ($, selector) =>
  $(selector)
    .toArray()
    .map((a) => `${$(a).text()} -> ${$(a).attr('href')}`);

let site, log;

beforeAll(async () => {
  site = makeSite({
    files,
    code,
    myst: {
      inventories: {
        beside: ['../beside/', 'beside.inv'],
        below: 'below/',
        rooted: ['/rooted', 'static/rooted/objects.inv'],
        whole: 'https://example.org/base/whole/',
        filed: 'static/filed/objects.inv',
      },
    },
    preset: {docs: false, blog: {feedOptions: {type: null}}},
    config: {i18n: {defaultLocale: 'en', locales: ['en', 'fr']}},
  });
  const cut = await site.run('docs:version:book', '1.0');
  if (cut.code !== 0) throw new Error(cut.log);
  site.write(outside('autumn'));
  // Pages that have no translation are built from the originals, so one locale shows both kinds.
  log = await site.build('--locale', 'fr');
}, 600_000);

test('nothing warns', () => {
  expect(warningsIn(log)).toEqual([]);
});

describe.each([
  ['the version', '', 'spring'],
  ['the current docs', 'next/', 'autumn'],
])('%s', (_, route, season) => {
  test('has its settings file, which gives titles and URLs', () => {
    expect(site.page(route)('title').text()).toBe('The Puffin | Site');
    expect(site.page(`${route}01-api`)('h1').text()).toBe('API');
    expect(site.page(`${route}guide/guide`)('title').text()).toBe('Guide du Puffin | Site');
  });

  test(`shows the files outside the docs folder as they were in ${season}`, () => {
    const $ = site.page(route);
    expect($('.markdown').text()).toContain(`Sails in ${season}.`);
    expect($('.markdown').text()).toContain(`Tides of ${season}`);
    const [, picture] = $('img[alt=Logo]').attr('src').split(',');
    expect(atob(picture)).toContain(`id="${season}"`);
    const download = $('a.myst-download').attr('href').replace('/base/', '');
    expect(site.read(download)).toBe(`${season},9:00\n`);
    expect(site.page(`${route}guide/guide`)('pre').text()).toBe(`sail("${season}")`);
  });

  test('an included file links to pages of the same version', () => {
    expect(linksOf(site.page(route), '.markdown a:contains(Fares)')).toEqual([
      `Fares -> /base/${route}guide/fares`,
    ]);
  });

  test("a relative inventory starts at the site's root, and one on the site needs no server", () => {
    expect(linksOf(site.page(`${route}01-api`), '.markdown p a')).toEqual([
      'Beside -> /beside/classes.html#Beside',
      'Below -> /base/below/classes.html#Below',
      'Rooted -> /base/rooted/classes.html#Rooted',
      'Whole -> https://example.org/base/whole/classes.html#Whole',
      'Filed -> /base/filed/classes.html#Filed',
    ]);
  });
});

test('a version keeps just the outside files that its pages use', () => {
  const kept = path.join(site.dir, 'book_versioned_docs/version-1.0/.outside');
  const names = fs.readdirSync(kept, {recursive: true}).filter((name) => path.extname(name));
  expect(names.sort()).toEqual(
    Object.keys(outside())
      .map((name) => path.join('1', name))
      .sort(),
  );
});

describe("a blog's list page", () => {
  test('links within a post lead to the whole post', () => {
    const url = '/base/blog/2024/01/02/two';
    const links = linksOf(site.page('blog'), 'article:first .markdown a');
    expect(links.filter((link) => !link.includes('user-content'))).toEqual([
      `two -> ${url}#two`,
      `Late -> ${url}#late`,
      `Down -> ${url}#late`,
      `Raw -> ${url}#late`,
      `Late -> ${url}#two-end`,
    ]);
  });

  test("each footnote's marker leads to the note of its own post", () => {
    const $ = site.page('blog');
    const notes = $('a[data-footnote-ref]')
      .toArray()
      .map((marker) => $(`[id="${$(marker).attr('href').slice(1)}"]`).text());
    expect(notes).toEqual(['About two. ↩', 'About one. ↩']);
  });
});
