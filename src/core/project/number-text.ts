/** How a number is shown. */
import type {Settings} from '../../base/settings/core.js';
import {text, word} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import {isWord} from '../../base/tree/words.js';

export const fillPattern = (pattern: string, number = '', name = ''): string =>
  pattern.replace(/%s|\{number\}|\{name\}/g, (mark) => (mark === '{name}' ? name : number));

/** "Fig. 2", in the reader's language unless the settings have their own format. */
export function numberText(
  counter: string,
  number: string,
  settings: Settings,
  name?: string,
): Content {
  if (counter === 'equation') return text(fillPattern(settings.mathEqrefFormat, number));
  if (Object.hasOwn(settings.numfigFormat, counter)) {
    return text(fillPattern(settings.numfigFormat[counter]!, number, name));
  }
  return isWord(counter) ? word(counter, number) : text(number);
}
