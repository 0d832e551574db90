import {vocabulary} from '../../base/tree/words.js';

export const {words, word} = vocabulary({
  updatedOn: 'Updated on {value}',
});
