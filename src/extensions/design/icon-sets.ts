/** Loads Iconify's icon sets, of which the build has put compressed copies in the package. */
import fs from 'node:fs';
import zlib from 'node:zlib';
import {requireHere} from '../../base/files/libraries.js';

export interface IconSet {
  icons: Record<string, {body: string; width?: number; height?: number}>;
  aliases?: Record<string, {parent: string}>;
  width?: number;
  height?: number;
}

function load(name: string): IconSet {
  const packed = new URL(`../../icons/${name}.json.br`, import.meta.url);
  // The sources have no such copy. They run only in a checkout, which has Iconify's own packages.
  if (!fs.existsSync(packed)) return requireHere(`@iconify-json/${name}/icons.json`) as IconSet;
  return JSON.parse(zlib.brotliDecompressSync(fs.readFileSync(packed)).toString()) as IconSet;
}

/** Gives a function that loads the set at its first call. */
export function iconSet(name: string): () => IconSet {
  let loaded: IconSet | undefined;
  return () => (loaded ??= load(name));
}
