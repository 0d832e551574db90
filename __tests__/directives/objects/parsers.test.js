import fc from 'fast-check';
import {findName} from '../../../src/directives/objects/declaration.js';
import {readSignature} from '../../../src/directives/objects/signature.js';
import {splitOutside} from '../../../src/tree/text.js';
import {runs} from '../../support/fuzz.js';

const pieces = ['a', 'Bé', '.', '::', ' ', ',', '=', ':', '*', '->', '"', "'", '\\', ...'()[]{}<>'];
const noise = fc.array(fc.constantFrom(...pieces), {maxLength: 30}).map((all) => all.join(''));

describe('readSignature', () => {
  test.each([
    ['size', {path: [], name: 'size'}],
    ['shop.Pool.take()', {path: ['shop', 'Pool'], name: 'take', parameters: ''}],
    ['größe (a, b=")")', {path: [], name: 'größe', parameters: 'a, b=")"'}],
    ['f(a[, b])', {path: [], name: 'f', parameters: 'a[, b]'}],
    [
      'first[T](items: list[T]) -> Callable[[], (T)]',
      {
        path: [],
        name: 'first',
        typeParameters: 'T',
        parameters: 'items: list[T]',
        returns: 'Callable[[], (T)]',
      },
    ],
    ['two words', undefined],
    ['f(a', undefined],
    ['(a)', undefined],
  ])('%s', (text, expected) => {
    expect(readSignature(text)).toEqual(expected);
  });

  test('keeps every letter of what it accepts', () => {
    const letters = (text) => text.replace(/\P{L}/gu, '');
    fc.assert(
      fc.property(noise, (text) => {
        const read = readSignature(`f(${text})`);
        if (read) expect(letters(Object.values(read).join(''))).toBe(letters(`f${text}`));
      }),
      runs(),
    );
  });
});

describe('splitOutside', () => {
  test('passes over brackets and quotes', () => {
    expect(splitOutside(`a={1, 2}, b=',', c="\\",", d`, ',')).toEqual([
      'a={1, 2}',
      " b=','",
      ' c="\\","',
      ' d',
    ]);
  });

  test('loses nothing', () => {
    fc.assert(
      fc.property(noise, (text) => splitOutside(text, ',').join(',') === text),
      runs(),
    );
  });
});

describe('findName', () => {
  test.each([
    ['$.getJSON(href, callback[, errback])', '$.getJSON'],
    ['PyObject *PyType_GenericAlloc(PyTypeObject *type, Py_ssize_t n)', 'PyType_GenericAlloc'],
    ['unsigned char buffer[SIZE]', 'buffer'],
    ['int (*compare)(const void *a, const void *b)', 'compare'],
    ['MAX(a, b)', 'MAX'],
    ['template<typename T = int> std::vector<T> shop::list(T x) const', 'shop::list'],
    ['Pool final : public Base', 'Pool'],
    ['bool operator<(const A &other)', 'operator<'],
    ['void Pool::operator()(int n)', 'Pool::operator()'],
    ['Pool::~Pool()', 'Pool::~Pool'],
    ['Size = std::size_t', 'Size'],
    ['***', undefined],
  ])('%s', (declaration, name) => {
    const span = findName(declaration);
    expect(span && declaration.slice(...span)).toBe(name);
  });

  test('gives a span inside any text', () => {
    fc.assert(
      fc.property(noise, (text) => {
        const span = findName(text);
        return !span || (span[0] < span[1] && span[1] <= text.length);
      }),
      runs(),
    );
  });
});
