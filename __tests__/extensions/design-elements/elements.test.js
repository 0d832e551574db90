import {fence, query} from '../../support/query.js';

test('tags are badges', () => {
  expect(query('{tags-info}`a, b` {tag-info}`c, d`').texts('.sd-outline-info')).toEqual([
    'a',
    'b',
    'c, d',
  ]);
});

test('the bare names are only for projects that ask for them', () => {
  expect(query('{tags}`a`').warnings).toEqual(['index.md:1 role_unknown']);
  expect(
    query('{tags}`a`', {sphinxExtensions: ['sphinx_design_elements']}).texts('.badge'),
  ).toEqual(['a']);
});

test('hyper links to labels and URLs', () => {
  const page = query(
    '(top)=\n# Top\n\n{hyper-tutorial}`top` {hyper}`Up <project:#top> {type=badge}` {hyper}`https://example.org`',
  );
  expect(page.links).toEqual([
    'Top -> #top',
    'Up -> #top',
    'https://example.org -> https://example.org',
  ]);
  expect(page.texts('.badge')).toEqual(['Top', 'Up']);
});

test('an info card holds a grid', () => {
  const page = query(fence('{info-card} Pots', fence('{grid-item}', 'Round.')));
  expect(page.texts('.myst-card-title, .myst-card .myst-grid .myst-grid-item')).toEqual([
    'Pots',
    'Round.',
  ]);
});

test("a table's widths go to its items", () => {
  const row = fence('{sd-row}', fence('{sd-item} A'), fence('{sd-item} B'));
  const page = query(fence('{sd-table}', ':widths: 3 9', '', row));
  expect(page.components['Grid/Item'].map(({columns}) => columns[0])).toEqual([3, 9]);
  expect(page.text).toBe('A B');
});
