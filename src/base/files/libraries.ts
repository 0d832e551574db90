/** The packages that load at their first use. Reading a page is synchronous, hence `require`. */
import {createRequire} from 'node:module';
import {fileURLToPath} from 'node:url';
import {isFile} from './paths.js';

export const requireHere = createRequire(import.meta.url);

/** The built package has copies of some libraries, which take less room than their packages. */
function placeOf(name: string): string {
  const copy = new URL(`../../libraries/${name.replaceAll('/', '-')}.cjs`, import.meta.url);
  return isFile(fileURLToPath(copy)) ? fileURLToPath(copy) : name;
}

export function lazy<Module>(name: string): () => Module {
  let loaded: Module | undefined;
  return () => (loaded ??= requireHere(placeOf(name)) as Module);
}

interface PrismLanguage {
  title?: string;
  alias?: string | string[];
  aliasTitles?: Record<string, string>;
  require?: string | string[];
}

type StyleToJs = (css: string, options: {reactCompat: boolean}) => Record<string, string>;

export const anser = lazy<typeof import('anser')>('anser');
export const csv = lazy<typeof import('csv-parse/sync')>('csv-parse/sync');
export const diff = lazy<typeof import('diff')>('diff');

export const linkifyIt = lazy<typeof import('linkify-it')>('linkify-it');
export const parse5 = lazy<typeof import('parse5')>('parse5');
export const prism = lazy<{languages: Record<string, PrismLanguage>}>('prismjs/components.json');
export const python = lazy<typeof import('@lezer/python')>('@lezer/python');
export const styleToJs = lazy<StyleToJs>('style-to-js');
export const toml = lazy<typeof import('smol-toml')>('smol-toml');
export const undici = lazy<typeof import('undici')>('undici');
export const yaml = lazy<typeof import('yaml')>('yaml');
