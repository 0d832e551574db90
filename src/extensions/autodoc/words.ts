import {vocabulary} from '../../base/tree/words.js';

export const {words, word} = vocabulary({bases: 'Bases', aliasOf: 'alias of'});
