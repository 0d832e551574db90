import fc from 'fast-check';
import {runs} from '../../support/fuzz.js';
import {fence, query} from '../../support/query.js';

test.each([
  [
    ['a', '  One.', '', '  Two.', '', 'b', 'c : key', '    Three.'],
    ['a', 'b', 'c'],
    ['One. Two.', 'Three.'],
  ],
  [
    ['a', ': One', 'runs on.', '', ': Two.', '', 'b', '', ':   Three.'],
    ['a', 'b'],
    ['One runs on.', 'Two.', 'Three.'],
  ],
  [
    ['a', ': One.', 'b', ': Two.'],
    ['a', 'b'],
    ['One.', 'Two.'],
  ],
  [['.. hidden', '   too', '', '% hidden', 'a', '  One.'], ['a'], ['One.']],
  [
    ['  a', '    One.', '  b'],
    ['a', 'b'],
    ['One.', ''],
  ],
  [
    [':sorted:', 'b', '  One.', '', 'Á', '  Two.'],
    ['Á', 'b'],
    ['Two.', 'One.'],
  ],
])('%j', (lines, terms, definitions) => {
  const page = query(fence('{glossary}', ...lines));
  expect(page.texts('dt')).toEqual(terms);
  expect(page.texts('dd')).toEqual(definitions);
  expect(page.warnings).toEqual([]);
});

test.each([
  ['Hay *Bale*', 'hay bale', 'term-Hay-Bale'],
  ['[C++](https://example.org)', 'C++', 'term-C'],
  ['`a.b_c`', 'a.b_c', 'term-a.b_c'],
  ['用語', '用語', 'term-用語'],
])('the term %s is a target', (term, name, id) => {
  for (const glossary of [
    fence('{glossary}', term, '  Text.'),
    `{.glossary}\n${term}\n: Text.\n`,
  ]) {
    const page = query(`${glossary}\n{term}\`${name}\``);
    expect(page.ids).toEqual([id]);
    expect(page.links.map(decodeURIComponent)).toContain(`${name} -> #${id}`);
  }
});

test('warns on the lines of terms and definitions', () => {
  const page = query(fence('{glossary}', 'a', '  One.', '', 'a', '  Two', '  {nope}`x`.'));
  expect(page.warnings.toSorted()).toEqual(['index.md:5 duplicate_def', 'index.md:7 role_unknown']);
});

test('loses no word, however the lines are indented', () => {
  const starts = fc.array(fc.constantFrom('', ' ', '    ', ': ', '\n', '\n  ', '\n: ', '\t'), {
    maxLength: 8,
  });
  fc.assert(
    fc.property(starts, (all) => {
      const {text} = query(
        fence('{glossary}', '', ...all.map((start, index) => `${start}w${index}`)),
      );
      return all.every((_, index) => text.includes(`w${index}`));
    }),
    runs(60),
  );
});
