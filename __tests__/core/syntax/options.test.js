import {readOptions} from '../../../src/core/syntax/options.js';

function read(text) {
  const {options, faults} = readOptions(text.split('\n'), 1);
  return [
    Object.fromEntries(options.map(({name, value}) => [name, value])),
    faults.map(({type, offset}) => `${offset} ${type}`),
  ];
}

test.each([
  [
    'values stay strings',
    'a: 010\nb: no\nc: [1]\nd: *e* f: g',
    {a: '010', b: 'no', c: '[1]', d: '*e* f: g'},
    [],
  ],
  ['no value', 'a:\nb: c', {a: '', b: 'c'}, []],
  ['a value that runs on', 'a: b\n  c\n\n  d', {a: 'b c\nd'}, []],
  ['quotes', `a: "b\\t# c"\n'd e': 'f''g'`, {a: 'b\t# c', 'd e': "f'g"}, []],
  ['a literal block', 'a: |\n  b\n   c\nd: e', {a: 'b\n c\n', d: 'e'}, []],
  ['a folded block', 'a: >-\n  b\n  c', {a: 'b c'}, []],
  ['a hash inside a word', 'a: b#c', {a: 'b#c'}, []],
  [
    'a line separator, which is no line break',
    'a: b\u2028c\nd\u2028',
    {a: 'b\u2028c'},
    ['2 directive_option'],
  ],
  ['a comment', 'a: b\nc: d # e', {a: 'b', c: 'd'}, ['2 directive_comments']],
  ['no colon', 'a: b\nc\nd: e', {a: 'b', d: 'e'}, ['2 directive_option']],
  ['an open quote', 'a: "b', {}, ['1 directive_option']],
  ['text after a quote', 'a: "b" c', {}, ['1 directive_option']],
])('%s', (_, text, options, faults) => {
  expect(read(text)).toEqual([options, faults]);
});
