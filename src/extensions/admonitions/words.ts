import {vocabulary} from '../../base/tree/words.js';

export const {words, word} = vocabulary({
  todo: 'Todo',
  versionadded: 'Added in version {value}',
  versionchanged: 'Changed in version {value}',
  deprecated: 'Deprecated since version {value}',
  versionremoved: 'Removed in version {value}',
});
