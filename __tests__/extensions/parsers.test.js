import fc from 'fast-check';
import {dedent, expandTabs} from '../../src/base/tree/text.js';
import {holds} from '../../src/extensions/blocks/condition.js';
import {selectLines} from '../../src/extensions/code/lines.js';
import {findDefinition} from '../../src/extensions/code/python-source.js';
import {metaTag} from '../../src/extensions/meta/meta.js';
import {pythonOnly} from '../../src/extensions/needs-python/names.js';
import {runs} from '../support/fuzz.js';

describe('selectLines', () => {
  test.each([
    ['2', [2], false],
    ['1, 3-4', [1, 3, 4], false],
    ['1,', [1], false],
    ['-2', [1, 2], false],
    ['4-', [4, 5], false],
    ['5,1', [5, 1], false],
    ['4-999999999999', [4, 5], true],
    ['7-', [], true],
  ])('%s of five lines', (list, numbers, overshoots) => {
    expect(selectLines(list, 5)).toEqual({numbers, overshoots});
  });

  test('refuses to repeat the text without end', () => {
    expect(() => selectLines(`${'1-,'.repeat(20)}1`, 5)).toThrow('more than 20 times');
  });

  test.each(['', '-', 'a', '0', '3-1', '1-2-3', '1,,2', '1.5'])('refuses "%s"', (list) => {
    expect(() => selectLines(list, 5)).toThrow('is not a list of lines');
  });
});

test.each([
  ['\ta', 4, '    a'],
  ['ab\tc\td', 4, 'ab  c   d'],
  ['a\tb', 0, 'ab'],
])('expandTabs(%j, %d)', (line, width, expected) => {
  expect(expandTabs(line, width)).toBe(expected);
});

test('dedent passes over blank lines', () => {
  expect(dedent(['    a', '', ' ', '  b'])).toEqual(['  a', '', '', 'b']);
});

describe('holds', () => {
  const tags = new Set(['yes']);

  test.each([
    ['yes', true],
    ['no', false],
    ['True', true],
    ['not no and yes', true],
    ['yes or no and no', true],
    ['(yes or no) and no', false],
    ['not (yes or no)', false],
  ])('%s', (expression, expected) => {
    expect(holds(expression, tags)).toBe(expected);
  });

  test.each(['', 'yes no', 'yes and', '(yes', 'yes)', 'a == b', 'and', '('.repeat(50_000)])(
    'refuses expression %#',
    (expression) => {
      expect(() => holds(expression, tags)).toThrow('is not tags joined by');
    },
  );

  test('agrees with the value that an expression was built to have', () => {
    const {expression} = fc.letrec((tie) => ({
      expression: fc.oneof(
        {maxDepth: 5},
        fc.constantFrom(['yes', true], ['no', false]),
        tie('expression').map(([text, value]) => [`not ${text}`, !value]),
        fc
          .tuple(tie('expression'), tie('expression'), fc.boolean())
          .map(([[a, x], [b, y], and]) =>
            and ? [`(${a} and ${b})`, x && y] : [`(${a} or ${b})`, x || y],
          ),
      ),
    }));
    fc.assert(
      fc.property(expression, ([text, value]) => holds(text, tags) === value),
      runs(),
    );
  });
});

describe('findDefinition', () => {
  const source = [
    'import os',
    '',
    '@cached',
    'async def load():',
    '    text = """',
    'def decoy(): pass',
    '"""',
    '',
    '# About ovens.',
    'class Oven:',
    '    def load(self):',
    '        pass',
    '',
    '    def heat(self,',
    '  degrees): return 1',
    'if os.name:',
    '    def cool(): pass',
  ].join('\n');

  test.each([
    ['load', [3, 7]],
    ['Oven', [10, 15]],
    ['Oven.load', [11, 12]],
    ['Oven.heat', [14, 15]],
    ['cool', [17, 17]],
    ['heat', undefined],
    ['decoy', undefined],
  ])('%s', (name, lines) => {
    expect(findDefinition(source, name)).toEqual(lines);
  });
});

test.each([
  ['keywords', {name: 'keywords'}],
  ['description lang=en', {name: 'description', lang: 'en'}],
  ['property=og:locale', {property: 'og:locale'}],
  ['http-equiv=refresh', {httpEquiv: 'refresh'}],
])('metaTag(%s)', (name, attributes) => {
  expect(metaTag(name, 'a\n  b')).toEqual({...attributes, content: 'a b'});
});

test.each([
  ['ifconfig', true],
  ['glue:figure', false],
  ['automobile', false],
  ['eval-rst', false],
])('pythonOnly(%s)', (name, expected) => {
  expect(pythonOnly(name)).toBe(expected);
});
