// The shortcut for plain blocks gives exactly the tree that micromark does, with the same positions.
import {tests as examples} from 'commonmark-spec';
import fc from 'fast-check';
import {parseMyst} from '../../../src/core/syntax/index.js';
import {gatherLabels} from '../../../src/core/syntax/labels.js';
import {PlainBlocks} from '../../../src/core/syntax/plain-blocks.js';
import {parseByShortcut} from '../../../src/core/syntax/shortcut.js';
import {runs, slow} from '../../support/fuzz.js';
import {defaults, layerSettings} from '../../support/registry.js';

/** MDX's own trees and attributes keep the places that they have in the shortened text. */
function treeOf(text, options) {
  const labels = {links: new Set(), footnotes: new Set()};
  gatherLabels(text, labels);
  try {
    const {children} = parseMyst(text, {settings: defaults, labels, ...options});
    return JSON.parse(
      JSON.stringify(children, (key, value) => (/^(data|attributes)$/.test(key) ? 0 : value)),
    );
  } catch ({line, reason}) {
    return `${line}: ${reason}`;
  }
}

const expectSame = (text, options) =>
  expect([text, treeOf(text, options)]).toEqual([
    text,
    treeOf(text, {...options, noShortcut: true}),
  ]);

test('micromark is given only what is not plain', () => {
  const text =
    '(a)=\n# The `title`\n\nSome *words*, [a link](b.md)\nand {ref}`a`.\n\n> quote\n\n- a\n  b\n- c\n\n| a | b |\n| - | -: |\n| `c` | d |\n\n```js\na\n```\n:::{tip}\nb\n:::\n';
  const given = [];
  parseByShortcut(text, new PlainBlocks(text, defaults, false), (rest) => void given.push(rest));
  expect(given).toEqual(['***\n\n> quote\n\n***\n']);
  expectSame(text);
});

slow("CommonMark's examples, each between plain blocks", () => {
  for (const {markdown} of examples)
    expectSame(`Above\n\n${markdown.replaceAll('→', '\t')}\n# Below\n`);
});

const inline = fc
  .array(
    fc.constantFrom(
      ...[
        'word',
        'word',
        'a b',
        ' ',
        ' ',
        ' ',
        '. ',
        ', ',
        'é',
        '語',
        '\u00a0',
        '\u2028',
        '😀',
        '1',
      ],
      ...[
        '*a*',
        '**a b**',
        '`c`',
        '` c `',
        '``c``',
        '{a}``b``',
        '[`a]`](b)',
        '(a)=',
        '1.2',
        '{ref}`a`',
        '[a](b.md#c)',
        '[a](https://b.c)',
        '[a]',
        '[^b]',
        '{.a}',
      ],
      ...'* ** _ ` ! & &amp; ( ) # > " : $ $$ ~ | @ \\ www.a.b http://a.b <b> { }'.split(' '),
    ),
    {maxLength: 5},
  )
  .map((parts) => parts.join(''));

const line = fc.oneof(
  fc.constant(''),
  fc.constant(''),
  fc
    .tuple(fc.constantFrom('Word ', 'Word ', '', '# ', '## ', '- ', '> ', '  ', ': '), inline)
    .map((parts) => parts.join('')),
  fc.constantFrom(
    ...[
      '```',
      '```',
      '````',
      '```js a b',
      '``` js',
      ' ```',
      '    ```',
      '\t```',
      '~~~',
      '```{note}',
      '```{a} b',
      ':::',
      ':::{tip}',
      ':::note',
    ],
    ...[
      '(a)=',
      '===',
      '---',
      '***',
      '$$',
      '\\begin{align}',
      '\\end{align}',
      '<!--',
      '-->',
      '<pre>',
      '</pre>',
      '<A>',
      '</A>',
      '{1 +',
      '2}',
    ],
    ...[
      'a | b',
      '-|-',
      '[a]: x',
      '[a]:',
      '"title"',
      '[^b]: c',
      ':a: b',
      '% a',
      '    code',
      ' ',
      'import a from "a"',
      '1. a',
      '-',
    ],
  ),
);

const options = fc.record({
  mdx: fc.boolean(),
  githubLinks: fc.boolean(),
  inline: fc.constantFrom(false, false, false, true),
  settings: fc.constantFrom(
    defaults,
    layerSettings({enableExtensions: []}),
    layerSettings({
      dialect: 'mystmd',
      dmathDoubleInline: true,
      enableExtensions: [...defaults.enableExtensions, 'fieldlist', 'bracketmath'],
    }),
  ),
});

test('any lines', () => {
  fc.assert(
    fc.property(fc.array(line, {maxLength: 12, size: 'max'}), options, (lines, given) =>
      expectSame(lines.join('\n'), given),
    ),
    runs(1500),
  );
});

/** Random lines seldom make a whole list or table, so these are made of lines that mostly fit one. */
const mostly = (...usual) =>
  fc.oneof({arbitrary: fc.oneof(...usual), weight: 6}, {arbitrary: line, weight: 1});
const words = fc.oneof(fc.constantFrom('a', '`b` c', 'a *b*', '{c}`d`', '[a](b)'), inline);
const after = (...starts) => fc.tuple(fc.constantFrom(...starts), words).map((all) => all.join(''));
const row = (cell) =>
  fc.array(cell, {minLength: 1, maxLength: 2}).map((cells) => `|${cells.join('|')}|`);
const cells = row(fc.oneof(after('', ' '), fc.constantFrom(' ', ' a  ', '', ' `a', 'b` ')));
const delimiters = row(fc.constantFrom('-', ' :-: ', ' --: ', ':-', ' : '));

test.each([
  ['prose', fc.array(after('', 'a ', '(', '1 '), {maxLength: 3})],
  [
    'bullets',
    fc.array(mostly(after('- ', '- ', '- ', '  ', '* ', '', '-   ', '    '), fc.constant(''))),
  ],
  ['numbers', fc.array(mostly(after('1. ', '2. ', '10. ', '   ', '    ', '0) '), fc.constant('')))],
  [
    'tables',
    fc
      .tuple(
        fc.array(line, {maxLength: 2}),
        cells,
        delimiters,
        fc.array(mostly(cells), {maxLength: 3}),
      )
      .map((parts) => parts.flat()),
  ],
])('%s', (_, lines) => {
  fc.assert(
    fc.property(lines, options, (all, given) => expectSame(all.join('\n'), given)),
    runs(700),
  );
});
