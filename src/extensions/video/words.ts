import {vocabulary} from '../../base/tree/words.js';

export const {words, word} = vocabulary({
  watchOnYouTube: 'Watch on YouTube',
});
