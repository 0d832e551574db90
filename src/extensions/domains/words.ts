import {vocabulary} from '../../base/tree/words.js';

export const {words, word} = vocabulary({
  parameters: 'Parameters',
  keywordArguments: 'Keyword Arguments',
  variables: 'Variables',
  returns: 'Returns',
  returnType: 'Return type',
  raises: 'Raises',
  type: 'Type',
  default: 'Default',
});

export type WordId = keyof typeof words;
