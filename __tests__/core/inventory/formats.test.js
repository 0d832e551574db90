import zlib from 'node:zlib';
import fc from 'fast-check';
import {limits} from '../../../src/base/settings/limits.js';
import {
  filterInventory,
  inventoriesFrom,
  parseInventory,
  writeInventory,
} from '../../../src/core/inventory/index.js';
import {runs, slow} from '../../support/fuzz.js';
import {objectsInv} from '../../support/inventory-server.js';

const rows = (content) =>
  parseInventory(Buffer.from(content)).entries.map(({domain, type, name, location, title}) =>
    [`${domain}:${type}`, name, location, title ?? '-'].join('|'),
  );

test.each([
  ['a.B py:class 1 api.html#$ -', 'py:class|a.B|api.html#a.B|-'],
  ['a py:module 0 api.html#module-$ -', 'py:module|a|api.html#module-a|-'],
  ['two words std:term -1 g.html#term-x Two  words', 'std:term|two words|g.html#term-x|Two  words'],
  ['python 3000 std:term -1 g.html#t -', 'std:term|python 3000|g.html#t|-'],
  ['a 1 b std:label -1 x.html Step 2 of 3', 'std:label|a 1 b|x.html|Step 2 of 3'],
  ['index std:doc -1  Home page', 'std:doc|index||Home page'],
  ['a:b rst:directive:option 1 d.html#o -', 'rst:directive:option|a:b|d.html#o|-'],
  ['größe std:label -1 ü.html#$ 大小\r', 'std:label|größe|ü.html#größe|大小'],
])('version 2: %j', (line, row) => expect(rows(objectsInv(['no entry', '', line]))).toEqual([row]));

const version1 =
  '# Sphinx inventory version 1\n# Project: Lib\n# Version: 1\nm mod m.html\nm.f function m.html\n';
test.each([
  ['as written', version1],
  ['with a byte-order mark and CRLF', `\uFEFF${version1.replaceAll('\n', '\r\n')}`],
  ['in UTF-16', Buffer.from(`\uFEFF${version1}`, 'utf16le')],
])('version 1 %s', (_, content) => {
  expect(rows(content)).toEqual(['py:module|m|m.html#module-m|-', 'py:function|m.f|m.html#m.f|-']);
});

test.each([
  ['{"items": {"py:class:a:b": {"uri": "x#$", "dispname": "-"}}}', ['py:class|a:b|x#a:b|-']],
  ['items:\n  k: {name: A, domain: py, role: class, uri: x, dispname: T}', ['py:class|A|x|T']],
  ['objects:\n  std:\n    label:\n      1.10: {loc: x, text: null}', ['std:label|1.10|x|-']],
  [
    JSON.stringify({
      version: '1',
      references: [
        {kind: 'page', url: '/'},
        {kind: 'figure', identifier: 'fig:a', html_id: 'fig-a', url: '/p'},
        {kind: 'heading', identifier: 'use', implicit: true, url: '/p'},
      ],
    }),
    ['std:doc|index||-', 'std:label|fig:a|p#fig-a|-', 'myst:slug|p#use|p#use|-'],
  ],
])('data: %s', (content, expected) => expect(rows(content)).toEqual(expected));

test.each([
  ['', 'it is empty'],
  ['\n<!doctype html><p>Not found', 'it is a web page, not an inventory'],
  ['{"error": 1}', 'it is not an inventory in any known format'],
  ['items: [', 'it is not valid JSON or YAML'],
  ['# Sphinx inventory version 3\n', 'it is a Sphinx inventory of unknown version "3"'],
  ['# Sphinx inventory version 2\n# Project: x', 'its header is cut off'],
  [objectsInv(['a py:class 1 a -']).subarray(0, -6), 'its compressed data is damaged or cut off'],
])('refuses input %#', (content, message) => expect(() => rows(content)).toThrow(message));

slow('the size limit counts the inflated data', () => {
  const header = Buffer.from('# Sphinx inventory version 2\n#\n#\n#\n');
  const body = zlib.deflateSync(Buffer.alloc(limits.inventorySize + 1), {level: 1});
  expect(() => rows(Buffer.concat([header, body]))).toThrow('larger than the limit of 100 MB');
});

