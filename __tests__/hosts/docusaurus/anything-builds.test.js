// Whatever a writer types or names a file, the site builds and the text is shown as it was written.
import fs from 'node:fs';
import path from 'node:path';
import {browse} from '../../support/browser.js';
import {fence} from '../../support/query.js';
import {makeSite, start, warningsIn} from '../../support/site.js';
import {languageGroups, languagePages, sample} from './generated/languages.js';
import {generatePages} from './generated/pages.js';

const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

const marked = 'a = 1\n# highlight-next-line\nb = 2';
const picture = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';

const project = {
  'conf.py': 'extensions = ["myst_parser"]\n',
  'index.md': '# Home\n',
  'f# (old).md': '# F\n\n![Dot](dot.svg)\n\nSee [](<why?/now!.md>).\n',
  'why?/now!.md': '# Now\n\n![Dot](../dot.svg)\n',
  'dot.svg': picture,
  'colons.md': '# Colons\n\nAt 10:100:5, x:smile: and :smile:x, but :smile:.\n\n## Odds 2:100:3\n',
  'marked.py': marked,
  'included.md': `# Included\n\n${fence('{literalinclude} marked.py')}\n${fence('python', marked)}`,
  'old.rst': `Old\n===\n\n.. code:: python\n\n${marked.replace(/^/gm, '   ')}\n`,
  'header.md': '---\ntitle: A *fine* `cut`\nmyst: {title_to_header: true}\n---\nText.\n',
  'script.md': "---js\n{title: console.log('ran' + 6 * 7)}\n---\n# Script\n",
  'rule.md': '---\n\n# Rule\n\nKey: value: more\n',
  'alt.md': '# Alt\n\n## Icon ![a \\<u>b](https://example.org/a.png)\n',
  'templates.md': `# Templates\n\n${fence('php', '<b><?php echo 1; ?></b>')}\n${fence('yaml+jinja', 'a: {{ b }}')}`,
  ...languagePages,
};

/** Each has a twin without the role, which Docusaurus compiles by itself. */
const twins = {
  lines: '# The *first* `title`\n\nOne line,\nand another.\n',
  later: '---\ntitle: Above\n---\n\nText.\n\n---\n\n# Below\n',
  late: 'Text.\n\n# Heading\n',
  comments: [
    '# Comments\n\nText.\n',
    fence('lua', '-- highlight-next-line', 'a()', 'b()'),
    fence('latex', '% highlight-start', 'a', '% highlight-end', 'b'),
    fence('batch', 'a', 'REM highlight-next-line', 'b'),
    fence('bash', '// highlight-next-line', 'a'),
    fence('ruby', '# highlight-next-line', 'a'),
  ].join('\n'),
};

const ordinary = {
  ...Object.fromEntries(
    Object.entries(twins).flatMap(([name, text]) => [
      [`plain/${name}.md`, text],
      [`myst/${name}.md`, `${text}\n{sub}\`2\`\n`],
    ]),
  ),
  'target.md': '(start)=\n# The {sub}`2` way\n\nWater is H{sub}`2`O, or {kbd}`W`.\n',
  'tea (hot).md': '---\nimage: ./gone.png\n---\n# Tea\n\n{sub}`2`\n',
};

/** Shows what each page's module exports. */
const probe = `import Content from '@theme-original/DocItem/Content';
import {useDoc} from '@docusaurus/plugin-content-docs/client';
export default function Probe(props) {
  const {contentTitle, frontMatter: {custom, description}} = useDoc();
  return <><Content {...props} /><data value={JSON.stringify({contentTitle, custom, description})} /></>;
}`;

