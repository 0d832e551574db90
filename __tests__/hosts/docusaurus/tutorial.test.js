import fs from 'node:fs';
import path from 'node:path';
import {snippetsOf} from '../../support/manual.js';
import {makeSite, repository, start, warningsIn} from '../../support/site.js';

const {blocks, files} = snippetsOf('tutorial.md');
const plugins = blocks.find(({lang}) => lang === 'js').value;

test('following the tutorial gives what it says', async () => {
  const site = makeSite({
    files: {...files, 'docs/index.md': '# Home\n'},
    myst: null,
    code: `Object.assign(config, {${plugins}});`,
  });
  expect(warningsIn(await site.build())).toEqual([]);

  const linksOf = ($) =>
    $('article .markdown > p a')
      .toArray()
      .map((link) => [$(link).text(), $(link).attr('href')]);
  expect(site.page('tides')('.theme-admonition > :first-child').text()).toBe(
    'Check the tide table',
  );
  expect(linksOf(site.page('sailing'))).toEqual([
    ['High water', '/base/tides#high-water'],
    ['(1)', '/base/tides#equation-height'],
  ]);
  const api = site.page('api');
  expect(linksOf(api)).toEqual([['ferry.depth()', '/base/api#ferry.depth']]);
  expect(api('article').text()).toContain('The depth on the chart, in metres.');

  site.write({'docs/sailing.md': files['docs/sailing.md'].replace('high-water', 'high-waters')});
  const {bin} = JSON.parse(fs.readFileSync(path.join(repository, 'package.json'), 'utf8'));
  const command = path.join('node_modules/docusaurus-myst', bin['docusaurus-myst']);
  const {code, log} = await start(site.dir, [command, 'check']).done;
  expect([code, warningsIn(log)]).toEqual([1, ['docs/sailing.md:3 xref_missing']]);
}, 240_000);
