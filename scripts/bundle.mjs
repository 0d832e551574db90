// Joins the ES modules that tsc has put in lib/ into a few files. Node takes most of a second to load
// them one by one, at the start of every build and command. The Markdown parser is copied in too.
import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {build} from 'esbuild';
import {writeNotice} from './notice.mjs';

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

/** These packages, with what they import, are some 200 modules. Half of them only write Markdown. */
const copied = /^(micromark-|mdast-util-(?!to-hast)|property-information$)/;

const leaveOtherPackages = {
  name: 'leave-other-packages',
  setup({onResolve}) {
    onResolve({filter: /^[@a-z]/}, ({path: name, importer, kind}) =>
      kind !== 'entry-point' && importer.startsWith(lib) && !copied.test(name)
        ? {external: true}
        : undefined,
    );
  },
};

const relative = (from, to) => path.relative(from, to).replaceAll(path.sep, '/');

/** A module finds the files beside it by `import.meta.url`, which has to stay the URL that it had. */
const keepOwnUrls = {
  name: 'keep-own-urls',
  setup({onLoad}) {
    onLoad({filter: /\.js$/}, ({path: file}) => {
      if (!file.startsWith(lib)) return undefined;
      const ownUrl = `new URL('__LIB__/${relative(lib, file)}', import.meta.url).href`;
      return {contents: fs.readFileSync(file, 'utf8').replaceAll('import.meta.url', ownUrl)};
    });
  },
};

const {outputFiles, metafile} = await build({
  entryPoints: entries.map((entry) => path.join(lib, entry)),
  absWorkingDir: lib,
  outbase: lib,
  outdir: lib,
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  // Otherwise acorn-jsx would bring a second copy, in CommonJS.
  alias: {acorn: fileURLToPath(import.meta.resolve('acorn'))},
  charset: 'utf8',
  plugins: [keepOwnUrls, leaveOtherPackages],
  allowOverwrite: true,
  write: false,
  metafile: true,
});

const names = fs.readdirSync(lib, {recursive: true});
for (const name of names.filter((one) => one.endsWith('.js'))) fs.rmSync(path.join(lib, name));
for (const {path: file, text} of outputFiles) {
  fs.mkdirSync(path.dirname(file), {recursive: true});
  fs.writeFileSync(file, text.replaceAll('__LIB__', relative(path.dirname(file), lib)));
}
writeNotice(path.join(lib, 'chunks'), lib, metafile);
