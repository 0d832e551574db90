// Puts one small file in lib/libraries/ for each of these packages, with their licences. As dependencies
// they would take ten times the room, since each ships several builds, with maps and types.
import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {build} from 'esbuild';

/** Each must be loaded with `lazy`, which prefers the copy, and must have no part in the public types. */
const libraries = [
  '@lezer/python',
  'anser',
  'csv-parse/sync',
  'diff',
  'linkify-it',
  'smol-toml',
  'yaml',
];

const root = fileURLToPath(new URL('..', import.meta.url));
const folder = path.join(root, 'lib/libraries');

const {metafile} = await build({
  entryPoints: libraries.map((name) => ({in: name, out: name.replaceAll('/', '-')})),
  absWorkingDir: root,
  outdir: folder,
  outExtension: {'.js': '.cjs'},
  bundle: true,
  format: 'cjs',
  platform: 'node',
  minify: true,
  keepNames: true,
  metafile: true,
});

function noticeOf(home) {
  const read = (name) => fs.readFileSync(path.join(root, home, name), 'utf8');
  const {name, version} = JSON.parse(read('package.json'));
  const licence = fs.readdirSync(path.join(root, home)).find((one) => /^licen[cs]e/i.test(one));
  if (!licence) throw new Error(`${name} has no file with its licence.`);
  return `## ${name} ${version}\n\n${read(licence).trim()}\n`;
}

const homes = Object.keys(metafile.inputs).map(
  (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)[0],
);
fs.writeFileSync(path.join(folder, 'NOTICE'), [...new Set(homes)].sort().map(noticeOf).join('\n'));
