/**
 * Copies one file to the site, byte for byte, and exports its URL. The file is named in the loader's
 * query and is not the module's resource, so the bundler sees neither its name, in which `!`, `?`
 * and `#` would be syntax, nor its suffix, by which it would choose a parser.
 */
import fs from 'node:fs';
import path from 'node:path';

interface Hash {
  update(bytes: Buffer): unknown;
  digest(encoding: 'hex'): string;
}

/** What webpack and Rspack both give a loader. */
interface Context {
  query: string;
  rootContext: string;
  utils: {createHash(algorithm: string): Hash};
  addDependency(file: string): void;
  emitFile(name: string, bytes: Buffer, map: undefined, info: object): void;
}

/** The bytes that a name may have, so that it fits a file system's 255 with the hash added. */
const longestName = 200;

/** The name that Docusaurus gives a file, less what a bundler, server or file system would misread. */
function publishedName(file: string, hash: string): string {
  const {name, ext} = path.parse(path.basename(file).replace(/[\p{Cc}#?%\\:*"<>|[\]]/gu, '-'));
  const suffix = ext.length > 1 ? ext.slice(0, 16) : '.bin';
  const letters = [...name];
  while (Buffer.byteLength(letters.join('') + suffix) > longestName) letters.pop();
  return `${letters.join('')}-${hash}${suffix}`;
}

export default function assetLoader(this: Context): string {
  const query = new URLSearchParams(this.query);
  const file = path.resolve(this.rootContext, Buffer.from(query.get('file')!, 'hex').toString());
  this.addDependency(file);
  const bytes = fs.readFileSync(file);
  const hash = this.utils.createHash('md4');
  hash.update(bytes);
  const at = Buffer.from(query.get('at') ?? '', 'hex').toString();
  // A file keeps a path of its own only when that is safe in a URL and stays in its folder.
  const keepsPath = /^(?!.*\.\.\/)[\p{L}\p{N}_][\p{L}\p{N}_ .,+@/-]*$/u.test(at);
  const name = keepsPath ? at : publishedName(file, hash.digest('hex'));
  const folder = `assets/${query.get('kind')}s/`;
  // A minifier leaves alone what is said to be minimized already.
  if (query.get('emit') === 'true')
    this.emitFile(folder + name, bytes, undefined, {immutable: true, minimized: true});
  const url = JSON.stringify(folder + encodeURI(name));
  return `export default __webpack_public_path__ + ${url};`;
}
