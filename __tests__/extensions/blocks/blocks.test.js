import {fence, query} from '../../support/query.js';

test.each([
  [fence('{topic} A *title*', 'Body'), 'aside.myst-topic > p', ['A title', 'Body']],
  [
    fence('{sidebar} Title', ':subtitle: Sub', 'Body'),
    'aside.myst-sidebar > p',
    ['Title', 'Sub', 'Body'],
  ],
  [fence('{margin}', 'Body'), 'aside.myst-margin > p', ['Body']],
  [
    fence('{epigraph}', 'Less.', '', '-- A *wise*', '   builder'),
    'blockquote > p',
    ['Less.', '—A wise builder'],
  ],
  [fence('{pull-quote}', 'Less', '-- or more.'), 'blockquote > p', ['Less -- or more.']],
  [fence('{versionadded} 1.2'), '.myst-versionadded > p', ['Added in version 1.2.']],
  [
    fence('{versionchanged} 2 Is *fast*.', 'More.'),
    'div > p',
    ['Changed in version 2: Is fast.', 'More.'],
  ],
  [fence('{deprecated} 3', '- item'), 'div > *', ['Deprecated since version 3:', 'item']],
  [fence('{versionremoved} 4', 'Gone.'), 'div > p', ['Removed in version 4: Gone.']],
  [fence('{container} one two', 'Body'), 'div[class="one two"]', ['Body']],
  [fence('{div}', ':style: font-size: 2em', 'Body'), 'div[style="font-size: 2em"]', ['Body']],
  [fence('{compound}', 'One', '', 'Two'), '.myst-compound > p', ['One', 'Two']],
  [fence('{rst-class} big', 'One', '', 'Two'), 'p.big', ['One', 'Two']],
  [`${fence('{rst-class} big')}(label)=\nOne\n\nTwo`, '.big', ['One']],
  [fence('{rubric} Notes'), 'p.myst-rubric', ['Notes']],
  [fence('{rubric} Notes', ':heading-level: 3'), 'h3', ['Notes']],
  [`${fence('{rubric} Notes', ':name: n')}{ref}\`n\``, 'a[href$="#n"]', ['Notes']],
  [fence('{centered} In *the* middle'), '.myst-centered > strong', ['In the middle']],
  [fence('{hlist}', ':columns: 3', '- a', '- b'), '[style="column-count: 3"] li', ['a', 'b']],
  [
    fence('{line-block}', '- a', '   *b*', '', '# c'),
    '.myst-line-block > div',
    ['- a', 'b', '', '# c'],
  ],
  [fence('{line-block}', 'a', '  b', '     c', '  d'), '[style$=" 1.5em"]', ['b', 'd']],
  [fence('{raw} latex HTML', '<i class="mine">raw</i>'), 'i.mine', ['raw']],
  [fence('{raw} html', ':file: part.html', ':class: box'), '.box > b', ['file']],
  [`${fence('{index} single: a', ':name: here')}Text\n\n[go](#here)`, 'a[href$="#here"]', ['go']],
  [`${fence('{role} red')}{red}\`a\``, 'span.red', ['a']],
  [`${fence('{role} py(code)', ':class: x', ':language: python')}{py}\`a\``, 'code.x', ['a']],
  [`${fence('{role} html(raw)', ':format: html')}{html}\`<b>a</b>\``, 'b', ['a']],
])('%s', (source, selector, texts) => {
  const page = query(source, {files: {'part.html': '<b>file</b>'}});
  expect(page.texts(selector)).toEqual(texts);
  expect(page.warnings).toEqual([]);
});

test('parsed-literal keeps its white space and its plain quotes', () => {
  const page = query(fence('{parsed-literal}', 'run  --all "*x*"', '', '    # {sub}`2`'), {
    smartquotes: true,
  });
  expect(page.exactTexts('pre')).toEqual(['run  --all "x"\n\n    # 2']);
  expect(page.texts('pre em, pre sub')).toEqual(['x', '2']);
});

test.each([
  ['{only} html', {}, true],
  ['{only} latex or epub', {}, false],
  ['{only} html and draft', {}, false],
  ['{only} html and draft', {tags: ['draft']}, true],
  ['{raw} latex', {}, false],
  ['{todo}', {}, false],
  ['{todo}', {todoIncludeTodos: true}, true],
  ['{index}', {}, false],
  ['{codeauthor}', {}, false],
])('whether %s shows its body with %j', (opening, settings, shown) => {
  const page = query(fence(opening, 'Body'), settings);
  expect(page.text.includes('Body')).toBe(shown);
  expect(page.warnings).toEqual([]);
});

test.each([
  ['{only} html and', 'directive_parse'],
  ['{hlist}', 'directive_body'],
  ['{versionadded}', 'directive_parse'],
  ['{automodule} shop', 'autodoc'],
])('%s warns and keeps its body', (opening, type) => {
  const page = query(fence(opening, 'Body'));
  expect(page.text).toContain('Body');
  expect(page.warnings).toEqual([`index.md:1 ${type}`]);
});

test.each([
  ['index.md', fence('{meta}', ':description lang=en: A shop')],
  ['index.md', fence('{meta}', '', ':description lang=en: A', '   shop')],
  ['index.rst', '.. meta::\n   :description lang=en: A shop'],
  ['index.rst', '.. meta::\n\n   :description lang=en: A shop'],
])('meta in %s', (file, source) => {
  const page = query(source, {file});
  expect(page.components.Meta).toEqual([
    {tags: [{name: 'description', lang: 'en', content: 'A shop'}]},
  ]);
  expect(page.warnings).toEqual([]);
});
