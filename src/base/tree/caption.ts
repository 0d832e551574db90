import {number, subject, type Children} from './build.js';
import type {Content} from './nodes.js';
import {wordsIn} from './walk.js';

/** The options with which mystmd leaves a figure, table or listing without a number, or gives it its own. */
export const numberingOptions = {enumerated: 'flag', numbered: 'flag', enumerator: 'text'} as const;

export type Counter = 'figure' | 'table' | 'code-block';

export interface Numbering {
  enumerated?: boolean;
  numbered?: boolean;
  enumerator?: string;
}

/**
 * Makes a figure, table or listing that references can name and number. `make` gets the caption with
 * its number, or nothing when there is no caption.
 */
export function captioned<T extends Content>(
  counter: Counter,
  caption: Content[],
  {enumerated = true, numbered = enumerated, enumerator}: Numbering,
  make: (caption: Children) => T,
): T {
  if (caption.length === 0) return make(undefined);
  const title = wordsIn(caption);
  if (!numbered) return subject(make(caption), {title});
  return subject(make([number(), caption]), {title, counter, number: enumerator});
}
