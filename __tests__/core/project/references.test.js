import {load} from 'cheerio';
import {writeInventory} from '../../../src/core/inventory/index.js';
import {fence, query} from '../../support/query.js';
import {render, renderLinked} from '../../support/render.js';

const files = {
  'guide/a.md': [
    '(top)=\n# The *guide*\n\n(Set Up)=\n## Setting `up`\n\n## Named {#chosen}\n\n(para)=\nText.\n',
    fence('{figure} http://x/y.png', ':name: fig', 'Waves'),
    fence('{glossary}', 'RAM', '  a', 'ram', '  b'),
    fence('{py:module} shop'),
    fence('{py:class} Pool', fence('{py:method} take()')),
    fence('{program} tool'),
    fence('{option} --dry-run'),
    '(a_b.md)=\n## Like a path\n\n<div id="raw"></div>',
  ].join('\n'),
  'guide/index.md': '# Guides',
  'data.csv': '',
};

test.each([
  ['{ref}`set up`', 'Setting up -> /guide/a#set-up'],
  ['{ref}`here <top>`', 'here -> /guide/a#top'],
  ['{std:ref}`fig`', 'Waves -> /guide/a#fig'],
  ['{ref}`chosen`', 'Named -> /guide/a#chosen'],
  ['{doc}`guide/a`', 'The guide -> /guide/a'],
  ['{doc}`../../guide/a/`', 'The guide -> /guide/a'],
  ['{numref}`fig`', 'Fig. 1 -> /guide/a#fig'],
  ['{numref}`{name} no. %s <fig>`', 'Waves no. 1 -> /guide/a#fig'],
  ['{term}`RAM`', 'RAM -> /guide/a#term-RAM'],
  ['{term}`ram`', 'ram -> /guide/a#term-ram'],
  ['{option}`tool --dry-run`', 'tool --dry-run -> /guide/a#cmdoption-tool-dry-run'],
  ['{py:meth}`~shop.Pool.take`', 'take() -> /guide/a#shop.Pool.take'],
  ['{meth}`.take`', 'take() -> /guide/a#shop.Pool.take'],
  ['{py:mod}`shop`', 'shop -> /guide/a#module-shop'],
  ['{any}`shop.Pool`', 'shop.Pool -> /guide/a#shop.Pool'],
  ['{any}`guide/a`', 'The guide -> /guide/a'],
  ['{download}`data.csv`', 'data.csv -> data.csv'],
  ['[](guide/a.md)', 'The guide -> /guide/a'],
  ['[x](/guide/a#setting-up)', 'x -> /guide/a#setting-up'],
  ['[](guide/a.md#raw)', 'raw -> /guide/a#raw'],
  ['[x](guide/a.md?tab=1#top)', 'x -> /guide/a?tab=1#top'],
  ['[](guide/)', 'Guides -> /guide/index'],
  ['[](#top)', 'The guide -> /guide/a#top'],
  ['[](<set up>)', 'Setting up -> /guide/a#set-up'],
  ['[](a_b.md)', 'Like a path -> /guide/a#a-b-md'],
  ['[x](#para)', 'x -> /guide/a#para'],
  ['<project:#fig>', 'Waves -> /guide/a#fig'],
  ['[x](path:data.csv)', 'x -> data.csv'],
  ['[x](/a/route)', 'x -> /a/route'],
  ['[x](../category/b)', 'x -> ../category/b'],
  ['[x](tel:1)', 'x -> tel:1'],
])('%s', (source, link) => {
  expect(query(source, {files})).toMatchObject({links: [link], warnings: []});
});

test.each([
  ['{ref}`set op`', 'there is no label "set op"; did you mean "set up"?'],
  ['{doc}`guide/b`', 'there is no page "guide/b"; did you mean "guide/a"?'],
  ['[x](#setting-up)', 'there is no target "setting-up"'],
  ['[x](guide/a.md#chosn)', 'there is no "#chosn" in "guide/a.md"; did you mean "chosen"?'],
  ['{term}`ROM`', 'there is no term "ROM"'],
  ['{ref}`para`', 'the label "para" has no heading or caption to show; write {ref}`text <para>`'],
  ['{numref}`top`', 'the label "top" has no number: it names nothing that is numbered'],
  ['{eq}`fig`', 'there is no equation "fig"'],
  ['{download}`zz.csv`', 'there is no file "zz.csv" to download'],
])('%s warns', (source, message) => {
  expect(render(source, {files}).messages).toEqual([message]);
});

