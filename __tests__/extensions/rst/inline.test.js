import {cases, renderRst} from './support.js';

const inParagraph = (rows) =>
  cases(rows.map(([source, html, ...warnings]) => [source, source, `<p>${html}</p>`, ...warnings]));

describe('markup', () => {
  inParagraph([
    ['*a* **b** ``c\\`` `d`', '<em>a</em> <strong>b</strong> <code>c\\</code> <cite>d</cite>'],
    ['**a *b* c**', '<strong>a *b* c</strong>'],
    ['(*a*), “*b*”—*c*。', '(<em>a</em>), “<em>b</em>”—<em>c</em>。'],
    ['2*x*y, a * b, snake_case_name, __init__', '2*x*y, a * b, snake_case_name, __init__'],
    ['(*) "*" [|] «*»', '(*) "*" [|] «*»'],
    ['\\*a* \\\\ b\\ *c*\\ d', '*a* \\ b<em>c</em>d'],
    ['a ```b``` c', 'a <code>`b`</code> c'],
    ['H\\ :sub:`2`\\ O and `x`:sup:', 'H<sub>2</sub>O and <sup>x</sup>'],
    [':emphasis:`a\\`b`', '<em>a`b</em>'],
    [':code:`a\\b`', '<code>a\\b</code>'],
    ['a\nb *c', 'a\nb *c', '2 rst'],
    [':sub:`a`_', ':sub:`a`_', '1 rst'],
    ['{sub}`a` $b$ <b> {{ c }}', '{sub}`a` $b$ &lt;b> {{ c }}'],
  ]);
});

describe('bare links', () => {
  const link = (url) => `<a href="${url}">${url}</a>`;
  inParagraph([
    ['(https://a.example/b_c?d=1#e).', `(${link('https://a.example/b_c?d=1#e')}).`],
    ['<http://a.example/b.>', `&lt;${link('http://a.example/b.')}>`],
    ['me@a.example.', '<a href="mailto:me@a.example">me@a.example</a>.'],
    [
      'git+ssh://git@a.example key:value www.a.example',
      'git+ssh://git@a.example key:value www.a.example',
    ],
  ]);
});

describe('roles', () => {
  cases([
    [
      'default-role',
      '`a`\n\n.. default-role:: strong\n\n`b`',
      '<p><cite>a</cite></p><p><strong>b</strong></p>',
    ],
    ['an escaped angle bracket', ':py:class:`A\\<b>`', '<p><code>A&lt;b></code></p>'],
    ['a role of the page', '.. role:: red\n\n:red:`a`', '<p><span class="red">a</span></p>'],
  ]);

  test.each([':math:`\\alpha`', '`\\alpha`'])('%s keeps its backslash', (source) => {
    expect(renderRst(source, {defaultRole: 'math'}).html).toContain('\\alpha');
  });
});
