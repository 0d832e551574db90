// Makes real Docusaurus sites with the built package (`npm run build`) and runs Docusaurus in them.
import {spawn} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {stripVTControlCharacters} from 'node:util';
import {load} from 'cheerio';
import {writeFiles} from './files.js';

export const repository = fileURLToPath(new URL('../..', import.meta.url));

const docusaurus = path.join(repository, 'node_modules/@docusaurus/core/bin/docusaurus.mjs');
const folders = [];

afterAll(() => {
  if (!process.env.KEEP_SITES)
    folders.forEach((folder) => fs.rmSync(folder, {recursive: true, force: true}));
});

/** Starts a Node program in a folder. `done` gives its exit code and all that it printed. */
export function start(cwd, args, env = {}) {
  const {NODE_ENV, JEST_WORKER_ID, CI, ...inherited} = process.env;
  const child = spawn(process.execPath, args, {
    cwd,
    env: {...inherited, DOCUSAURUS_MYST_OFFLINE: '1', NO_UPDATE_NOTIFIER: '1', ...env},
  });
  const output = {log: '', stdout: ''};
  child.stdout.on('data', (chunk) => (output.stdout += chunk));
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => (output.log += stripVTControlCharacters(String(chunk))));
  }
  const done = new Promise((resolve) => child.on('close', (code) => resolve({code, ...output})));
  return {child, output, done};
}

/** A folder with the package installed in it. It is inside the repository, whose dependencies it uses. */
export function installed(files = {}) {
  fs.mkdirSync(path.join(repository, '.scratch/sites'), {recursive: true});
  const dir = fs.mkdtempSync(path.join(repository, '.scratch/sites/site-'));
  folders.push(dir);
  for (const name of ['package.json', 'lib', 'theme']) {
    fs.cpSync(path.join(repository, name), path.join(dir, 'node_modules/docusaurus-myst', name), {
      recursive: true,
    });
  }
  writeFiles(dir, {'package.json': '{"private": true}', ...files});
  return dir;
}

/**
 * A site at the base URL `/base/`, with docs at its root. `myst` is the plugin's options, `preset` the
 * classic preset's and `config` the rest. `code` is JavaScript that may change `config`.
 */
export function makeSite({files, bundler = 'rspack', myst = {}, preset, config, code = ''}) {
  const whole = {
    title: 'Site',
    url: 'https://example.org',
    baseUrl: '/base/',
    onBrokenLinks: 'throw',
    onBrokenAnchors: 'throw',
    future:
      bundler === 'rspack' ? {faster: true, v4: {removeLegacyPostBuildHeadAttribute: true}} : {},
    presets: [
      [
        'classic',
        {docs: {routeBasePath: '/'}, blog: false, pages: false, sitemap: false, ...preset},
      ],
    ],
    ...config,
    plugins: [...(myst ? [['docusaurus-myst', myst]] : []), ...(config?.plugins ?? [])],
  };
  const dir = installed({
    'docusaurus.config.js': `const config = ${JSON.stringify(whole, null, 2)};\n${code}\nexport default config;\n`,
    ...files,
  });
  const read = (file) => fs.readFileSync(path.join(dir, 'build', file), 'utf8');
  const site = {
    dir,
    read,
    write: (more) => writeFiles(dir, more),
    /** Starts a Docusaurus command. */
    start: (args, env) => start(dir, [docusaurus, ...args], env),
    run: (...args) => site.start(args).done,
    /** Gives the log, and throws it when the build fails. Minifying only takes time. */
    async build(...args) {
      const {code: exit, log} = await site.run('build', '--no-minify', ...args);
      if (exit !== 0) throw new Error(log);
      return log;
    },
    /** The built page at a route, for cheerio. */
    page: (route) => load(read(path.join(route, 'index.html'))),
  };
  return site;
}

/** The warnings in a log, as `docs/a.md:3 type`. */
export const warningsIn = (log) =>
  [...log.matchAll(/^(\S+:\d+): .*\[myst\.(\w+)\]$/gm)].map(
    ([, place, type]) => `${place} ${type}`,
  );
