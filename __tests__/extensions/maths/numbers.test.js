// @slow: it loads MathJax.
import {fence, query} from '../../support/query.js';
import {maths} from './support.js';

const tex = String.raw;
const environment = (name, ...rows) => `\\begin{${name}}\n${rows.join(' \\\\\n')}\n\\end{${name}}`;
const align = (...rows) => environment('align', ...rows);

/** The numbers of each formula, where the last shows how far the counter has come. */
function numbersOf(source, options) {
  const {formulas, messages} = maths(`${source}\n\n$$z$$ (last)`, options);
  return [...formulas.map(({numbers}) => numbers.join('')), ...messages].join(' ');
}

test.each([
  ['$$a$$ (x)\n\n$$b$$', '(1)  (2)'],
  [align('a', 'b'), '(1)(2) (3)'],
  [align('a', tex`b \nonumber`, tex`c \notag`, 'd', ''), '(1)(2) (3)'],
  [align(tex`a \tag{A}`, 'b'), '(A)(1) (2)'],
  [align(tex`\begin{matrix} a \\ b \end{matrix}`, tex`\substack{c \\ d}`), '(1)(2) (3)'],
  [align(tex`\bbox{a}`, tex`b \nonumber`, 'c'), '(1)(2) (3)'],
  [align('a'), '(1) (2)'],
  [environment('gather', 'a', 'b'), '(1)(2) (3)'],
  [environment('eqnarray', 'a &=& b', 'c &=& d'), '(1)(2) (3)'],
  [environment('multline', 'a', 'b'), '(1) (2)'],
  [environment('equation', tex`a \nonumber`), ' (1)'],
  [environment('align*', 'a', 'b'), ' (1)'],
  [environment('align*', 'a', tex`b \label{b}`), '(1) (2)'],
  [`$$${align('a', 'b')}$$`, ' (1)'],
  [`$$${align('a', tex`b \label{b}`)}$$`, '(1)(2) (3)'],
  [`$$${align('a', 'b')}$$ (x)`, '(1) (2)'],
  [`$$${align('a', tex`b \tag{why}`)}$$ (x)`, '(1)(why) (2)'],
  [tex`$$a &= b \tag{i} \\ c &= d \tag{ii}$$`, '(i)(ii) (1)'],
  [`$$${environment('aligned', tex`a \label{a}`, tex`b \label{b}`)}$$`, '(1)(2) (3)'],
  [tex`$$a \tag{A3}$$ (x)`, '(A3) (1)'],
  [tex`$$a \tag*{end}$$`, 'end (1)'],
  [tex`$$\bbox{a} &= b \\ c \tag{$x$}$$`, '(x) (1)'],
  [fence('{math}', ':label: x', ':enumerated: false', 'a'), ' (1)'],
  [fence('{math}', ':enumerated: true', 'a'), '(1) (2)'],
  [fence('{math}', ':enumerator: S4', 'a'), '(S4) (1)'],
])('%j', (source, expected) => {
  expect(numbersOf(source)).toBe(expected);
});

test.each([
  [{mathNumberAll: true}, '$$a$$', '(1) (2)'],
  [{mathTags: 'all'}, '$$a$$', '(1) (2)'],
  [{mathTags: 'ams'}, `$$a$$\n\n$$${align('a', 'b')}$$`, ' (1)(2) (3)'],
  [{enumerators: {equation: 'A_%s'}}, align('a', 'b'), '(A_1)(A_2) (A_3)'],
])('with %j', (options, source, expected) => {
  expect(numbersOf(source, options)).toBe(expected);
});

describe.each([
  ['conf.py', "myst_enable_extensions = ['amsmath', 'dollarmath']"],
  ['myst.yml', 'version: 1'],
])('beside %s', (name, text) => {
  const options = {files: {[name]: text}};

  test('an environment keeps the one number that its tool gave it', () => {
    expect(numbersOf(align('a', 'b'), options)).toBe('(1) (2)');
  });

  test('unless a row has a label', () => {
    expect(numbersOf(align('a', tex`b \label{b}`), options)).toBe('(1)(2) (3)');
  });
});

test.each([
  [environment('equation', tex`\label{a:b}c`), '(1) -> #equation-a-b'],
  [align('a', tex`b \nonumber`, tex`c \label{a:b}`), '(2) -> #equation-a-b'],
  [align('a', tex`c \label{a:b} \tag{$\star$}`), '(⋆) -> #equation-a-b'],
  [tex`$$a \tag{A3} \label{a:b}$$`, '(A3) -> #equation-a-b'],
  [`(a:b)=\n${align('a', 'b')}`, '(1) -> #a-b'],
])('references show the number of %j', (source, link) => {
  const {links, warnings, $} = maths(`${source}\n\n{eq}\`a:b\` $\\eqref{a:b}$ [](#a:b)`);
  expect([...links, ...warnings]).toEqual(Array(3).fill(link));
  expect($(link.split(' ').at(-1)).next().attr('class')).toBe('myst-equation');
});

test('a formula shows the number that it refers to, from another page too', () => {
  const options = {files: {'a.md': align('a', tex`b \label{b}`)}, mathEqrefFormat: 'Eq. {number}'};
  const source = tex`$\def\z{y}$ $\z \overset{\eqref{b}}{=} \ref{b}$ $\bbox{\z} \text{by \eqref{b}}$`;
  const {formulas, warnings} = maths(source, options);
  expect([...formulas.map(({text}) => text), ...warnings]).toEqual(['', 'y=(2)2', 'yby(2)']);
});

test('a formula that refers to nothing warns, and shows the label', () => {
  const {formulas, warnings} = maths(tex`$a \eqref{no_such}$`);
  expect([formulas[0].text, ...warnings]).toEqual(['a(no_such)', 'index.md:1 xref_missing']);
});

describe("mystmd's enumerator", () => {
  const files = {'myst.yml': 'version: 1', 'a.png': ''};
  const figure = (...options) => fence('{figure} a.png', ...options, 'Shore');

  test('numbers figures and theorems too', () => {
    const theorem = fence('{prf:theorem}', ':label: t', ':enumerator: B', 'True.');
    const source = [figure(':label: f', ':enumerator: 2a'), figure(), theorem, '[](#f) [](#t)'];
    const {texts} = query(source.join('\n'), {files});
    expect(texts('figcaption')).toEqual(['Figure 2a Shore', 'Figure 1 Shore']);
    expect(texts('p > a')).toEqual(['Figure 2a', 'Theorem B']);
  });

  test.each([
    ['{enumerator: A.%s}', ['Figure A.1', '(A.1)']],
    ['{equation: {enumerator: E%s}}', ['Figure 1', '(E1)']],
  ])('in front matter: %s', (numbering, expected) => {
    const source = `---\nnumbering: ${numbering}\n---\n${figure()}\n$$a$$`;
    expect(query(source, {files}).texts('.myst-number')).toEqual(expected);
  });
});
