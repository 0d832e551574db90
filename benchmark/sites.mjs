// Folders to measure in, and timed programs.
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {writeFiles} from '../__tests__/support/files.js';

export const repository = fileURLToPath(new URL('..', import.meta.url));
export const docusaurus = path.join(repository, 'node_modules/@docusaurus/core/bin/docusaurus.mjs');

export const offline = {...process.env, DOCUSAURUS_MYST_OFFLINE: '1', NO_UPDATE_NOTIFIER: '1'};

/** A fresh folder whose `docs` has these pages. */
export function folderWith(name, pages) {
  const dir = path.join(repository, '.scratch/benchmark', name);
  fs.rmSync(dir, {recursive: true, force: true});
  writeFiles(path.join(dir, 'docs'), pages);
  return dir;
}

export function siteWith(name, pages, {bundler = 'rspack', plugin, sidebar}) {
  const dir = folderWith(name, pages);
  const config = {
    title: 'Benchmark',
    url: 'https://example.org',
    baseUrl: '/',
    future:
      bundler === 'rspack' ? {faster: true, v4: {removeLegacyPostBuildHeadAttribute: true}} : {},
    presets: [['classic', {docs: {routeBasePath: '/'}, blog: false, pages: false}]],
    plugins: plugin ? ['docusaurus-myst'] : [],
  };
  const code = [
    sidebar && "import {sidebarItemsGenerator} from 'docusaurus-myst';",
    `const config = ${JSON.stringify(config)};`,
    sidebar && 'config.presets[0][1].docs.sidebarItemsGenerator = sidebarItemsGenerator;',
    'export default config;',
  ];
  writeFiles(dir, {
    'package.json': '{"private": true}',
    'docusaurus.config.js': code.filter(Boolean).join('\n'),
  });
  for (const part of ['package.json', 'lib']) {
    fs.cpSync(path.join(repository, part), path.join(dir, 'node_modules/docusaurus-myst', part), {
      recursive: true,
    });
  }
  return dir;
}

export function timed(cwd, command, args, statuses = [0]) {
  const started = performance.now();
  const {status, stdout, stderr, error} = spawnSync(command, args, {
    cwd,
    env: offline,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  if (!statuses.includes(status))
    throw new Error(`${command} ${args.join(' ')} failed:\n${error ?? stdout + stderr}`);
  return {seconds: (performance.now() - started) / 1000, stdout, stderr};
}

export const build = (dir, ...flags) =>
  timed(dir, process.execPath, [...flags, docusaurus, 'build']).seconds;

export const best = (rounds, measure) => Math.min(...Array.from({length: rounds}, measure));

export const ratio = (ours, theirs, unit = 's') =>
  `${(ours / theirs).toFixed(2)}x (${ours.toPrecision(3)} ${unit} against ${theirs.toPrecision(3)} ${unit})`;

/** The best time of each measure. They take turns, so that a machine whose speed drifts favours none. */
export function bestInTurns(rounds, ...measures) {
  const times = Array.from({length: rounds}, () => measures.map((measure) => measure()));
  return measures.map((_, index) => Math.min(...times.map((round) => round[index])));
}