const siteWith = (bundler, pages) =>
  makeSite({
    bundler,
    files: {
      ...under('docs', {
        ...project,
        ...Object.fromEntries(pages.map((one) => [one.file, one.source])),
        ...Object.fromEntries(pages.map((one) => [one.download, `Download  ${one.number}`])),
      }),
      ...under('ordinary', ordinary),
      'blog/2024-05-01-really?.md': '# Really\n\nH{sub}`2`O\n\n<!-- truncate -->\n\nThe rest.\n',
      'src/theme/DocItem/Content/index.js': probe,
    },
    myst: {suppressWarnings: ['toc']},
    preset: {
      docs: {routeBasePath: '/', include: ['**/*.{md,rst,ipynb}']},
      blog: {feedOptions: {type: null}},
    },
    config: {
      onDuplicateRoutes: 'throw',
      // A link from the root may lead to any plugin's route, so it is Docusaurus that judges it.
      onBrokenLinks: 'warn',
      onBrokenAnchors: 'warn',
      plugins: [['content-docs', {id: 'ordinary', path: 'ordinary', routeBasePath: 'ordinary'}]],
    },
  });

const textsOf = ($, selector, within) =>
  $(selector, within)
    .toArray()
    .map((node) => $(node).text());

/** The lines of each block of code, with a `>` before those that are highlighted. */
const codeOf = ($) =>
  $('pre')
    .toArray()
    .map((pre) =>
      $('.token-line', pre)
        .toArray()
        .map((line) => ($(line).is('[class*=highlighted]') ? '>' : '') + $(line).text().trim()),
    );

