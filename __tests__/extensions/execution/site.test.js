import fs from 'node:fs';
import {makeSite, start, warningsIn} from '../../support/site.js';
import {cell, filesIn, notebook, pidsIn, pythonPrefix, startsChild, survivors} from './support.js';

const withPython = {VIRTUAL_ENV: pythonPrefix};
const command = (site, args, env) =>
  start(site.dir, ['node_modules/docusaurus-myst/lib/hosts/cli/main.js', ...args], env);

const tides = notebook(
  cell(`import os\nfrom IPython.display import SVG\nprint(6 * 7, os.environ.get("NODE_ENV"))`),
  cell(`SVG('<svg xmlns="http://www.w3.org/2000/svg" id="wave"/>')`),
);
const site = makeSite({
  files: {
    'docs/index.md': tides,
    'i18n/fr/docusaurus-plugin-content-docs/current/index.md': tides.replace('Tides', 'Marées'),
  },
  config: {i18n: {defaultLocale: 'en', locales: ['en', 'fr']}},
  code: 'config.plugins[0][1].execute = process.env.EXECUTE;',
});

test("the command finds the site's pages, and a translation shares their outputs", async () => {
  const {code, stdout} = await command(site, ['execute'], withPython).done;
  expect([code, stdout.split('\n').at(-2)]).toEqual([0, '2 pages with code: 1 ran, 1 up to date.']);
  expect(Object.keys(filesIn(`${site.dir}/docs/_outputs`))).toEqual([
    expect.stringMatching(/^index\.md\.files\/\w+\.svg$/),
    'index.md.json',
  ]);
}, 120_000);

test('Ctrl-C leaves no process, and `check` runs nothing even with the option', async () => {
  site.write({'docs/slow.md': notebook(cell(startsChild), cell('time.sleep(600)'))});
  const checked = await command(site, ['check'], {...withPython, EXECUTE: 'force'}).done;
  expect(warningsIn(checked.log)).toEqual(['docs/slow.md:1 outputs']);

  const {child, done} = command(site, ['execute'], withPython);
  const pids = await pidsIn(`${site.dir}/docs`);
  child.kill('SIGINT');
  expect((await done).code).toBe(130);
  expect(await survivors(pids)).toEqual([]);
}, 120_000);

test('with the option, a page that fails stops the build', async () => {
  site.write({'docs/slow.md': notebook(cell('1 / 0'))});
  const {code, log} = await site.start(['build'], {...withPython, EXECUTE: 'missing'}).done;
  expect(code).toBe(1);
  expect(log).toContain('docs/slow.md:7: error: line 1 of the cell raised ZeroDivisionError');
}, 120_000);

test('with the option, a build runs what is missing and shows it with what was stored', async () => {
  site.write({'docs/slow.md': notebook(cell('print("fresh" * 2)'))});
  const args = ['build', '--no-minify', '--locale', 'en'];
  const {code, log} = await site.start(args, {...withPython, EXECUTE: 'missing'}).done;
  expect([code, warningsIn(log), log.match(/\S+(?= ran in)/g)]).toEqual([0, [], ['docs/slow.md']]);
  expect(site.page('slow')('article').text()).toContain('freshfresh');
  const $ = site.page('');
  expect($('article').text()).toContain('42 None');
  const source = $('article img').attr('src');
  const picture = source.startsWith('data:')
    ? Buffer.from(source.split(',')[1], 'base64').toString()
    : fs.readFileSync(`${site.dir}/build/${source.replace('/base/', '')}`, 'utf8');
  expect(picture).toContain('wave');
}, 300_000);
