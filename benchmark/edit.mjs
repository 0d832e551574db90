// Our share of an edit. It reloads a site as `docusaurus start` does, and times the plugin's own hooks.
import fs from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import {fileOf, pagesIn} from './pages.mjs';
import {ratio, siteWith} from './sites.mjs';

const {loadSite, reloadSitePlugin} = createRequire(import.meta.url)(
  '@docusaurus/core/lib/server/site.js',
);

const edits = {
  'of text': (text, round) => `${text}\nEdit ${round}.\n`,
  'of a heading': (text, round) => text.replace(/^## .*/m, `## Round ${round}`),
};

async function millisecondsOf(count) {
  const siteDir = siteWith(`edit-${count}`, pagesIn('myst', count), {plugin: true});
  let site = await loadSite({siteDir});
  let spent = 0;
  const {markdown} = site.props.siteConfig;
  const plugin = site.props.plugins.find(({name}) => name === 'docusaurus-myst');
  const [{parseFrontMatter}, {allContentLoaded}] = [markdown, plugin];
  const time = (run) => {
    const started = performance.now();
    const result = run();
    spent += performance.now() - started;
    return result;
  };
  markdown.parseFrontMatter = (given) => time(() => parseFrontMatter(given));
  plugin.allContentLoaded = async (given) => {
    // Other plugins' hooks start beside ours, and must not be counted.
    await new Promise(setImmediate);
    const started = performance.now();
    await allContentLoaded(given);
    spent += performance.now() - started;
  };

  const results = {};
  const file = path.join(siteDir, 'docs', fileOf(1));
  for (const [name, edit] of Object.entries(edits)) {
    const times = [];
    for (let round = 0; round < 5; round++) {
      fs.writeFileSync(file, edit(fs.readFileSync(file, 'utf8'), round));
      spent = 0;
      site = await reloadSitePlugin(site, {name: 'docusaurus-plugin-content-docs', id: 'default'});
      times.push(spent);
    }
    results[name] = times.sort((a, b) => a - b)[2];
  }
  return results;
}

export async function* edit() {
  const small = await millisecondsOf(500);
  const large = await millisecondsOf(5000);
  for (const name of Object.keys(edits))
    yield `an edit ${name}, 5,000 pages against 500: ${ratio(large[name], small[name], 'ms')}`;
}
