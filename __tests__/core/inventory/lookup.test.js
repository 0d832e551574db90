import {inventoriesFrom, parseInventory} from '../../../src/core/inventory/index.js';
import {objectsInv} from '../../support/inventory-server.js';

const inventory = (baseUrl, ...lines) => ({...parseInventory(objectsInv(lines)), baseUrl});
const references = [
  {kind: 'page', url: '/guide', identifier: 'the-guide'},
  {kind: 'figure', url: '/guide', identifier: 'fig:a', html_id: 'fig-a'},
  {kind: 'heading', url: '/guide', identifier: 'use', implicit: true},
  {kind: 'definitionTerm', url: '/words', identifier: 'term-tide'},
];
const inventories = inventoriesFrom({
  b: inventory('https://me:secret@b.example/?token=secret', 'both py:class 1 b#$ -'),
  a: inventory(
    'https://a.example/v1',
    'both py:class 1 a#$ -',
    'm py:module 0 first -',
    'm py:module 0 second -',
    'f py:function 1 first -',
    'f py:function 1 second -',
    'Big Word std:term -1 g#t -',
    'intro std:doc -1 intro.html Introduction',
    'setup std:label -1 intro.html#set-up Set up',
    'away std:label -1 https://other.example/x -',
  ),
  m: {...parseInventory(Buffer.from(JSON.stringify({references}))), baseUrl: 'https://m.example/'},
});

test.each([
  [['py:class'], 'both', undefined, 'https://b.example/b#both'],
  [['py:class'], 'both', 'a', 'https://a.example/v1/a#both'],
  [['py:class'], 'both', 'none', undefined],
  [['py:class'], 'Both', undefined, undefined],
  [['py:class', 'py:module'], 'm', undefined, 'https://a.example/v1/first'],
  [['py:function'], 'f', undefined, 'https://a.example/v1/second'],
  [['std:term'], 'big  word', undefined, 'https://a.example/v1/g#t'],
  [['std:term'], 'Tide', undefined, 'https://m.example/words#term-tide'],
  [['std:label'], 'away', undefined, 'https://other.example/x'],
  [['py:class'], 'constructor', undefined, undefined],
])('find %j %j in %s', (kinds, name, key, url) => {
  expect(inventories.find(kinds, name, key)?.url).toBe(url);
});

test('a hit has what a link shows', () => {
  expect(inventories.findAny('intro')).toEqual([
    {
      key: 'a',
      kind: 'std:doc',
      name: 'intro',
      title: 'Introduction',
      url: 'https://a.example/v1/intro.html',
      project: 'Lib',
      version: '1.0',
    },
  ]);
});

test.each([
  [{name: 'both'}, ['a both', 'b both']],
  [{key: 'b*', name: '*'}, ['b both']],
  [{domain: 'py', type: 'mod*', name: '*'}, ['a m']],
  [{name: 'big word'}, []],
])('match %j', (pattern, hits) => {
  expect(inventories.match(pattern).map(({key, name}) => `${key} ${name}`)).toEqual(hits);
});

test.each([
  ['m', '', undefined, 'https://m.example/'],
  ['m', '/guide', undefined, 'https://m.example/guide'],
  ['m', '', 'the-guide', 'https://m.example/guide'],
  ['m', '', 'fig:a', 'https://m.example/guide#fig-a'],
  ['m', '/guide', 'use', 'https://m.example/guide#use'],
  ['m', '', 'use', undefined],
  ['m', '/words', 'fig:a', undefined],
  ['a', '/intro', 'setup', 'https://a.example/v1/intro.html#set-up'],
  ['a', '', 'both', 'https://a.example/v1/a#both'],
  ['none', '', undefined, undefined],
])('xref:%s%s#%s', (key, path, fragment, url) => {
  expect(inventories.xref(key, path, fragment)?.url).toBe(url);
});

test.each([
  [undefined, 'javascript:alert(1)'],
  [undefined, '\x01Java\tScript:alert(1)'],
  [undefined, 'data:text/html,x'],
  ['https://a.example/', 'javascript:alert(1)'],
  ['javascript:alert(1)//', 'page.html'],
])('%j with %j is never a link', (baseUrl, location) => {
  const entries = [{name: 'x', domain: 'std', type: 'doc', location}];
  const {find, findAny, match, xref} = inventoriesFrom({
    k: {project: '', version: '', baseUrl, entries},
  });
  expect([find(['std:doc'], 'x'), findAny('x'), match({name: '*'}), xref('k', 'x')]).toEqual([
    undefined,
    [],
    [],
    undefined,
  ]);
});
