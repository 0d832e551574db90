/** The redirects of sphinxext-rediraffe and sphinx-reredirects, which `init` carries over. */
import path from 'node:path';
import {asFlag, asRecord, asText} from '../../base/settings/data.js';
import type {Reading} from '../../base/settings/files/reading.js';
import {isExternal, splitFragment} from '../../base/tree/urls.js';

type Pair = [from: string, to: string];
type ValueOf = (name: string) => unknown;

const pairsOf = (value: unknown): Pair[] =>
  Object.entries(asRecord(value)).map(([from, to]) => [from, asText(to) ?? '']);

/** Each line has an old and a new path, which are quoted if they have spaces. */
function pairsInFile(name: string, reading: Reading): Pair[] {
  const file = reading.gate.find(path.resolve(reading.dir, name));
  if (!file) reading.unread.push('rediraffe_redirects');
  const lines = file ? reading.gate.read(file, reading.warn).split('\n') : [];
  return lines.flatMap((line): Pair[] => {
    const words = [...line.matchAll(/"([^"]*)"|'([^']*)'|(\S+)/g)].map(
      (word) => word[1] ?? word[2] ?? word[3]!,
    );
    return words.length === 0 || line.trimStart().startsWith('#')
      ? []
      : [[words[0]!, words[1] ?? '']];
  });
}

function rediraffe(valueOf: ValueOf, reading: Reading): Pair[] {
  const given = valueOf('rediraffe_redirects');
  const pairs = typeof given === 'string' ? pairsInFile(given, reading) : pairsOf(given);
  const nameOf = (file: string): string =>
    file
      .replaceAll('\\', '/')
      .replace(/^\.?\//, '')
      .replace(reading.pageSuffix, '')
      .replace(/\/$/, '/index');
  // With this setting, the old URL of `old` was `old/`.
  const isFolder = asFlag(valueOf('rediraffe_dir_only'));
  return pairs.map(([from, to]) => [
    isFolder ? nameOf(from).replace(/(\/index)?$/, '/index') : nameOf(from),
    isExternal(to) ? to : nameOf(to),
  ]);
}

/** A target is a URL, from the old page or from the root, as in `../new.html#part`. */
function reredirects(valueOf: ValueOf): Pair[] {
  return pairsOf(valueOf('redirects')).map(([written, template]) => {
    const from = written
      .replace(/^\//, '')
      .replace(/\.html$/, '')
      .replace(/\/$/, '/index');
    const url = template.replace(/\$(source\b|\{source\})/g, () => from);
    if (!url || isExternal(url)) return [from, url];
    const [address, fragment] = splitFragment(url);
    // A target without `.html` was written for a site whose pages are folders.
    const isFolder = !address.endsWith('.html') && address.startsWith('../');
    const base = isFolder ? from.replace(/(^|\/)index$/, '') : path.posix.dirname(from);
    const to =
      path.posix
        .resolve('/', base, address)
        .slice(1)
        .replace(/\.html$/, '') || 'index';
    return [isFolder ? path.posix.join(base, 'index') : from, fragment ? `${to}#${fragment}` : to];
  });
}

export const redirectsOf = (valueOf: ValueOf, reading: Reading): Record<string, string> =>
  Object.fromEntries([...rediraffe(valueOf, reading), ...reredirects(valueOf)]);
