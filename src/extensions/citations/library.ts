/** The entries of a project's BibTeX files, by key. */
import {suggestion} from '../../base/tree/names.js';
import type {Source} from '../../base/tree/nodes.js';
import type {Warn, Warning} from '../../base/warnings/types.js';
import {parseBibtex, type Entry} from './bibtex.js';
import {texText} from './tex.js';

/** Entries by their keys in lower case, since BibTeX ignores the case of a key. */
export type Library = Map<string, Entry>;

export const lookUp = (library: Library, key: string): Entry | undefined =>
  library.get(key.normalize().toLowerCase());

/** The warning for a key that names no entry. */
export function missingKey(key: string, library: Library): string {
  const hint = library.size
    ? suggestion(
        key,
        [...library.values()].map((entry) => entry.key),
      )
    : '; name your BibTeX files in the "bibtexBibfiles" option';
  return `no BibTeX entry has the key "${key}"${hint}`;
}

/** BibLaTeX has `date` where BibTeX has `year`. */
export const yearOf = ({fields}: Entry): string =>
  texText(fields.get('year')) || (/\d{4}/.exec(fields.get('date') ?? '')?.[0] ?? '');

function withCrossref(entry: Entry, library: Library): Entry {
  const parent = lookUp(library, entry.fields.get('crossref') ?? '');
  if (!parent) return entry;
  const booktitle = parent.fields.get('title') ?? '';
  return {...entry, fields: new Map([['booktitle', booktitle], ...parent.fields, ...entry.fields])};
}

function build(sources: Source[]): {library: Library; warnings: Warning[]} {
  // A file may be named both by a page and by the settings.
  const files = [...new Map(sources.map((one) => [one.file, one])).values()].map(parseBibtex);
  const warnings = files.flatMap((file) => file.warnings);
  const library: Library = new Map();
  for (const entry of files.flatMap((file) => file.entries)) {
    const earlier = lookUp(library, entry.key);
    if (!earlier) {
      library.set(entry.key.toLowerCase(), entry);
    } else if (earlier.origin.file === entry.origin.file) {
      const message = `the key "${entry.key}" is taken by the entry on line ${earlier.origin.line}`;
      warnings.push({type: 'bibliography', message, ...entry.origin});
    }
  }
  for (const [key, entry] of library) library.set(key, withCrossref(entry, library));
  return {library, warnings};
}

/** Remembers the last reading of each set of files, since every page that cites asks for the same one. */
const readings = new Map<string, {sources: Source[]} & ReturnType<typeof build>>();

/** Reads BibTeX files into one library. Where two files have a key, the first one wins. */
export function readLibrary(sources: Source[], warn: Warn): Library {
  const name = sources.map(({file}) => file).join('\0');
  let reading = readings.get(name);
  if (!reading?.sources.every(({value}, index) => value === sources[index]!.value)) {
    reading = {sources, ...build(sources)};
    readings.set(name, reading);
  }
  for (const warning of reading.warnings) warn(warning.type, warning.message, warning);
  return reading.library;
}
