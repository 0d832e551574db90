// A folder with a settings file, its sidebar, and the options that a site gives the plugin.
import path from 'node:path';
import {fence} from '../../support/query.js';
import {makeSite, start, warningsIn} from '../../support/site.js';

const toctree = (...lines) => fence('{toctree}', ':hidden:', ...lines);

const files = {
  'docs/conf.py': 'extensions = ["myst_parser"]\n',
  'docs/index.md': `# Home\n\n${toctree(':caption: Start', 'z', 'Renamed <01-a>', 'Away <https://example.org/>')}\n${toctree('s/index', 's/s')}`,
  'docs/z.rst': 'Zed\n===\n',
  'docs/01-a.md': `# A\n\n${fence('{shout} hey')}\n${fence('{video} intro', ':start-at: 3', '*Text*')}\n{tag}\`new\`\n`,
  'docs/s/index.md': `# S\n\n${toctree('deep')}`,
  'docs/s/deep.md': '# Deep\n\n$a$ {math}`b`\n',
  'docs/s/s.md': `# S again\n\n${fence('{include} ../shared.md')}`,
  'docs/shared.md': 'Text that another page includes.\n',
  'docs/lost.md': '# Lost\n',
  'docs/apart.md': `---\norphan: true\n---\n# Apart\n\n${'>'.repeat(155)} first\n\n${'```{note}\n:class: dropdown\n'.repeat(19)}second`,
  'word.js': "export const ending = '!';\n",
  'src/Video.js':
    'export default ({argument, startAt, children}) => <section title={`${argument} ${startAt}`}>{children}</section>;\n',
  'src/Tag.js': 'export default ({children}) => <mark>{children}</mark>;\n',
};

const code = `
import {defineDirective, sidebarItemsGenerator} from 'docusaurus-myst';
import katex from 'rehype-katex';
import math from 'remark-math';
import {ending} from './word.js';
Object.assign(config.presets[0][1].docs, {sidebarItemsGenerator, remarkPlugins: [math], rehypePlugins: [katex]});
Object.assign(config.plugins[0][1], {
  warningsAsErrors: !!process.env.STRICT,
  directives: [
    defineDirective({name: 'shout', argument: {}, run: ({argument}, {element}) => element('big', {}, argument + ending)}),
    {name: 'video', component: '@site/src/Video'},
  ],
  roles: [{name: 'tag', component: '@site/src/Tag'}],
});
`;

let site, log;

beforeAll(async () => {
  site = makeSite({files, code, preset: {docs: {routeBasePath: '/', include: ['**/*.{md,rst}']}}});
  log = await site.build();
}, 600_000);

test('the sidebar follows the toctrees, and each page is at its path', () => {
  const $ = site.page('s/deep');
  const items = $('.theme-doc-sidebar-menu .menu__link').toArray();
  expect(
    items.map(
      (a) => `${'  '.repeat($(a).parents('ul').length - 1)}${$(a).text()} ${$(a).attr('href')}`,
    ),
  ).toEqual([
    'Home /base/',
    'Start /base/z',
    '  Zed /base/z',
    '  Renamed /base/01-a',
    '  Away https://example.org/',
    'S /base/s/',
    '  Deep /base/s/deep',
    'S again /base/s/s',
  ]);
  expect(
    $('.pagination-nav__label')
      .toArray()
      .map((node) => $(node).text()),
  ).toEqual(['S', 'S again']);
});

test('a page in no toctree builds, and warns unless it is an orphan or is included', () => {
  expect(site.page('lost')('h1').text()).toBe('Lost');
  expect(warningsIn(log)).toEqual(['docs/lost.md:1 toc']);
});

test("a site's own directives and roles run", () => {
  const $ = site.page('01-a');
  expect([$('big').text(), $('section[title="intro 3"] em').text(), $('mark').text()]).toEqual([
    'hey!',
    'Text',
    'new',
  ]);
});

test("remark-math reads the dollars that the project's own settings leave alone", () => {
  expect(site.page('s/deep')('.katex annotation').text()).toBe('ab');
});

test('pages at the limits of nesting build', () => {
  expect(site.page('apart')('.markdown').text()).toMatch(/first[^]*second/);
});

test('check gives the warnings of the build', async () => {
  const {code: exit, stdout} = await start(site.dir, [
    path.join(site.dir, 'node_modules/docusaurus-myst/lib/hosts/cli/main.js'),
    'check',
  ]).done;
  expect([exit, warningsIn(stdout)]).toEqual([1, warningsIn(log)]);
  expect(stdout).toMatch(/1 warning in 9 pages:\n +1 toc\n$/);
}, 120_000);

test('a change to a module that a directive uses reaches a warm build', async () => {
  site.write({'word.js': "export const ending = '?';\n"});
  await site.build();
  expect(site.page('01-a')('big').text()).toBe('hey?');
}, 600_000);

test('warningsAsErrors stops the build', async () => {
  const {code: exit, log: output} = await site.start(['build'], {STRICT: '1'}).done;
  expect([exit, warningsIn(output)]).toEqual([1, ['docs/lost.md:1 toc']]);
  expect(output).toContain('"warningsAsErrors" is set');
}, 120_000);

test('a wrong option stops the build with its name and what is allowed', async () => {
  const {code: exit, log: output} = await makeSite({
    files: {'docs/a.md': ''},
    myst: {pages: 'some', numfg: true},
  }).run('build');
  expect(exit).toBe(1);
  expect(output).toContain('the option "pages" must be one of "detect", "all", not "some"');
  expect(output).toContain('the option "numfg" is unknown; did you mean "numfig"?');
}, 120_000);
