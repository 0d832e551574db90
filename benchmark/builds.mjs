// What the plugin costs in a build: in time, and in the reader's JavaScript.
import fs from 'node:fs';
import path from 'node:path';
import {gzipSync} from 'node:zlib';
import {browse} from '../__tests__/support/browser.js';
import {fileOf, pagesIn} from './pages.mjs';
import {ownTimes, totalOf} from './profile.mjs';
import {build, ratio, siteWith} from './sites.mjs';

/** In this order, a machine that slows or speeds up favours neither. */
const turns = ['mdx', 'myst', 'myst', 'mdx', 'myst', 'mdx', 'mdx', 'myst'];

export function* builds() {
  for (const [bundler, count] of [
    ['rspack', 500],
    ['webpack', 200],
  ]) {
    const times = {myst: [], mdx: []};
    for (const dialect of turns) {
      const dir = siteWith(dialect, pagesIn(dialect, count), {bundler, plugin: dialect === 'myst'});
      const cold = build(dir);
      fs.appendFileSync(path.join(dir, 'docs', fileOf(1)), '\nAn edit.\n');
      times[dialect].push({cold, warm: build(dir)});
    }
    for (const kind of ['cold', 'warm']) {
      const [ours, twin] = [times.myst, times.mdx].map((runs) => runs.map((run) => run[kind]));
      const spread = (all) => `${Math.min(...all).toFixed(1)} to ${Math.max(...all).toFixed(1)} s`;
      yield `${kind} build, ${bundler}, ${count} pages, best of ${ours.length}: ${ratio(Math.min(...ours), Math.min(...twin))}; ${spread(ours)} against ${spread(twin)}`;
    }
  }
}

export async function* idle() {
  const dir = siteWith('idle', pagesIn('mdx', 500), {plugin: true});
  const total = build(dir, '--cpu-prof', '--cpu-prof-dir=profiles');
  const main = fs
    .readdirSync(path.join(dir, 'profiles'))
    .find((name) => /\.0\.\d+\.cpuprofile$/.test(name));
  const profile = JSON.parse(fs.readFileSync(path.join(dir, 'profiles', main), 'utf8'));
  const running = totalOf(ownTimes(profile));
  // Node loads modules outside anyone's stack. This counts those that Docusaurus would load anyway, too.
  const started = performance.now();
  await import(path.join(dir, 'node_modules/docusaurus-myst/lib/hosts/docusaurus/plugin.js'));
  const loading = (performance.now() - started) / 1000;
  const share = (100 * (running + loading)) / total;
  yield `our time in a site with no MyST: ${share.toFixed(1)}% (${loading.toFixed(2)} s loading and ${running.toFixed(2)} s running, of ${total.toFixed(1)} s)`;
}

export async function* scripts() {
  const bytes = async (dialect) => {
    const text =
      dialect === 'myst'
        ? '(a)=\n## A\n\n:::{note} B\n{ref}`a`\n:::\n'
        : '## A {#a}\n\n:::note[B]\n[A](#a)\n:::\n';
    const dir = siteWith(dialect, {'index.md': `# Page\n\n${text}`}, {plugin: dialect === 'myst'});
    build(dir);
    const browser = await browse(path.join(dir, 'build'));
    const {page, requests} = await browser.open('');
    await page.waitForLoadState('networkidle');
    await browser.close();
    const loaded = [...new Set(requests)].filter((url) => url.endsWith('.js'));
    return loaded.reduce(
      (sum, url) => sum + gzipSync(fs.readFileSync(path.join(dir, 'build', url))).length,
      0,
    );
  };
  const added = (await bytes('myst')) - (await bytes('mdx'));
  yield `JavaScript that a browser loads in addition, for a page with admonitions and links: ${added} bytes gzipped`;
}
