// Puts compressed copies of Iconify's icon sets in lib/. As packages they would take six times the room.
import fs from 'node:fs';
import {createRequire} from 'node:module';
import zlib from 'node:zlib';

const require = createRequire(import.meta.url);
const folder = new URL('../lib/icons/', import.meta.url);
const {devDependencies} = require('../package.json');
const sets = Object.keys(devDependencies).filter((name) => name.startsWith('@iconify-json/'));
// The best quality would take ten seconds, to save a further tenth.
const params = {[zlib.constants.BROTLI_PARAM_QUALITY]: 6, [zlib.constants.BROTLI_PARAM_LGWIN]: 23};

fs.mkdirSync(folder, {recursive: true});
const credits = sets.map((set) => {
  const {icons, aliases, width, height} = require(`${set}/icons.json`);
  const {prefix, name, author, license} = require(`${set}/info.json`);
  const packed = zlib.brotliCompressSync(JSON.stringify({icons, aliases, width, height}), {params});
  fs.writeFileSync(new URL(`${prefix}.json.br`, folder), packed);
  return `${prefix}.json.br: ${name}, by ${author.name} (${author.url}), under ${license.title} (${license.url}).\n`;
});
fs.writeFileSync(new URL('NOTICE', folder), credits.join(''));