test.each([
  ['{py:class}`zz`', {}, 0],
  ['{py:class}`zz`', {nitpicky: true}, 1],
  ['{py:class}`!zz` {ref}`!zz`', {nitpicky: true}, 0],
  ['{py:class}`zz`', {nitpicky: true, nitpickIgnore: [['py:class', 'zz']]}, 0],
  ['{py:class}`zz` [](#zz)', {nitpicky: true, nitpickIgnoreRegex: [['py:.*|myst', 'z+']]}, 0],
  ['[](#shop.Pool)', {refDomains: ['std']}, 1],
  ['{ref}`Guides`', {autosectionlabel: true}, 0],
  ['{ref}`*Guides*`', {autosectionlabel: true}, 0],
  ['{ref}`guide/index:Guides`', {autosectionlabel: true, autosectionlabelPrefixDocument: true}, 0],
])('%s with %j gives %i warnings', (source, options, count) => {
  expect(render(source, {files, ...options}).warnings).toHaveLength(count);
});

test("the page's own label wins, and the second one warns", () => {
  const page = query('(top)=\n## Mine\n\n{ref}`top`', {files});
  expect(page).toMatchObject({links: ['Mine -> #top'], warnings: ['index.md:1 duplicate_def']});
});

test('headings keep their slugs when a label wants the same id', () => {
  const page = query('(b)=\n## A\n\n## B\n\n## A\n\n{ref}`b`');
  expect(page).toMatchObject({ids: ['b-1', 'a', 'b', 'a-1'], links: ['A -> #b-1']});
});

test('accents match however they are encoded', () => {
  const page = query('{ref}`cafe\u0301` [](caf%C3%A9.md)', {
    files: {'cafe\u0301.md': '(caf\u00e9)=\n# C'},
  });
  expect(page.links).toEqual(['C -> /caf%C3%A9#cafe', 'C -> /caf%C3%A9']);
});

test('a page that is not MyST can be linked to', () => {
  const plain = {'p.md': '# P\n\n## Q {#r}\n\n## S t\n'};
  const page = query('{ref}`r` [](p.md#s-t) [](p.md#p)', {files: plain, pages: 'detect'});
  expect(page).toMatchObject({links: ['Q -> /p#r', 'S t -> /p#s-t', 'P -> /p'], warnings: []});
});

describe('inventories', () => {
  const entry = (kind, name, location, title) => ({
    domain: kind.split(':')[0],
    type: kind.split(':')[1],
    name,
    location,
    title,
  });
  const entries = [
    entry('py:function', 'lib.run', 'api#run'),
    entry('py:class', 'lib.Run', 'api#Run'),
    entry('std:label', 'top', 'l#top', 'Top'),
    entry('std:label', 'far', 'l#far', 'Far'),
    entry('std:doc', 'intro', 'intro', 'Intro'),
    entry('cmake:command', 'add', 'c#add'),
  ];
  const options = {
    files: {...files, 'lib.inv': writeInventory({project: 'Lib', version: '1', entries}, 'inv')},
    inventories: {lib: ['https://lib.test/', 'lib.inv']},
  };

  test.each([
    ['{func}`~lib.run`', 'run() -> https://lib.test/api#run', []],
    ['{ref}`far`', 'Far -> https://lib.test/l#far', []],
    ['{ref}`top`', 'The guide -> /guide/a#top', []],
    ['{ref}`lib:top`', 'Top -> https://lib.test/l#top', []],
    ['{external:ref}`top`', 'Top -> https://lib.test/l#top', []],
    ['{external+lib:cmake:command}`add`', 'add -> https://lib.test/c#add', []],
    ['{doc}`lib:intro`', 'Intro -> https://lib.test/intro', []],
    ['{doc}`intro`', '', ['xref_missing']],
    ['[](#lib.Run)', 'lib.Run -> https://lib.test/api#Run', []],
    ['<inv:lib:py:*#*.R*>', 'lib.Run -> https://lib.test/api#Run', []],
    ['[x](inv:#lib.*)', 'x -> https://lib.test/api#run', ['iref_ambiguous']],
    ['<inv:#zz>', '', ['iref_missing']],
    ['{external+zz:ref}`top`', '', ['iref_missing']],
  ])('%s', async (source, link, types) => {
    const {html, warnings} = await renderLinked(source, options);
    const a = load(html)('a');
    expect(a.length > 0 ? `${a.text()} -> ${a.attr('href')}` : '').toBe(link);
    expect(warnings).toEqual(types.map((type) => `index.md:1 ${type}`));
  });

  test('one that cannot be read is named as a place where a missing label may be', async () => {
    const {messages} = await renderLinked('{ref}`far`', {inventories: options.inventories});
    expect(messages).toContain(
      'there is no label "far"; it may be in an inventory that could not be loaded',
    );
  });

  test('one that cannot be read warns once, and its links stay text', async () => {
    const page = await renderLinked('<inv:lib#a> {external:ref}`b`', {
      inventories: options.inventories,
    });
    expect(page.warnings).toEqual(['config.js:1 inv_retrieval']);
    expect(load(page.html)('a')).toHaveLength(0);
  });
});
