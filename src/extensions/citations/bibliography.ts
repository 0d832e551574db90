import {defineDirective} from '../../core/extension/index.js';
import {styles} from './labels.js';
import type {BibliographyOptions} from './resolver.js';

const listStyles = {
  arabic: 'decimal',
  loweralpha: 'lower-alpha',
  upperalpha: 'upper-alpha',
  lowerroman: 'lower-roman',
  upperroman: 'upper-roman',
};

function firstNumber(value: string): number | 'continue' {
  if (value === 'continue') return value;
  if (!/^\d+$/.test(value)) throw new Error('expected a number or "continue"');
  return Number(value);
}

const wordsOf = (text: string): string[] => text.match(/\S+/g) ?? [];

export const bibliography = defineDirective({
  name: 'bibliography',
  description: 'Lists the works that the project cites, and those whose keys are in its body.',
  argument: {description: 'BibTeX files to list from, instead of all.'},
  options: {
    all: 'flag',
    cited: 'flag',
    notcited: 'flag',
    filter: 'text',
    style: styles,
    list: ['citation', 'bullet', 'enumerated'],
    enumtype: Object.keys(listStyles) as (keyof typeof listStyles)[],
    start: firstNumber,
    keyprefix: 'text',
    labelprefix: 'text',
  },
  body: 'text',
  run({argument, options, body}, context) {
    const {all, notcited, filter, style, list, enumtype, start, keyprefix, labelprefix} = options;
    const query: BibliographyOptions = {
      files: wordsOf(argument).flatMap((name) => context.readFile(name)?.file ?? []),
      keys: wordsOf(body.value),
      filter: filter ?? (all ? 'True' : notcited ? 'not cited' : undefined),
      enumtype: enumtype && listStyles[enumtype],
      style,
      list,
      start,
      keyprefix,
      labelprefix,
    };
    return {type: 'mystBibliography', options: query, origin: context.origin};
  },
});
