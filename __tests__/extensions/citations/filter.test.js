import {compileFilter} from '../../../src/extensions/citations/filter.js';

const fields = new Map([
  ['author', 'Ann M{\\"u}ller'],
  ['year', '2003'],
]);
const candidate = {
  entry: {type: 'book', key: 'Tides', fields},
  docname: 'sea',
  docnames: new Set(['sea', 'intro']),
};

test.each([
  ['cited', true],
  ['not cited', false],
  ['docname in docnames', true],
  ['"other" not in docnames', true],
  ['type == "book" and key == \'tides\'', true],
  ['type == "article" or (year and year <= "2003")', true],
  ['"2000" <= year < "2003"', false],
  ['"2000" <= year <= "2003"', true],
  ['author % "müller"', true],
  ['{"sea", "land"} & docnames', true],
  ['{"sea"} >= docnames', false],
  ['journal', false],
  ['False', false],
])('%s is %s', (filter, expected) => {
  expect(compileFilter(filter)(candidate)).toBe(expected);
});

test.each(['open("x")', 'type ==', 'a + b', 'cited.x', ''])('%j is refused', (filter) => {
  expect(() => compileFilter(filter)).toThrow(/no meaning|incomplete/);
});
