/** How a number is shown. */
import type {Settings} from '../../base/declarations.js';
import {text} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import {vocabulary, type Words} from '../../base/tree/words.js';

export const fillPattern = (pattern: string, number = '', name = ''): string =>
  pattern.replace(/%s|\{number\}|\{name\}/g, (mark) => (mark === '{name}' ? name : number));

/** Formats a number as "Fig. 2". The theme translates the word, unless the settings have their own format. */
export function numberText(
  {counter, value: number}: {counter: string; value: string},
  settings: Settings,
  words: Words,
  name?: string,
): Content {
  if (counter === 'equation') return text(fillPattern(settings.mathEqrefFormat, number));
  if (Object.hasOwn(settings.numfigFormat, counter)) {
    return text(fillPattern(settings.numfigFormat[counter]!, number, name));
  }
  return Object.hasOwn(words, counter) ? vocabulary(words).word(counter, number) : text(number);
}
