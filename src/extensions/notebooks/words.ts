import {vocabulary} from '../../base/tree/words.js';

export const {words, word} = vocabulary({
  showSource: 'Show code cell source',
  showOutput: 'Show code cell output',
  showCell: 'Show code cell content',
});
