import {vocabulary} from '../../base/tree/words.js';

export const {words, word} = vocabulary({
  modules: 'Modules',
  classes: 'Classes',
  functions: 'Functions',
  exceptions: 'Exceptions',
  variables: 'Variables',
});

export type WordId = keyof typeof words;
