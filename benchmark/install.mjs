// How much the packed plugin adds to the `node_modules` of a new classic site. It needs the npm registry.
import fs from 'node:fs';
import path from 'node:path';
import {writeFiles} from '../__tests__/support/files.js';
import {pack} from '../__tests__/support/pack.js';
import {folderWith, repository, timed} from './sites.mjs';

/** What `create-docusaurus` puts in a classic site. */
const template = [
  '@docusaurus/core',
  '@docusaurus/faster',
  '@docusaurus/module-type-aliases',
  '@docusaurus/preset-classic',
  '@docusaurus/types',
  '@mdx-js/react',
  'clsx',
  'prism-react-renderer',
  'react',
  'react-dom',
];

/** The bytes that a folder takes on the disk, as `du` counts them, and those that its files hold. */
function sizeOf(folder) {
  const stats = fs
    .readdirSync(folder, {recursive: true})
    .map((name) => fs.lstatSync(path.join(folder, name)));
  return {
    disk: stats.reduce((sum, {blocks}) => sum + blocks * 512, 0),
    files: stats.reduce((sum, one) => sum + (one.isFile() ? one.size : 0), 0),
  };
}

const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;

export function* install() {
  const own = JSON.parse(fs.readFileSync(path.join(repository, 'package.json'), 'utf8'));
  const ranges = {...own.dependencies, ...own.devDependencies};
  const dir = folderWith('install', {});
  writeFiles(dir, {'package.json': '{"private": true}'});
  const add = (...packages) => {
    const flags = ['--no-audit', '--no-fund', '--ignore-scripts', '--prefer-offline'];
    timed(dir, 'npm', ['install', ...flags, ...packages]);
    return sizeOf(path.join(dir, 'node_modules'));
  };
  const before = add(...template.map((name) => `${name}@${ranges[name] ?? 'latest'}`));
  const tarball = pack(dir);
  const after = add(tarball);
  yield `an install adds ${megabytes(after.disk - before.disk)} on the disk, in files of ${megabytes(after.files - before.files)}; the tarball has ${megabytes(fs.statSync(tarball).size)}`;
}
