import {gridAreas} from '../../../src/extensions/subfigure/layout.js';
import {fence, query} from '../../support/query.js';

test.each([
  ['2', "'A B' 'C .'"],
  ['AA|BC', "'A A' 'B C'"],
  ['A . | B C', "'A .' 'B C'"],
])('the layout %s', (layout, areas) => {
  expect(gridAreas(layout, 3)).toBe(areas);
});

test.each([
  ['0', 'from 1 to 26 columns'],
  ['AB|C', 'rows of different lengths'],
  ['AB|CD', 'names "D"'],
  ['AB', 'no place for the image "C"'],
  ['ABA|CCC', 'does not give "A" one rectangle'],
])('the layout %s is refused', (layout, message) => {
  expect(() => gridAreas(layout, 3)).toThrow(message);
});

const images = ['![Wet](a.png)', '![Dry](a.png)', '', fence('{image} a.png', ':alt: Fired')];
const files = {'a.png': 'x'};

test('is one numbered figure, with a caption for each image', () => {
  const options = [':name: pots', ':subcaptions: below', ':layout-sm: 1', ':gap: 8', ''];
  const page = query(
    `${fence('{subfigure} AA|BC', ...options, ...images, 'Three pots.')}\n{numref}\`pots\``,
    {files},
  );
  expect(page.texts('img + .myst-subcaption')).toEqual(['Wet', 'Dry', 'Fired']);
  expect(page.attributes('.myst-subfigure-grid', 'style')).toEqual([
    "--myst-areas: 'A A' 'B C'; gap: 8px; --myst-areas-sm: 'A' 'B' 'C'",
  ]);
  expect(page.texts('figcaption')).toEqual(['Fig. 1 Three pots.']);
  expect(page.links).toEqual(['Fig. 1 -> #pots']);
  expect(page.warnings).toEqual([]);
});

test('a layout that does not fit is reported, and the caption stays', () => {
  const page = query(fence('{subfigure} AB', ...images, 'Three pots.'), {files});
  expect(page.warnings).toEqual(['index.md:1 directive_parse']);
  expect(page.text).toContain('Three pots.');
});
