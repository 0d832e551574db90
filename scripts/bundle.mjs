// Joins the ES modules that tsc has put in lib/ into a few files. Node takes most of a second to load
// them one by one, at the start of every build and command. Other packages are not copied in.
import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {build} from 'esbuild';

const lib = fileURLToPath(new URL('../lib', import.meta.url));

/** What the package's entries, and the manual's reference, load by name. */
const entries = [
  'base/settings/myst-parser.js',
  'hosts/cli/main.js',
  'hosts/docusaurus/plugin.js',
  'hosts/docusaurus/sidebar.js',
  'hosts/registry.js',
  'hosts/standalone/api.js',
  'hosts/standalone/extension.js',
  'hosts/standalone/remark.js',
];

const relative = (from, to) => path.relative(from, to).replaceAll(path.sep, '/');

/** A module finds the files beside it by `import.meta.url`, which has to stay the URL that it had. */
const keepOwnUrls = {
  name: 'keep-own-urls',
  setup({onLoad}) {
    onLoad({filter: /\.js$/}, ({path: file}) => {
      const ownUrl = `new URL('__LIB__/${relative(lib, file)}', import.meta.url).href`;
      return {contents: fs.readFileSync(file, 'utf8').replaceAll('import.meta.url', ownUrl)};
    });
  },
};

const {outputFiles} = await build({
  entryPoints: entries.map((entry) => path.join(lib, entry)),
  absWorkingDir: lib,
  outbase: lib,
  outdir: lib,
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
  charset: 'utf8',
  plugins: [keepOwnUrls],
  allowOverwrite: true,
  write: false,
});

const names = fs.readdirSync(lib, {recursive: true});
for (const name of names.filter((one) => one.endsWith('.js'))) fs.rmSync(path.join(lib, name));
for (const {path: file, text} of outputFiles) {
  fs.mkdirSync(path.dirname(file), {recursive: true});
  fs.writeFileSync(file, text.replaceAll('__LIB__', relative(path.dirname(file), lib)));
}
