import fc from 'fast-check';
import {splitOutside} from '../../../src/base/tree/text.js';
import {readDeclaration} from '../../../src/extensions/domains/c/declaration.js';
import {readSignature} from '../../../src/extensions/domains/signature.js';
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

describe('readDeclaration', () => {
  test.each([
    ['PyObject *PyType_GenericAlloc(PyTypeObject *type, Py_ssize_t n)', 'PyType_GenericAlloc'],
    ['unsigned char buffer[SIZE]', 'buffer'],
    ['unsigned ready : 1', 'ready'],
    ['int (*compare)(const void *a, const void *b)', 'compare'],
    ['size_t (CALL *table[4])(int)', 'table'],
    ['int (*(*rows(void))[3])(char)', 'rows'],
    ['int (Pool::*member)(int)', 'member'],
    ['MAX(a, b)', 'MAX'],
    ['EXPORT(int) run(void)', 'run'],
    ['__attribute__((cold)) void fail(int) __attribute__((noreturn))', 'fail'],
    ['[[nodiscard]] decltype(a) get() noexcept', 'get'],
    ['template<typename T = int> std::vector<T> shop::list(T x) const', 'shop::list'],
    ['template<class T> void Box<T>::fill()', 'Box::fill'],
    ['template<> Box<unsigned int>', 'Box<unsigned int>'],
    ['std::function<void(int)> done', 'done'],
    ['Pool final : public Base', 'Pool'],
    ['bool operator <(const A &other)', 'operator<'],
    ['void Pool::operator()(int n)', 'Pool::operator()'],
    ['explicit operator bool() const', 'operator bool'],
    ['void *operator new[](size_t)', 'operator new[]'],
    ['Pool::~Pool()', 'Pool::~Pool'],
    ['Size = std::size_t', 'Size'],
    ['***', ''],
  ])('%s', (declaration, name) => {
    expect(readDeclaration(declaration, 'cpp').path.join('::')).toBe(name);
  });

  test('loses no character of any text', () => {
    fc.assert(
      fc.property(noise, fc.constantFrom('c', 'cpp'), (text, domain) => {
        const {tokens} = readDeclaration(text, domain);
        expect(tokens.map((token) => token.space + token.text).join('')).toBe(text.trim());
      }),
      runs(),
    );
  });
});
