import {fence, query} from '../../support/query.js';

test.each([
  [':glob: a*b* <c> --d', 'glob: a*b* <c> --d'],
  [':about: "{{ size }} in `cm`"', 'about: four in cm'],
])('an unknown directive shows the option %s', (option, text) => {
  const page = query(fence('{zz}', option), {substitutions: {size: 'four'}, smartquotes: true});
  expect(page).toMatchObject({text, warnings: ['index.md:1 directive_unknown']});
});

test('a footnote that only such an option cites is kept', () => {
  expect(query(`${fence('{zz}', ':about: a[^b]')}\n[^b]: The note.`).text).toContain('The note.');
});
