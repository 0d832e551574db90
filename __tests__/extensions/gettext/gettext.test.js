import gettext from 'gettext-parser';
import {fence, query} from '../../support/query.js';
import {render} from '../../support/render.js';

/** A catalogue with a translation for each message. A value may be `[translation, flag]`. */
const po = (messages, charset = 'UTF-8') =>
  [
    `msgid ""\nmsgstr "Content-Type: text/plain; charset=${charset}\\n"`,
    ...Object.entries(messages).map(([id, given]) => {
      const [text, flag] = [given].flat();
      return `${flag ? `#, ${flag}\n` : ''}msgid ${JSON.stringify(id)}\nmsgstr ${JSON.stringify(text)}`;
    }),
  ].join('\n\n') + '\n';

const at = (name, language = 'de') => `locales/${language}/LC_MESSAGES/${name}`;

const inGerman = (source, messages, {files, ...options} = {}) =>
  query(source, {
    language: 'de',
    localeDirs: ['locales'],
    ...options,
    files: {[at('index.po')]: po(messages), ...files},
  });

test.each([
  ['a paragraph over two lines', 'One *big*\n  day.', 'One *big*   day.'],
  ['a quote', '> One\n> day', 'One day'],
  ['a list item', '- One\n  day', 'One day'],
  ['a task', '- [ ] One', 'One'],
  ['a hard break', 'One\\\nday', 'One day'],
  ['a cell', 'a \\| b |\n--- |', 'a | b'],
  ['a term', 'One\n: ...', 'One'],
  ['a role', 'Press {kbd}`a`', 'Press {kbd}`a`'],
  ['a title', fence('{admonition} One', '...'), 'One'],
  ['a body', fence('{note}', 'One', 'day'), 'One day'],
  ['a caption', fence('{code-block}', ':caption: One', 'x'), 'One'],
  ['a plain cell of CSV', fence('{csv-table}', 'One'), 'One'],
  ['a footnote', 'a[^1]\n\n[^1]: One', 'One'],
  ['reStructuredText', fence('{eval-rst}', 'One', '``day``'), 'One ``day``'],
  ['the line above a literal block', fence('{eval-rst}', 'One::', '', '  x'), 'One::'],
  ['a line of a line block', fence('{eval-rst}', '| One', '| b'), 'One'],
])('%s is translated', (_, source, id) => {
  const {text, warnings} = inGerman(source, {[id]: 'Ein Tag'});
  expect([text.includes('Ein Tag'), /One|Press/.test(text), warnings]).toEqual([true, false, []]);
});

test('a translation is MyST, and its faults are reported at the passage', () => {
  const page = inGerman('# A\n\nSee this.', {'See this.': '*Siehe* [das](#a) {zz}`b`'});
  expect([page.texts('em'), page.links, page.warnings]).toEqual([
    ['Siehe'],
    ['das -> #a'],
    ['index.md:3 role_unknown'],
  ]);
});

test('fuzzy, empty and missing entries leave the source, and code is never translated', () => {
  const messages = {a: ['A', 'fuzzy'], b: '', d: 'D'};
  const source = `a\n\nb\n\nc\n\n${fence('', 'd')}`;
  expect(inGerman(source, messages).text).toBe('a b c d');
  expect(inGerman(source, messages, {gettextAllowFuzzyTranslations: true}).text).toBe('A b c d');
});

test.each([
  ['index.md', '(tides)=\n## High tide\n\n{ref}`tides` [](#high-tide)'],
  ['index.rst', 'Top\n===\n\n.. _tides:\n\nHigh tide\n---------\n\n:ref:`tides` `Flut`_'],
])('a heading in %s keeps its id, and links show its translation', (file, source) => {
  const {links, warnings} = inGerman(source, {'High tide': 'Flut'}, {file});
  expect([links, warnings]).toEqual([['Flut -> #tides', 'Flut -> #high-tide'], []]);
});

test("a heading keeps the writer's id when the translator drops it", () => {
  expect(inGerman('## Tide {#flow}', {'Tide {#flow}': 'Flut'}).attributes('h2', 'id')).toEqual([
    'flow',
  ]);
});

test.each([fence('{glossary}', 'Tide', '  Water.'), '{.glossary}\nTide\n: Water.\n'])(
  'a term is found in both languages: %j',
  (glossary) => {
    const {links} = inGerman(`${glossary}\n{term}\`Tide\` {term}\`Flut\``, {Tide: 'Flut'});
    expect(links).toEqual(['Tide -> #term-Tide', 'Flut -> #term-Tide']);
  },
);

test('the names of fields in a description stay, as they are syntax', () => {
  const source = fence('{py:function} f(x)', '', ':param x: Size.');
  expect(
    inGerman(source, {'param x': 'Parameter x', 'Size.': 'Maß.'}).texts('.myst-fields > *'),
  ).toEqual(['Parameters', 'x – Maß.']);
});