slow(
  'entries are limited, also when aliases multiply them',
  () => {
    const keys = (value) => Array.from({length: 200}, (_, n) => `k${n}: ${value}`).join(', ');
    const aliases = `n: &n {${keys('0')}}\nt: &t {${keys('*n')}}\nobjects: {${keys('*t')}}`;
    const lines = objectsInv(['a b:c 1 d\n'.repeat(limits.inventoryEntries + 1)]);
    expect(() => rows(aliases)).toThrow('more than the limit of 1000000 entries');
    expect(() => rows(lines)).toThrow('more than the limit of 1000000 entries');
  },
  30_000,
);

slow(
  '200,000 entries are read, written and each looked up',
  () => {
    const lines = Array.from({length: 200_000}, (_, n) => `m.f${n} py:function 1 p.html#$ -`);
    const inventory = parseInventory(writeInventory(parseInventory(objectsInv(lines))));
    const {find} = inventoriesFrom({lib: inventory});
    const found = lines.filter(
      (_, n) => find(['py:function'], `m.f${n}`)?.url === `p.html#m.f${n}`,
    );
    expect(found).toHaveLength(200_000);
  },
  30_000,
);

test('objects.inv is written as Sphinx writes it, one entry a line', () => {
  const entries = [
    {name: 'a.B', domain: 'py', type: 'class', location: 'api#a.B'},
    {
      name: 'x y',
      domain: 'std',
      type: 'label',
      location: 'my page#x',
      title: 'One\nevil py:class 1 e -',
    },
  ];
  const bytes = writeInventory({project: 'My\nLib', version: '2', entries});
  const header =
    '# Sphinx inventory version 2\n# Project: My Lib\n# Version: 2\n# The remainder of this file is compressed using zlib.\n';
  expect(bytes.toString('utf8', 0, header.length)).toBe(header);
  expect(zlib.inflateSync(bytes.subarray(header.length)).toString()).toBe(
    'a.B py:class 1 api#$ -\nx y std:label -1 my%20page#x One evil py:class 1 e -\n',
  );
});

test.each([
  [{}, 'a a.b a*b'],
  [{name: 'a'}, 'a'],
  [{name: 'a*b'}, 'a.b a*b'],
  [{name: 'a\\*b'}, 'a*b'],
  [{name: 'a*a'}, ''],
  [{name: '*.*'}, 'a.b'],
  [{domain: 's*'}, 'a*b'],
  [{domain: 'py', type: 'class'}, 'a.b'],
])('filter %j', (filter, names) => {
  const whole = parseInventory(
    objectsInv(['a py:module 0 x -', 'a.b py:class 1 x -', 'a*b std:label -1 x -']),
  );
  expect(
    filterInventory(whole, filter)
      .entries.map(({name}) => name)
      .join(' '),
  ).toBe(names);
});

test.each(['inv', 'json', 'yaml'])('an inventory survives being written as %s', (format) => {
  const word = fc.oneof(
    fc.stringMatching(/^[\w$#"'<>{}*.é-]{1,6}$/),
    fc.constantFrom('null', '~', '3.10', 'no'),
  );
  const words = fc.array(word, {minLength: 1, maxLength: 3}).map((list) => list.join(' '));
  const entry = fc.record({
    name: words,
    domain: fc.constantFrom('py', 'std'),
    type: fc.constantFrom('label', 'directive:option'),
    location: fc.stringMatching(/^[\w/#.-]{0,8}$/),
    title: words.filter((title) => title !== '-'),
    priority: fc.integer({min: -1, max: 2}),
  });
  const entries = fc.uniqueArray(entry, {selector: ({name}) => name});
  const property = fc.property(fc.record({project: words, version: word, entries}), (inventory) => {
    expect(parseInventory(writeInventory(inventory, format))).toEqual(inventory);
  });
  fc.assert(property, runs(100));
});

test('no line keeps the others from being read', () => {
  const property = fc.property(fc.string({unit: 'binary'}), (line) => {
    expect(rows(objectsInv([line, 'a py:class 1 x -'])).at(-1)).toBe('py:class|a|x|-');
  });
  fc.assert(property, runs(100));
});
