import type {Warn} from '../warnings/types.js';

/** Removes a byte-order mark, and turns every line end into `\n`. */
export const normalizeText = (text: string): string =>
  text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');

/** Tells the encoding from the first two bytes. UTF-16 without a byte-order mark shows by a zero byte. */
export function encodingOf(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

/** Python ignores quotes around the name of an encoding, and takes `_` for `-`. */
const labelOf = (encoding: string): string =>
  encoding
    .replace(/["']/g, '')
    .replaceAll('_', '-')
    .replace(/^latin-1$/i, 'latin1')
    .replace(/-sig$/i, '');

/** Turns a file's bytes into text. `encoding` is the one that the writer named, if any. */
export function decodeText(bytes: Uint8Array, file: string, warn: Warn, encoding?: string): string {
  const label = encoding === undefined ? encodingOf(bytes) : labelOf(encoding);
  try {
    return normalizeText(new TextDecoder(label, {fatal: true}).decode(bytes));
  } catch {
    const lossy = normalizeText(new TextDecoder().decode(bytes));
    const line = lossy.slice(0, Math.max(0, lossy.indexOf('\uFFFD'))).split('\n').length;
    const problem = `the file is not valid ${label.toUpperCase()}, and was read as Windows-1252`;
    warn('encoding', `${problem}; save it as UTF-8`, {file, line});
    return normalizeText(new TextDecoder('windows-1252').decode(bytes));
  }
}

/** A Python file may name its encoding in a comment on one of its first two lines. */
export function decodePython(bytes: Buffer, file: string, warn: Warn): string {
  const head = encodingOf(bytes) === 'utf-8' ? bytes.toString('latin1', 0, 500) : '';
  const declared = /^(?:#.*\n|\s*\n)??[ \t]*#.*?coding[:=][ \t]*([-\w.]+)/.exec(head)?.[1];
  return decodeText(bytes, file, warn, declared?.replaceAll('_', '-'));
}
