import {cases, renderRst} from './support.js';

const lines = (...rows) => rows.join('\n');

describe('grid tables', () => {
  cases([
    [
      'a head and spans',
      lines(
        '+---+---+---+',
        '| a | b     |',
        '+===+===+===+',
        '| c | d | e |',
        '|   +---+---+',
        '|   | f | g |',
        '+---+---+---+',
      ),
      '<table><thead><tr><th>a</th><th colspan="2">b</th></tr></thead><tbody><tr><td rowspan="2">c</td><td>d</td><td>e</td></tr><tr><td>f</td><td>g</td></tr></tbody></table>',
    ],
    [
      'blocks in a cell, and warnings on their own line',
      lines('+------+', '| - a  |', '| - *b |', '+------+'),
      '<table><tbody><tr><td><ul><li>a</li><li>*b</li></ul></td></tr></tbody></table>',
      '3 rst',
    ],
    [
      'wide and combining characters, and a bar in the text',
      lines('+------+-----+', '| 日本 | e\u0301|b |', '+------+-----+'),
      '<table><tbody><tr><td>日本</td><td>e\u0301|b</td></tr></tbody></table>',
    ],
  ]);
});

describe('simple tables', () => {
  cases([
    [
      'a head with a span',
      lines('==  ==', 'both', '------', 'a   b', '==  ==', 'c   d', '==  =='),
      '<table><thead><tr><th colspan="2">both</th></tr><tr><th>a</th><th>b</th></tr></thead><tbody><tr><td>c</td><td>d</td></tr></tbody></table>',
    ],
    [
      'rows that go on, and a last column that runs over',
      lines('==  ==', 'a   a long one', '', '    more', '..  b', '==  =='),
      '<table><tbody><tr><td>a</td><td><p>a long one</p><p>more</p></td></tr><tr><td></td><td>b</td></tr></tbody></table>',
    ],
  ]);
});

test.each([
  ['a ragged edge', lines('+---+', '| a  |', '+---+'), 2],
  ['an open cell', lines('+---+---+', '| a | b |', '+---+   +'), 1],
  ['text between columns', lines('==  ==', 'a   b', 'abc d', '==  =='), 3],
  ['a rule out of line', lines('==  ==', 'a   b', '-- ---', '==  =='), 3],
  ['no bottom border', lines('==  ==', 'a   b'), 1],
])('a table with %s is shown as it is written', (_, source, line) => {
  expect(renderRst(source)).toMatchObject({
    html: `<pre><code>${source}</code></pre>`,
    warnings: [`index.rst:${line} rst`],
  });
});

test('the table directive gives a caption', () => {
  const {html} = renderRst(lines('.. table:: Sizes', '', '   =  =', '   a  b', '   =  ='));
  expect(html).toMatch(/<caption>.*Sizes.*<\/caption><tbody><tr><td>a<\/td><td>b<\/td>/);
});
