/** Words that we put in a page. `@theme/Myst/Word` shows them in the reader's language. */
import {component} from './build.js';
import type {MystComponent} from './nodes.js';

/** The English text of each word, by its id. `{value}` marks the place of a number or a version. */
export type Words = Record<string, string>;

export interface Vocabulary<Id extends string> {
  words: Record<Id, string>;
  /** The node for a word, which the theme translates. */
  word(id: Id, value?: string): MystComponent;
  inEnglish(id: Id, value?: string): string;
}

/** Declares some words, and gives the functions that use them. */
export function vocabulary<Id extends string>(words: Record<Id, string>): Vocabulary<Id> {
  const inEnglish = (id: Id, value = ''): string =>
    words[id].replace('{value}', () => value).trim();
  return {
    words,
    inEnglish,
    word: (id, value) => component('Word', {id, value}, inEnglish(id, value)),
  };
}

/** A word whose id is the name of a counter is how that counter's numbers are shown. */
export const coreWords: Words = {
  figure: 'Fig. {value}',
  table: 'Table {value}',
  'code-block': 'Listing {value}',
  section: 'Section {value}',
  footnotes: 'Footnotes',
};