test('a toctree shows translated captions, entries and page titles', () => {
  const source = fence('{toctree}', ':caption: Guides', 'guide/a', 'Other <guide/b>');
  const files = {
    'guide/a.md': '# Boats',
    'guide/b.md': '# B',
    [at('guide.po')]: po({Boats: 'Boote'}),
  };
  const page = inGerman(source, {Guides: 'Anleitungen', Other: 'Anderes'}, {files});
  expect([page.texts('.myst-toctree-caption'), page.links]).toEqual([
    ['Anleitungen'],
    ['Boote -> /guide/a', 'Anderes -> /guide/b'],
  ]);
});

test('so does a table of contents file', () => {
  const files = {
    '_config.yml': 'sphinx:\n  config:\n    language: de\n',
    '_toc.yml':
      'format: jb-book\nroot: index\nparts:\n- caption: Guides\n  chapters:\n  - file: a\n    title: Other\n',
    'a.md': '# A',
    [at('index.po')]: po({Guides: 'Anleitungen', Other: 'Anderes'}),
  };
  expect(query(`# Top\n\n${fence('{tableofcontents}')}`, {files}).texts('nav')).toEqual([
    'AnleitungenAnderes',
  ]);
});

test('the text of pictures is translated', () => {
  const page = inGerman(
    `![boat](https://a.test/a.png)\n\n${fence('{image} https://a.test/a.png', ':alt: boat')}`,
    {boat: 'Boot'},
  );
  expect(page.attributes('img', 'alt')).toEqual(['Boot', 'Boot']);
});

describe('which catalogue is used', () => {
  const shown = (files, options) =>
    render('Boat', {file: 'a/b.md', localeDirs: ['locales'], language: 'de', ...options, files});
  const boat = po({Boat: 'Bôot'});

  test.each([
    [at('a.po'), {}],
    [at('a/b.po'), {gettextCompact: false}],
    [at('all.po'), {gettextCompact: 'all'}],
    [at('a.po', 'zh_CN'), {language: 'zh-Hans'}],
    [at('a.po', 'pt_BR'), {language: 'pt-BR'}],
    [at('a.po', 'pt'), {language: 'pt_BR'}],
  ])('%s with %j', (file, options) =>
    expect(shown({[file]: boat}, options).html).toBe('<p>Bôot</p>'),
  );

  test('none of another language or script', () => {
    expect(shown({[at('a.po', 'fr')]: boat}).html).toBe('<p>Boat</p>');
    expect(shown({[at('a.po', 'zh_CN')]: boat}, {language: 'zh-Hant'}).html).toBe('<p>Boat</p>');
  });

  test.each([
    ['compiled', 'a.mo', gettext.mo.compile(gettext.po.parse(boat))],
    ['Latin-1', 'a.po', Buffer.from(po({Boat: 'Bôot'}, 'ISO-8859-1'), 'latin1')],
    ['marked, with CRLF', 'a.po', `\uFEFF${boat.replaceAll('\n', '\r\n')}`],
    ['UTF-16', 'a.po', Buffer.from(`\uFEFF${boat}`, 'utf16le')],
  ])('one that is %s', (_, name, content) =>
    expect(shown({[at(name)]: content}).html).toBe('<p>Bôot</p>'),
  );

  const headless = 'msgid "Boat"\nmsgstr "Bôot"\n';

  test.each([
    ['no header', 'a.po', headless],
    ['no charset in its header', 'a.po', `msgid ""\nmsgstr "Language: de\\n"\n\n${headless}`],
    ["the template's charset", 'a.po', po({Boat: 'Bôot'}, 'CHARSET')],
    ['ASCII in its header', 'a.po', po({Boat: 'Bôot'}, 'ASCII')],
    [
      'no charset once compiled',
      'a.mo',
      Buffer.from(
        gettext.mo.compile(gettext.po.parse(boat)).toString('latin1').replace('charset', 'unnamed'),
        'latin1',
      ),
    ],
  ])('one with %s is UTF-8', (_, name, content) =>
    expect(shown({[at(name)]: content})).toMatchObject({html: '<p>Bôot</p>', warnings: []}),
  );

  test.each([
    ['no header', headless, 2],
    ['UTF-8 in its header', boat, 5],
  ])('one in Windows-1252 with %s is read, with one warning', (_, text, line) => {
    const {html, pages, warnings} = shown({
      [at('a.po')]: Buffer.from(text, 'latin1'),
      'a/c.md': 'Boat',
    });
    expect([html, pages['a/c.md']]).toEqual(['<p>Bôot</p>', '<p>Bôot</p>']);
    expect(warnings).toEqual([`${at('a.po')}:${line} encoding`]);
  });

  test('a broken one warns at its line, and the page keeps its text', () => {
    const {html, warnings} = shown({[at('a.po')]: `${boat}\nmsgid "a "quote" b"\nmsgstr ""\n`});
    expect([html, warnings]).toEqual(['<p>Boat</p>', [`${at('a.po')}:7 catalogue`]]);
  });
});
