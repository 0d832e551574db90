/** Working on names: their keys and ids as Sphinx and docutils make them, their parts and their order. */
import {closest, distance} from 'fastest-levenshtein';

export const squeeze = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** Labels match whatever their case, spacing or Unicode form. */
export const normalizeLabel = (name: string): string => squeeze(name).normalize().toLowerCase();

/** Letters that have no decomposition, and so would vanish from an id. */
const spelledOut: Record<string, string> = {
  ß: 'sz',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ł: 'l',
  ı: 'i',
};

const ascii = (name: string): string =>
  name
    .replace(/[ßæœøđłı]/g, (letter) => spelledOut[letter]!)
    .normalize('NFKD')
    .replace(/[^\0-\x7f]/g, '');

const trimId = (id: string, lead: RegExp): string => id.replace(lead, '').replace(/-$/, '');

/** The id that docutils gives a section, label or class. Empty when the name has no Latin letter. */
export function docutilsId(name: string): string {
  return trimId(ascii(name.toLowerCase()).replace(/[^a-z0-9]+/g, '-'), /^[-0-9]+/);
}

/** The id that Sphinx gives a term or an object, which keeps case, dots and underscores. */
export function sphinxId(name: string): string {
  return trimId(ascii(name).replace(/[^\w.]+/g, '-'), /^[-0-9._]+/);
}

/** Gives `; did you mean "name"?` when one of the known names is close, and else empty text. */
export function suggestion(name: string, known: Iterable<string>): string {
  const allowed = Math.min(3, Math.ceil(name.length / 3));
  const near = [...known].filter((other) => Math.abs(other.length - name.length) <= allowed);
  if (near.length === 0) return '';
  const best = closest(name, near);
  return best !== name && distance(name, best) <= allowed ? `; did you mean "${best}"?` : '';
}

/** Gives what follows the last dot, such as `join` for `os.path.join`. */
export const lastPartOf = (name: string): string => name.slice(name.lastIndexOf('.') + 1);

export const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

/** Compares without regard to the locale, so that every machine gives the same order. */
export const byName = (a: {name: string}, b: {name: string}): number => (a.name < b.name ? -1 : 1);

/** Gives the source of a regular expression that matches just this name. */
export const literalPattern = (name: string): string => name.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

export const quoted = (names: string[]): string => names.map((name) => `"${name}"`).join(', ');

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count} ${count === 1 ? one : many}`;
