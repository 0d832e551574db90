import fc from 'fast-check';
import {parseMyst} from '../../../src/core/syntax/index.js';
import {gatherLabels} from '../../../src/core/syntax/labels.js';
import {runs} from '../../support/fuzz.js';
import {defaults} from '../../support/registry.js';

const lines = [
  ...[
    '',
    '',
    '',
    'a',
    '[a] [^b]',
    '## H',
    '===',
    '---',
    '    code\n## Z',
    '> a',
    '>',
    ': a',
    '% a',
  ],
  ...['- a', '- a', '-', '  - b', ' - c', '  d', '* - a', '1. a', '2. a', '   1. b', '- [x] a'],
  ...[
    '```',
    '```{note}',
    ':::',
    ':::{tip}',
    '$$\n- a\n\nb\n$$\n',
    '\\begin{align}',
    '\\end{align}',
    '(a)=',
  ],
  ...['a | b', '-|-', '\n[a]: x\n', '[^b]: c', '<!--', '-->'],
];
const jsx = ['<A>\n\n- a\n\n## B\n\n</A>', '<A\n  b="c"\n/>', '{1 +\n\n2}'].map(
  (one) => `\n${one}\n`,
);

/** MDX's own trees keep the places that they have in their piece. */
function treeOf(text, options) {
  const labels = {links: new Set(), footnotes: new Set()};
  gatherLabels(text, labels);
  try {
    const {children} = parseMyst(text, {settings: defaults, labels, ...options});
    return JSON.stringify(
      children,
      (key, value) => (/^(data|attributes)$/.test(key) ? 0 : value),
      1,
    );
  } catch ({line, reason}) {
    return `${line}: ${reason}`;
  }
}

test.each([
  ['CommonMark', lines, false],
  ['MDX', [...lines.filter((line) => !line.startsWith('<!--')), ...jsx], true],
])('%s that is parsed in pieces gives the tree of the whole', (_, choices, mdx) => {
  const page = fc.array(fc.constantFrom(...choices), {minLength: 10, maxLength: 40, size: 'max'});
  fc.assert(
    fc.property(page, fc.integer({min: 1, max: 30}), (parts, pieceSize) => {
      const text = `${parts.join('\n')}\n`;
      expect([text, treeOf(text, {mdx, pieceSize})]).toEqual([text, treeOf(text, {mdx})]);
    }),
    runs(400),
  );
});
