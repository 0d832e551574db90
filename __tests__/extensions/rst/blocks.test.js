import {cases} from './support.js';

describe('sections', () => {
  cases([
    [
      'levels follow the order of adornments',
      'A\n~\n\nB\n=\n\nC\n~',
      '<h1>A</h1><h2>B</h2><h1>C</h1>',
    ],
    ['an overline makes another level', '===\n A\n===\n\nB\n===', '<h1>A</h1><h2>B</h2>'],
    ['text may follow at once', 'A\n=\ntext', '<h1>A</h1><p>text</p>'],
    ['a number does not make a list', '1. Go\n=====', '<h1>1. Go</h1>'],
    ['a short underline', 'A long one\n=====', '<h1>A long one</h1>', '2 rst'],
    ['an underline that is too short to be one', 'Word\n==', '<p>Word\n==</p>'],
    ['wide characters count twice', '日本語\n=====', '<h1>日本語</h1>', '2 rst'],
    [
      'a title in a quote',
      '  A\n  =',
      '<blockquote><p><strong>A</strong></p></blockquote>',
      '1 rst',
    ],
    ['a transition', 'a\n\n----\n\nb', '<p>a</p><hr><p>b</p>'],
    [
      'sectnum',
      '.. sectnum::\n   :depth: 2\n   :suffix: .\n\nA\n=\n\nB\n-\n\nC\n~',
      '<h1><span class="myst-section-number">1.</span> A</h1><h2><span class="myst-section-number">1.1.</span> B</h2><h3>C</h3>',
    ],
  ]);
});

describe('lists', () => {
  cases([
    ['bullets', '- a\n  b\n\n- c', '<ul><li>a\nb</li><li>c</li></ul>'],
    ['another bullet starts another list', '- a\n\n* b', '<ul><li>a</li></ul><ul><li>b</li></ul>'],
    ['nested', '- a\n\n  - b', '<ul><li>a<ul><li>b</li></ul></li></ul>'],
    ['two paragraphs', '- a\n\n  b', '<ul><li><p>a</p><p>b</p></li></ul>'],
    ['text below the marker', '-\n    a', '<ul><li>a</li></ul>'],
    ['numbers', '3. a\n4. b\n#. c', '<ol start="3"><li>a</li><li>b</li><li>c</li></ol>'],
    [
      'a gap starts another list',
      '1. a\n\n3. b',
      '<ol><li>a</li></ol><ol start="3"><li>b</li></ol>',
    ],
    [
      'letters',
      '(h) a\n(i) b',
      '<ol start="8" style="list-style-type: lower-alpha"><li>a</li><li>b</li></ol>',
    ],
    [
      'Roman numerals',
      'I) a\nII) b',
      '<ol style="list-style-type: upper-roman"><li>a</li><li>b</li></ol>',
    ],
    ['an initial', 'A. Einstein was\nclever.', '<p>A. Einstein was\nclever.</p>'],
    ['no blank line after', '- a\nb', '<ul><li>a</li></ul><p>b</p>', '2 rst'],
    [
      'definitions',
      'a : kind\n   one\n``b : c``\n   two',
      '<dl class="myst-terms"><dt>a<span class="classifier"> : kind</span></dt><dd><p>one</p></dd><dt><code>b : c</code></dt><dd><p>two</p></dd></dl>',
    ],
    [
      'fields',
      'x\n\n:a\\: b: one\n   two\n:c:',
      '<p>x</p><dl class="myst-fields"><dt>a: b</dt><dd><p>one\ntwo</p></dd><dt>c</dt><dd></dd></dl>',
    ],
    ['a role is no field', ':emphasis:`a`: b', '<p><em>a</em>: b</p>'],
    [
      'options',
      '-a FILE, --all=<x y>  one\n/V\n   two',
      '<dl class="option-list"><dt><code>-a FILE, --all=&lt;x y></code></dt><dd><p>one</p></dd><dt><code>/V</code></dt><dd><p>two</p></dd></dl>',
    ],
    ['an option with no description', '--all', '<p>--all</p>'],
  ]);
});

describe('blocks that keep their lines', () => {
  const pre = (text) => `<pre><code class="language-none">${text}</code></pre>`;
  cases([
    ['a literal block', 'So::\n\n    *a*\n\n  b', `<p>So:</p>${pre('  *a*\n\nb')}`],
    ['colons after a space', 'So ::\n\n  a', `<p>So</p>${pre('a')}`],
    ['colons alone', '::\n\n\ta\tb', pre('a       b')],
    ['a quoted literal block', '::\n\n$ a\n$ b', pre('$ a\n$ b')],
    ['escaped colons', 'So\\::', '<p>So::</p>'],
    ['a missing literal block', 'So::\n\ntext', '<p>So:</p><p>text</p>', '1 rst'],
    ['highlight', '.. highlight:: c\n\n::\n\n  a', '<pre><code class="language-c">a</code></pre>'],
    ['a line block', '| a\n  b\n|   *c*\n|\n| d', '<p>a\nb<br>\u2003\u2003<em>c</em><br><br>d</p>'],
  ]);
});

describe('quotes and comments', () => {
  cases([
    [
      'an attribution ends a quote',
      '  a\n\n  -- *Me*\n\n  b',
      '<blockquote><p>a</p><p class="myst-attribution">—<em>Me</em></p></blockquote><blockquote><p>b</p></blockquote>',
    ],
    [
      'unexpected indentation',
      'a\nb\n  c',
      '<p>a\nb</p><blockquote><p>c</p></blockquote>',
      '3 rst',
    ],
    ['a comment', '.. a\n\n   b\n\nc', '<p>c</p>'],
    ['an empty comment', '..\n\n  a', '<blockquote><p>a</p></blockquote>'],
    ['one colon makes a comment', '.. note: a', ''],
  ]);
});
