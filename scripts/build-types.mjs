// Finishes the declaration files in lib/: brings in what the extensions add to the public types, and
// removes the files that no entry of the package leads to.
import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const lib = path.join(root, 'lib');
/** A file's text without its comments. */
const read = (file) => fs.readFileSync(file, 'utf8').replace(/\/\*\*[^]*?\*\//g, '');
const all = fs
  .readdirSync(lib, {recursive: true})
  .filter((name) => /\.d\.[cm]?ts$/.test(name))
  .map((name) => path.join(lib, name))
  .sort();

// TypeScript drops the import of a file whose only part in the types is a `declare module` block.
const registry = path.join(lib, 'hosts/registry.d.ts');
for (const file of all.filter((one) => /^declare module '(\.|mdast|unist)/m.test(read(one)))) {
  const request = path.relative(path.dirname(registry), file).replaceAll(path.sep, '/');
  fs.appendFileSync(registry, `import './${request.replace(/\.d\.ts$/, '.js')}';\n`);
}

const entries = read(path.join(root, 'package.json')).match(/lib\/[\w/]+\.d\.[cm]?ts/g);
const needed = new Set(entries.map((entry) => path.join(root, entry)));
for (const file of needed) {
  for (const [, stem, kind] of read(file).matchAll(
    /(?:from|import|module)[ (]["'](\.[^"']+)\.([cm]?)js["']/g,
  ))
    needed.add(path.join(path.dirname(file), `${stem}.d.${kind}ts`));
}
for (const file of all.filter((one) => !needed.has(one))) fs.rmSync(file);
