/** The order and labels of a bibliography, as BibTeX's four standard styles give them. */
import type {Settings} from '../../base/declarations.js';
import type {Entry} from './bibtex.js';
import {yearOf} from './library.js';
import {authorsOrEditors, lastName, peopleOf, type Person} from './people.js';
import {texText} from './tex.js';

export type Style = Settings['bibtexDefaultStyle'];

export const styles = ['alpha', 'plain', 'unsrt', 'unsrtalpha'] as const satisfies Style[];

const peopleFor = (entry: Entry, editedTypes: string[]): Person[] =>
  editedTypes.includes(entry.type) ? authorsOrEditors(entry) : peopleOf(entry, 'author');

function sortKey(entry: Entry): string {
  const names = peopleFor(entry, ['book', 'inbook'])
    .map((person) => [lastName(person), person.first, person.lineage].join('  '))
    .join('   ');
  return [names.toLowerCase(), yearOf(entry), entry.fields.get('title')].join('\0');
}

/** Sorts entries by author, year and title. */
export function sorted(entries: Entry[]): Entry[] {
  return entries
    .map((entry) => ({entry, key: sortKey(entry)}))
    .sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)))
    .map(({entry}) => entry);
}

const lettersOf = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .normalize();

const initials = (person: Person): string =>
  lettersOf(
    lastName(person)
      .split(/[\s-]/)
      .map(([initial]) => initial)
      .join(''),
  );

function namesLabel(people: Person[]): string {
  if (people.length > 4) return `${people.slice(0, 3).map(initials).join('')}+`;
  if (people.length > 1) {
    return people
      .map((person) => (lastName(person) === 'others' ? '+' : initials(person)))
      .join('');
  }
  const person = people[0]!;
  return initials(person).length > 1
    ? initials(person)
    : lettersOf(person.last.slice(person.particles).join('')).slice(0, 3);
}

function alphaLabel(entry: Entry): string {
  const people = peopleFor(entry, ['book', 'inbook', 'proceedings']);
  const organization =
    ['manual', 'proceedings'].includes(entry.type) &&
    texText(entry.fields.get('organization')).replace(/^The /, '');
  const stem = people.length
    ? namesLabel(people)
    : texText(entry.fields.get('key')).slice(0, 3) || organization || entry.key.slice(0, 3);
  return stem + yearOf(entry).slice(-2);
}

const letter = (index: number): string =>
  (index < 26 ? '' : letter(Math.floor(index / 26) - 1)) + String.fromCharCode(97 + (index % 26));

/** Gives `a`, `b` and so on to the names that occur more than once, and empty text to the others. */
export function distinguishers(names: string[]): string[] {
  const counts = new Map<string, number>();
  const places = names.map((name) => counts.set(name, (counts.get(name) ?? 0) + 1).get(name)! - 1);
  return names.map((name, index) => (counts.get(name)! > 1 ? letter(places[index]!) : ''));
}

/** Sorts and labels entries in a style. They are given in the order in which they were cited. */
export function arrange(entries: Entry[], style: Style): {entry: Entry; label: string}[] {
  const ordered = style.startsWith('unsrt') ? entries : sorted(entries);
  const labels = ordered.map((entry, index) =>
    style.endsWith('alpha') ? alphaLabel(entry) : String(index + 1),
  );
  const letters = distinguishers(labels);
  return ordered.map((entry, index) => ({entry, label: labels[index]! + letters[index]!}));
}