describe.each([
  ['rspack', 200],
  ['webpack', 15],
])('on %s', (bundler, count) => {
  const pages = generatePages(count);
  let site, log, browser, routes;

  beforeAll(async () => {
    site = siteWith(bundler, pages);
    log = await site.build();
    browser = await browse(path.join(site.dir, 'build'), '/base/');
    const data = path.join(site.dir, '.docusaurus/docusaurus-plugin-content-docs/default');
    routes = new Map(
      fs
        .readdirSync(data)
        .filter((name) => name.startsWith('site-'))
        .map((name) => JSON.parse(fs.readFileSync(path.join(data, name), 'utf8')))
        .map(({source, permalink}) => [source.slice('@site/docs/'.length), permalink.slice(6)]),
    );
  }, 900_000);

  afterAll(() => browser?.close());

  test('every generated page is at its route, with its text unchanged', () => {
    for (const {file, number, format, texts, keys} of pages) {
      const [title, description, heading, filename] = texts;
      const $ = site.page(routes.get(file));
      expect({
        file,
        ...JSON.parse($('data').attr('value') ?? '{}'),
        title: $('title').text().replaceAll('\u2060', ''),
        structured: textsOf($, 'script[type$=json]').map((text) => JSON.parse(text)['@type']),
        meta: $('meta[name=description]').attr('content'),
        paragraphs: textsOf($, '.markdown > p'),
        toc: textsOf($, '.table-of-contents a'),
        filenames: textsOf($, '[class*=codeBlockTitle]'),
        code: codeOf($),
      }).toMatchObject({
        file,
        contentTitle: title,
        structured: ['BreadcrumbList'],
        paragraphs: [description, `Page ${number}.`],
        ...(format === 'md' && {custom: {[title]: texts}}),
        ...(format !== 'rst' && {filenames: [`${filename} live {1} "'`], code: [['shown']]}),
        ...(!keys.includes('title') && {title: `${title} | Site`}),
        ...(!keys.includes('description') && {description, meta: description}),
        ...(!keys.some((key) => /^toc_|table_of/.test(key)) && {toc: [heading]}),
      });
    }
    expect(log).not.toContain('ran42');
  });

  test('every generated link keeps its text, and every download has its own bytes', () => {
    for (const {file, number} of pages) {
      const $ = site.page(routes.get(file));
      const [link, download] = $('.markdown li').toArray();
      const href = $('a', download).attr('href');
      expect([
        file,
        $(link).text().trim(),
        href && site.read(decodeURIComponent(href.slice(6))),
      ]).toEqual([file, 'Link', `Download  ${number}`]);
    }
  });

  test('the only dead links are the generated ones from the root', () => {
    const dead = log.match(/(?<=-> linking to ).*/g) ?? [];
    expect(dead.filter((link) => /p\d+_|^[^/]/.test(link))).toEqual([]);
  });

  test('a name that a route cannot hold is spelled out, and its links and images work', async () => {
    const {page, errors} = await browser.open('f~23 ~28old~29');
    await page.click('.markdown a');
    await page.waitForSelector('h1:text("Now")');
    expect(new URL(page.url()).pathname).toBe('/base/why~3F/now!');
    await page.waitForFunction("document.querySelector('.markdown img').naturalWidth === 9");
    expect(errors).toEqual([]);
    expect(site.page('ordinary/tea ~28hot~29')('h1').text()).toBe('Tea');
    expect(textsOf(site.page('blog'), '.markdown p')).toEqual(['H2O']);
  }, 120_000);

  test('code in every language keeps its text', () => {
    for (const [index, group] of languageGroups.entries())
      expect(codeOf(site.page(`languages-${index}`))).toEqual(group.map(() => sample.split('\n')));
  });

  test('a language that is built on others has their tokens too', () => {
    const $ = site.page('templates');
    expect(textsOf($, '.token.php.keyword, .token.django.variable')).toEqual(['echo', 'b']);
    expect(textsOf($, '.token.tag').join('')).toBe('<b></b>');
  });

  // The bundler has no part in the rest, so one is enough.
  if (bundler === 'webpack') return;

  test('every language is highlighted in the browser as it was on the server', async () => {
    const shown = (page) => page.$$eval('pre span', (all) => all.map((node) => node.className));
    const {page, errors} = await browser.open('templates');
    page.setDefaultTimeout(60_000);
    // It starts at the last page, so that grammars load in another order than in the build.
    for (const index of [...languageGroups.keys()].reverse()) {
      await page.$eval(`.menu__link[href$="/languages-${index}"]`, (link) => link.click());
      await page.waitForSelector(`h1:text-is("Languages ${index}")`);
      const $ = site.page(`languages-${index}`);
      expect(await shown(page)).toEqual(
        $('pre span')
          .toArray()
          .map((node) => $(node).attr('class')),
      );
    }
    expect(errors).toEqual([]);
  }, 300_000);

  test('check passes on the same site, with the warnings of the build', async () => {
    const main = path.join(site.dir, 'node_modules/docusaurus-myst/lib/hosts/cli/main.js');
    const {stdout} = await start(site.dir, [main, 'check']).done;
    expect(warningsIn(stdout)).toEqual(warningsIn(log));
    expect(stdout).toContain(
      'tea (hot).md:2: cannot use the image "./gone.png": there is no such file',
    );
  }, 300_000);

  test('beside a settings file, an emoji code that touches a letter or digit is text', () => {
    const $ = site.page('colons');
    expect($('.markdown p').text()).toBe('At 10:100:5, x:smile: and :smile:x, but 😄.');
    expect(textsOf($, '.table-of-contents a')).toEqual(['Odds 2:100:3']);
  });

  test('beside a settings file, magic comments work only in code that is typed into Markdown', () => {
    expect(codeOf(site.page('included'))).toEqual([marked.split('\n'), ['a = 1', '>b = 2']]);
    expect(codeOf(site.page('old'))).toEqual([marked.split('\n')]);
  });

  test('a title that becomes the heading loses its markup elsewhere', () => {
    expect(textsOf(site.page('header'), 'title, h1')).toEqual(['A fine cut | Site', 'A fine cut']);
  });

  test('what only looks like front matter is text', () => {
    expect(site.page('script')('.markdown').text()).toContain('console.log');
    expect(site.page('rule')('.markdown p').text()).toBe('Key: value: more');
  });

  test("an image's alt is not HTML in the table of contents", () => {
    expect(site.page('alt')('.table-of-contents u')).toHaveLength(0);
  });

  test.each(Object.keys(twins))(
    'a role leaves the title, description and code of "%s" alone',
    (name) => {
      const facts = ($) => [
        textsOf($, 'title, h1'),
        $('meta[name=description]').attr('content'),
        codeOf($),
      ];
      expect(facts(site.page(`ordinary/myst/${name}`))).toEqual(
        facts(site.page(`ordinary/plain/${name}`)),
      );
    },
  );

  test('a title and description with MyST in them are plain text', () => {
    const $ = site.page('ordinary/target');
    expect([...textsOf($, 'title, h1'), $('meta[name=description]').attr('content')]).toEqual([
      'The 2 way | Site',
      'The 2 way',
      'Water is H2O, or W.',
    ]);
  });
});
