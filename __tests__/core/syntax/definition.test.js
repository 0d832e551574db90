import {query} from '../../support/query.js';

test.each([
  ['- a\n  : One.\n\n  b\n  : Two.', ['One.', 'Two.']],
  ['* - a\n    : One.\n\n    b\n    : Two.', ['One.', 'Two.']],
  ['- a\n  : One.\n\n    More.\n\n  After.', ['One. More.']],
  ['a\n: b\n  : One.\n\n  After.', ['b One. After.', 'One.']],
  ['- :a: One\n    more.\n\n  After.', ['One more.']],
])('a definition inside a container ends with its own indent: %j', (source, definitions) => {
  const page = query(source, {enableExtensions: ['deflist', 'fieldlist']});
  expect(page.texts('dd')).toEqual(definitions);
});
