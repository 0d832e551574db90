import {parseMyst} from '../../../src/core/syntax/index.js';
import {layerSettings} from '../../support/registry.js';

/** A node as `type(what it holds)`, without positions. */
function brief(node) {
  const inside = (node.children ?? []).map(brief).join(', ');
  const parts = {
    text: () => JSON.stringify(node.value),
    mystDirective: () => {
      const options = node.options.map(({name, value}) => ` :${name}=${value}`).join('');
      return `{${node.name}}${node.argument && ` ${node.argument}`}${options} ${JSON.stringify(node.body)}`;
    },
    mystRole: () => `{${node.name}}\`${node.value}\``,
    mystTarget: () => `(${node.name})=`,
    mystComment: () => `${node.blockBreak ? '+++' : '%'} ${node.value}`,
    mystColonFence: () => `:::${node.info} ${JSON.stringify(node.value)}`,
    mystMath: () =>
      `${node.display ? '$$' : '$'}${node.value}${node.label ? ` (${node.label})` : ''}`,
    mystAttributes: () => JSON.stringify(node.attributes),
    mystSubstitution: () => `{{${node.value}}}`,
    paragraph: () => `p(${inside})`,
  };
  return parts[node.type]?.() ?? `${node.type}(${inside || (node.value ?? '')})`;
}

const parsed = (text, {mdx, ...settings} = {}) =>
  parseMyst(text, {settings: layerSettings(settings), mdx}).children.map(brief);

describe.each([
  ['CommonMark', false],
  ['MDX', true],
])('in %s', (_, mdx) => {
  test.each([
    ['backticks', '```{a} b\nc\n```', ['{a} b "c"']],
    ['tildes', '~~~{a}\nc\n~~~', ['{a} "c"']],
    ['colons', ':::{a} b\nc\n:::', ['{a} b "c"']],
    ['a space before the name', '::: {a}\nc\n:::', ['{a} "c"']],
    ['a domain', '```{py:class} A\n```', ['{py:class} A ""']],
    ['a longer closing fence', ':::{a}\nc\n:::::\nd', ['{a} "c"', 'p("d")']],
    ['a shorter fence inside', '::::{a}\n:::{b}\nc\n:::\n::::', ['{a} ":::{b}\\nc\\n:::"']],
    ['a fence that never closes', '```{a}\nc\n\nd', ['{a} "c\\n\\nd"']],
    ['after a paragraph', 'p\n:::{a}\nc\n:::', ['p("p")', '{a} "c"']],
    ['in a quote, which ends it', '> ```{a}\n> c\nd', ['blockquote({a} "c")', 'p("d")']],
    [
      'in a list',
      '- :::{a}\n  c\n\n    d\n  :::\n- e',
      ['list(listItem({a} "c\\n\\n  d"), listItem(p("e")))'],
    ],
    ['an indented fence', '  ```{a}\n  c\n   d\n  ```', ['{a} "c\\n d"']],
    ['option lines', '```{a}\n:x: 1\n:y:\nc\n```', ['{a} :x=1 :y= "c"']],
    ['an option block', '```{a}\n---\nx: [1, 2]\n---\nc\n```', ['{a} :x=[1, 2] "c"']],
    ['a role that starts a line', '{py:class}`A` b', ['p({py:class}`A`, " b")']],
    ['a role over two lines', '{a}`b\nc`', ['p({a}`b c`)']],
    ['a role with backticks in it', '{a}``b`c``', ['p({a}`b`c`)']],
    ['a target', '(a b)=\n# c', ['(a b)=', 'heading("c")']],
    ['a comment between paragraphs', 'a\n% b\nc', ['p("a")', '% b', 'p("c")']],
    ['a break', '+++ {"a": 1}', ['+++ {"a": 1}']],
    ["Docusaurus's admonition", ':::note[T]\nc\n:::', [':::note[T] "c"']],
    ['maths', '$a$\n\n$$\nb\n$$ (c)', ['p($a)', '$$b (c)']],
    ['prices', '$4 or $5', ['p("$4 or $5")']],
    ['an environment', '\\begin{align}a\\end{align}', ['$$\\begin{align}a\\end{align}']],
    ['a substitution', '{{ a }}\n\nb {{ c }}', ['{{a}}', 'p("b ", {{c}})']],
    ['attributes', '{#a .b}\nc [d]{e=f}', ['{"id":"a","class":"b"}', 'p("c [d]", {"e":"f"})']],
    ['a definition', 'a\n: b', ['p("a")', 'mystDefinition(p("b"))']],
    ['an autolink', '<inv:#a>', ['p(link("inv:#a"))']],
  ])('%s', (_, text, expected) => {
    expect(parsed(text, {mdx})).toEqual(expected);
  });
});

test.each([
  ['an escaped role', '\\{a}`b`', {}, ['p("{a}", inlineCode(b))']],
  ['a role that is never closed', '{a}`b\n\nc`', {}, ['p("{a}`b")', 'p("c`")']],
  ['a directive inside code', '````\n```{a}\n```\n````', {}, ['code(```{a}\n```)']],
  ["R Markdown's chunk options", '```{r, echo=FALSE}\na\n```', {}, ['code(a)']],
  [
    'colon fences that are off',
    ':::{a}\nb\n:::',
    {enableExtensions: []},
    ['p(":::{a}\\nb\\n:::")'],
  ],
  ['an exact closing fence', ':::{a}\n::::\n:::', {colonFenceExactMatch: true}, ['{a} "::::"']],
  [
    'disabled syntax',
    '% a\n*b*',
    {disableSyntax: ['myst_line_comment', 'emphasis']},
    ['p("% a\\n*b*")'],
  ],
  ['other delimiters', '[[ a ]]', {subDelimiters: ['[', ']']}, ['{{a}}']],
  ['bracket maths', '\\(a\\)\n\n\\[b\\]', {enableExtensions: ['bracketmath']}, ['p($a)', '$$b']],
  ['spaces inside dollars', '$ a $', {dmathAllowSpace: true}, ['p($a)']],
  ['digits outside dollars', '1$a$2', {dmathAllowDigits: true}, ['p("1", $a, "2")']],
  ['double dollars in a line', 'a $$b$$', {dmathDoubleInline: true}, ['p("a ", $$b)']],
  [
    "mystmd's options in braces",
    ':::{a .b c=d}\n:::',
    {dialect: 'mystmd'},
    ['{a} :class=b :c=d ""'],
  ],
  ['a directive in JSX', '<A>\n:::{b}\nc\n:::\n</A>', {mdx: true}, ['mdxJsxFlowElement({b} "c")']],
  [
    'an expression beside a role',
    '{a}`b` {1}',
    {mdx: true},
    ['p({a}`b`, " ", mdxTextExpression(1))'],
  ],
])('%s', (_, text, settings, expected) => {
  expect(parsed(text, settings)).toEqual(expected);
});
