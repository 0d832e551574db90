// Writes a hash of the built code, which every cache carries as its version.
import {createHash} from 'node:crypto';
import fs from 'node:fs';

const lib = new URL('../lib/', import.meta.url);
const hash = createHash('sha1').update(fs.readFileSync(new URL('../package.json', lib)));
for (const file of fs.readdirSync(lib, {recursive: true}).sort()) {
  if (/\.c?js$/.test(file)) hash.update(fs.readFileSync(new URL(file, lib)));
}
fs.writeFileSync(new URL('build-id', lib), hash.digest('hex'));
