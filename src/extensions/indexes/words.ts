import {vocabulary} from '../../base/tree/words.js';

export const {words, word} = vocabulary({
  symbols: 'Symbols',
  see: 'see {value}',
  seeAlso: 'see also {value}',
  deprecatedModule: 'Deprecated',
});
