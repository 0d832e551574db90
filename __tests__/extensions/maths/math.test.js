import {walk} from '../../../src/base/tree/walk.js';
import {fence, query} from '../../support/query.js';
import {render} from '../../support/render.js';

function formulas(source, options) {
  const {tree, warnings} = render(source, options);
  const found = [];
  walk(
    tree.children,
    (node) =>
      void (
        node.type === 'mystMath' && found.push(node.error ? 'error' : (node.number ?? 'plain'))
      ),
  );
  return [...found, ...warnings];
}

test.each([
  ['$$a$$ (x)\n\n$$b$$\n\n$$c$$ (y)', ['1', 'plain', '2']],
  ['\\begin{align}a&=b\\\\c&=d\\end{align}\n\n\\begin{align*}a\\end{align*}', ['1', 'plain']],
  ...['eqnarray', 'multline*', 'flalign*', 'gather*'].map((name) => [
    `$$\\begin{${name}}a\\\\b\\end{${name}}$$`,
    ['plain'],
  ]),
  ['$$\na &= b \\\\\nc &= d\n$$', ['plain']],
  [fence('{math}', ':label: x', 'a &= b', '', 'c'), ['1']],
  ['$\\newcommand{\\z}{y}$ $\\z$', ['plain', 'plain']],
  ['$\\DeclareMathOperator{\\tr}{tr}$ $\\tr \\mbox{a}$', ['plain', 'plain']],
  ['a\n$\\zz$', ['error', 'index.md:2 math']],
])('%j', (source, expected) => {
  expect(formulas(source)).toEqual(expected);
});

test('macros and numbers come from the settings', () => {
  const options = {mathMacros: {R: '\\mathbb{R}', '\\p': ['(#1)', 1]}, mathNumberAll: true};
  expect(formulas('$$\\R \\p{a}$$', options)).toEqual(['1']);
});

test('a label inside TeX is a target', () => {
  const {links} = query(
    '\\begin{equation}\\label{a:b}c\\end{equation}\n\n{eq}`a:b` $\\eqref{a:b}$ [](#a:b)',
  );
  expect(links).toEqual(Array(3).fill('(1) -> #equation-a-b'));
});

test('bad TeX shows its source', () => {
  expect(query('$\\frac{a$').texts('code')).toEqual(['\\frac{a']);
});

test('TeX cannot add a link or a script', () => {
  expect(query('$\\href{javascript:a}{b} \\text{<script>}$').html).not.toMatch(/<a |<script/);
});
