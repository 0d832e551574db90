/** The files of a project's static folders, published with the layout that Sphinx's `_static` has. */
import {createHash} from 'node:crypto';
import path from 'node:path';
import {isInside} from '../../base/files/paths.js';
import type {Asset} from '../../base/tree/nodes.js';
import {decodeUrl, isExternal} from '../../base/tree/urls.js';
import type {Context} from '../../core/extension/index.js';

/** `name` is a path in the folder that Sphinx copies `entries` to, where a later file replaces an earlier one. */
export function findAmong(entries: string[], name: string, context: Context): string | undefined {
  const {root, original = root, gate} = context.folder;
  for (const entry of entries.toReversed()) {
    const folder = path.resolve(original, entry);
    // An entry may also be a single file, which Sphinx copies to the top of that folder.
    const file =
      path.basename(folder) === name && gate.find(folder) ? folder : path.join(folder, name);
    if (!isInside(folder, file)) continue;
    context.dependOn(file);
    const found = gate.find(file);
    if (found) return found;
  }
  return undefined;
}

const inStyleSheet = /url\(\s*["']?([^"')]+)|@import\s+["']([^"']+)/g;
const inModule = /\b(?:from|import)\s*\(?\s*["'](\.\.?\/[^"']+)/g;

/** The paths of the pictures, fonts, style sheets and modules that a file loads by a relative URL. */
function namesIn(name: string, bytes: Buffer): string[] {
  const pattern = name.endsWith('.css') ? inStyleSheet : /\.m?js$/.test(name) && inModule;
  return [...(pattern ? bytes.toString().matchAll(pattern) : [])]
    .map(([, first, second]) => (first ?? second)!.trim().replace(/[?#].*/, ''))
    .filter((url) => url && !isExternal(url) && !url.startsWith('/'))
    .map((url) => path.posix.join(path.posix.dirname(name), decodeUrl(url)));
}

/** The file with this name, followed by all that it loads. It is empty when there is no such file. */
export function staticAssets(name: string, context: Context): Asset[] {
  const hash = createHash('sha256');
  const files = new Map<string, string>();
  const names = new Set([path.posix.normalize(name.replace(/[?#].*/, ''))]);
  for (const one of names) {
    const file = findAmong(context.settings.htmlStaticPath, one, context);
    if (!file) continue;
    const bytes = context.folder.gate.bytes(file);
    hash.update(bytes);
    files.set(one, file);
    for (const other of namesIn(one, bytes)) names.add(other);
  }
  // A browser may keep the files for ever, so their folder is named after what is in them.
  const folder = hash.digest('hex').slice(0, 16);
  return [...files].map(([one, file]) => ({asset: 'file', file, at: `${folder}/${one}`}));
}
