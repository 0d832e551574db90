/** BibTeX's names: `First von Last`, `von Last, First` and `von Last, Jr, First`, joined by `and`. */
import type {Entry} from './bibtex.js';
import {texText} from './tex.js';

export interface Person {
  first: string;
  /** The words of the last name, with any `von`. A braced group is one word. */
  last: string[];
  /** How many words of the last name are particles such as `von`. */
  particles: number;
  lineage: string;
}

/** Splits a name into words and commas. A group in braces is one word. */
function wordsOf(tex: string): string[] {
  const words = [''];
  let depth = 0;
  for (const token of tex.match(/\\[a-z] |\\.|./gisu) ?? []) {
    if (token === '{') depth++;
    if (token === '}') depth--;
    if (depth > 0 || !/^[\s~,]$/.test(token)) words[words.length - 1] += token;
    else if (token === ',') words.push(',', '');
    else words.push('');
  }
  return words.filter(Boolean);
}

function splitAt(words: string[], separator: RegExp): string[][] {
  const parts: string[][] = [[]];
  for (const word of words) {
    if (separator.test(word)) parts.push([]);
    else parts.at(-1)!.push(word);
  }
  return parts;
}

const isParticle = (word: string): boolean =>
  !/^\{[^\\]/.test(word) && /^\p{Ll}/u.test(texText(word));

function personOf(words: string[]): Person {
  const [head = [], ...rest] = splitAt(words, /^,$/);
  const firstParticle = head.findIndex(isParticle);
  const lastStart = rest.length ? 0 : firstParticle < 0 ? head.length - 1 : firstParticle;
  const last = head.slice(lastStart);
  const first = rest.pop() ?? head.slice(0, lastStart);
  return {
    first: texText(first.join(' ')),
    last: last.map((word) => texText(word)),
    particles: last.slice(0, -1).findLastIndex(isParticle) + 1,
    lineage: texText(rest.flat().join(' ')),
  };
}

const known = new WeakMap<Entry, Record<'author' | 'editor', Person[]>>();

export function peopleOf(entry: Entry, role: 'author' | 'editor'): Person[] {
  const read = (field: string): Person[] =>
    splitAt(wordsOf(entry.fields.get(field) ?? ''), /^and$/i)
      .filter((words) => words.length > 0)
      .map(personOf);
  if (!known.has(entry)) known.set(entry, {author: read('author'), editor: read('editor')});
  return known.get(entry)![role];
}

export function authorsOrEditors(entry: Entry): Person[] {
  const authors = peopleOf(entry, 'author');
  return authors.length ? authors : peopleOf(entry, 'editor');
}

export const lastName = (person: Person): string => person.last.join(' ');

export const fullName = (person: Person): string =>
  `${person.first} ${lastName(person)}`.trim() + (person.lineage && `, ${person.lineage}`);

/** Writes a name as `von Last, Jr, First`. */
export const invertedName = (person: Person): string =>
  [lastName(person), person.lineage, person.first].filter(Boolean).join(', ');

/** Joins names as `A and B`, or as `A, B, and C`. */
export function listNames(names: string[], and = 'and'): string {
  if (names.length < 3) return names.join(` ${and} `);
  return `${names.slice(0, -1).join(', ')}, ${and} ${names.at(-1)}`;
}
