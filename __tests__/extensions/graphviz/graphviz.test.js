import path from 'node:path';
import {requireHere} from '../../../src/base/files/libraries.js';
import {areasOf, sizeOf} from '../../../src/extensions/graphviz/areas.js';
import {draw} from '../../../src/extensions/graphviz/engine.js';
import {fence, query} from '../../support/query.js';

const folder = path.dirname(requireHere.resolve('@viz-js/viz'));

const shapeOf = (page) => {
  const [width, height] = ['width', 'height'].map((name) =>
    Number(page.attributes('img', name)[0]),
  );
  return width > height ? 'wide' : 'tall';
};

test('draws a graph, and finds where its links are', () => {
  const dot = 'digraph { node [shape=box]; clay [URL="a"]; clay -> pot [URL="b"] }';
  const drawing = draw(dot, {}, folder);
  expect(drawing.svg).toMatch(/>clay<\/text>[^]*>pot<\/text>/);
  expect(sizeOf(drawing)).toEqual({width: 83, height: 155});
  expect(areasOf(drawing)).toEqual([
    {
      url: 'a',
      title: 'clay',
      style: {left: '6.02%', top: '3.23%', width: '86.75%', height: '30.97%'},
    },
  ]);
});

test('with a caption it is a numbered figure', () => {
  const lines = [
    ':caption: From *clay*.',
    ':name: firing',
    ':alt: Two steps',
    'digraph { clay -> pot }',
  ];
  const page = query(`{numref}\`firing\`\n\n${fence('{graphviz}', ...lines)}`);
  expect(page.text).toBe('Fig. 1 Fig. 1 From clay.');
  expect(page.attributes('figure img[src$=".svg"]', 'alt')).toEqual(['Two steps']);
  expect(page.warnings).toEqual([]);
});

test('comes from a file or from statements, and takes the arguments of dot', () => {
  expect(shapeOf(query(fence('{graphviz} a.dot'), {files: {'a.dot': 'digraph { a -> b }'}}))).toBe(
    'tall',
  );
  expect(shapeOf(query(fence('{graph} g', 'a -- b'), {graphvizDotArgs: ['-Grankdir=LR']}))).toBe(
    'wide',
  );
});

test('its links are checked as any others are', () => {
  const page = query(fence('{digraph} g', 'a [URL="other.html"]; b [URL="javascript:alert(1)"]'), {
    files: {'other.md': '# Other'},
  });
  expect(page.links).toEqual(['a -> /other']);
  expect(page.warnings).toEqual(['index.md:1 xref_missing']);
});

test('a resolution of its own does not move its links', () => {
  const drawing = draw('digraph { dpi=300; a [shape=box, URL="a"] }', {}, folder);
  expect(parseFloat(areasOf(drawing)[0].style.width)).toBeCloseTo(87, 0);
});

test.each([[['digraph { a -> }']], [[':layout: nothing', 'digraph { a }']]])(
  '%j is reported, and shown as code',
  (lines) => {
    const page = query(fence('{graphviz}', ...lines));
    expect(page.warnings).toEqual(['index.md:1 graphviz']);
    expect(page.code).toEqual([{value: lines.at(-1), lang: 'dot'}]);
  },
);
