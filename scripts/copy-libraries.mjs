// Puts one small file in lib/libraries/ for each of these packages, with their licences. As dependencies
// they would take ten times the room, since each ships several builds, with maps and types.
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {build} from 'esbuild';
import {writeNotice} from './notice.mjs';

/** Each must be loaded with `lazy`, which prefers the copy, and must have no part in the public types. */
const libraries = [
  '@lezer/python',
  'anser',
  'csv-parse/sync',
  'diff',
  'linkify-it',
  'smol-toml',
  'undici',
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

writeNotice(folder, root, metafile);
