// @slow: it loads MathJax.
import {jest} from '@jest/globals';
import {requireHere} from '../../../src/base/files/libraries.js';
import {fence, query} from '../../support/query.js';
import {maths} from './support.js';

const tex = String.raw;
const lastOf = (source, options) => {
  const {formulas, messages} = maths(source, options);
  const {engine, text} = formulas.at(-1);
  return [engine, text, ...messages];
};

describe('a displayed formula', () => {
  test.each([
    [tex`\ce{H2O}`, 'katex', 'HX2O'],
    [tex`\mbox{speed}`, 'katex', 'speed'],
    [tex`\text{cost_total & 5% #a}`, 'katex', 'cost_total&5%#a'],
    [tex`\eqalign{a &= b \cr c &= d}`, 'katex', 'a=bc=d'],
    [tex`\pmatrix{a \\ b}`, 'katex', '(ab)'],
    [tex`a &= b \\ c &= d`, 'katex', 'a=bc=d'],
    [tex`\require{cancel} \cancel{x}`, 'katex', 'x'],
    ...['eqnarray', 'multline*', 'flalign*', 'gather*'].map((name) => [
      tex`\begin{${name}}a\\b\end{${name}}`,
      'katex',
      'ab',
    ]),
    [tex`\begin{eqnarray}a &=& b \\ c &<& d\end{eqnarray}`, 'katex', 'a=bc<d'],
    [tex`\bbox[yellow]{d}`, 'mathjax', 'd'],
    [tex`\cancelto{0}{x}`, 'mathjax', 'x0'],
    [tex`\begin{array}{@{}c@{}} 1 \end{array}`, 'mathjax', '1'],
    [tex`\bbox{a} &= b \\ c &= d`, 'mathjax', 'a=bc=d'],
    [tex`\bbox{\bm{x} \in \R \text{a\_b}}`, 'mathjax', 'x∈Ra_b'],
    [tex`\bbox{} \text{\alpha}`, 'mathjax', tex`\alpha`],
    [tex`\require{physics} \dv{f}{x}`, 'mathjax', 'dfdx'],
    [tex`\color{BrickRed} x`, 'mathjax', 'x'],
    [tex`\color{red} x`, 'katex', 'x'],
  ])('%s', (formula, ...expected) => {
    expect(lastOf(`$$\n${formula}\n$$`)).toEqual(expected);
  });

  test('may be several, parted by a blank line', () => {
    expect(lastOf(fence('{math}', 'a &= b', '', 'c'))).toEqual(['katex', 'a=bc']);
  });
});

describe('a definition holds for the rest of the page', () => {
  const definitions = [
    [tex`\newcommand{\z}{y}`, tex`\z`, 'y'],
    [tex`\newcommand{\R}{Q}`, tex`\R`, 'Q'],
    [tex`\renewcommand*\z[2]{#2}`, tex`\z{a}{b}`, 'b'],
    [tex`\newcommand{\z}[2][7]{#1+#2}`, tex`\z{1},\z[2]{3}`, '7+1,2+3'],
    [tex`{\def\z(#1){#1#1}}`, tex`\z(a)`, 'aa'],
    [tex`\let\z\alpha \def\alpha{b}`, tex`\z\alpha`, 'αb'],
    [tex`\DeclareMathOperator*{\tr}{tr}`, tex`\tr A`, 'trA'],
  ];
  const engines = {katex: '', mathjax: tex`\bbox{}`};
  for (const [first, inFirst] of Object.entries(engines)) {
    for (const [second, inSecond] of Object.entries(engines)) {
      test.each(definitions)(`from ${first} to ${second}: %s`, (definition, use, shown) => {
        expect(lastOf(`$${inFirst}${definition}$ $${inSecond}${use}$`)).toEqual([second, shown]);
      });
    }
  }

  test.each([
    [tex`\newenvironment{two}{(}{)}`, tex`\begin{two}a\end{two}`, '(a)'],
    [tex`\definecolor{sea}{rgb}{0,0,1}`, tex`\color{sea}a`, 'a'],
    [tex`\DeclarePairedDelimiter{\set}{[}{]}`, tex`\set{a}`, '[a]'],
    [tex`\require{physics}`, tex`\div F`, '∇⋅F'],
  ])('%s sends its uses to MathJax', (definition, use, shown) => {
    expect(lastOf(`$${definition}$ $${use}$`)).toEqual(['mathjax', shown]);
    expect(lastOf(`$${definition}$ $a$`)).toEqual(['katex', 'a']);
  });

  test('and is made once, however the engines take turns', () => {
    const swap = tex`\let\c\a \let\a\b \let\b\c`;
    const source = tex`$\bbox{}\def\a{1}\def\b{2}$ $\bbox{}${swap}$ $\def\d{3}$ $\require{physics}$`;
    expect(lastOf(tex`${source} $\bbox{\a,\b,\d}$`)).toEqual(['mathjax', '2,1,3']);
    expect(lastOf(tex`${source.replace(/\$\\require.*/, '')} $\bbox{\a,\b,\d}$`)).toEqual([
      'mathjax',
      '2,1,3',
    ]);
  });

  test('and not for the next page', () => {
    const files = {'a.md': tex`$\bbox{}\newcommand{\z}{y}\require{physics}$`};
    const {warnings} = maths(tex`$\z$` + '\n' + tex`$\dv{x}$`, {files});
    expect(warnings).toEqual(['index.md:1 math', 'index.md:2 math']);
  });
});

describe('settings', () => {
  const config = tex`
extensions = ['myst_parser']
myst_enable_extensions = ['dollarmath']
mathjax3_config = {'tex': {
    'macros': {'one': ['a'], 'skip': ['#2', 2], 'step': ['#1+#2', 2, '7'], 'bad': '{'},
    'environments': {'pair': ['(#1,', ')', 1]},
    'packages': {'[+]': ['physics']},
}}`;

  test.each([
    [tex`\one \skip{b}{c} \step{1}`, 'katex', 'ac7+1'],
    [tex`\bbox{\one \skip{b}{c} \step{1}}`, 'mathjax', 'ac7+1'],
    [tex`\begin{pair}{a}b\end{pair}`, 'mathjax', '(a,b)'],
    [tex`\abs{x}`, 'mathjax', '|x|'],
  ])('of mathjax3_config: %s', (formula, ...expected) => {
    expect(lastOf(`$${formula}$`, {files: {'conf.py': config}})).toEqual(expected);
  });

  test('a macro need not say how many arguments it has', () => {
    const options = {mathMacros: {'\\p': '(#1,#2)', warm: tex`\color{#112233}`}};
    expect(lastOf(tex`$\warm\p{a}{b}$`, options)).toEqual(['katex', '(a,b)']);
    expect(lastOf(tex`$\bbox{\p{a}{b}}$`, options)).toEqual(['mathjax', '(a,b)']);
  });
});

test('both engines keep the TeX as it was written', () => {
  const {$} = maths(tex`$\eqalign{a &< "b"}$ $\bbox{a} < "b"$`);
  expect($('annotation').text()).toBe(tex`\eqalign{a &< "b"}`);
  expect($('[data-tex]').attr('data-tex')).toBe(tex`\bbox{a} < "b"`);
});

test("a screen reader gets MathJax's MathML and not its drawing", () => {
  const {$} = maths(tex`$\bbox{x}$`);
  expect($('[data-tex] > svg').attr('aria-hidden')).toBe('true');
  expect($('[data-tex] math mi').text()).toBe('x');
});

test.each([
  [tex`\zz`, tex`Undefined control sequence \zz`],
  [tex`\frac{a`, 'Missing close brace'],
  [tex`\newcommand{\a}{`, 'Missing close brace'],
  [tex`\def\a{\a}\a`, expect.stringContaining('maximum macro substitution')],
])('%s warns and shows its source', (formula, reason) => {
  const {$, warnings, messages} = maths(`a\n$${formula}$`);
  expect($('code').text()).toBe(formula);
  expect(warnings).toEqual(['index.md:2 math']);
  expect(messages[0].replace('the formula cannot be set: ', '')).toEqual(reason);
});

describe.each(['', tex`\bbox{}`])('a link in "%s"', (start) => {
  test('may lead to the web', () => {
    const {attributes} = query(tex`$${start}\href{https://a.example/}{b}$`);
    expect(attributes('a', 'href')).toEqual(['https://a.example/']);
  });

  test.each(['javascript:a', 'java\tscript:a', 'java&#115;cript:a'])('may not be %j', (url) => {
    const {attributes} = query(tex`$${start}\href{${url}}{b} \text{<script>}$`);
    expect(attributes('[href], script', 'href')).toEqual([]);
  });
});

test('without MathJax, KaTeX sets what it can and the rest names the package', () => {
  const missing = Object.assign(
    jest.spyOn(requireHere, 'resolve').mockImplementation(() => {
      throw new Error('Cannot find module');
    }),
    {paths: () => []},
  );
  try {
    const {formulas, messages} = maths(tex`$\color{Red} \ce{H2O}$ $\bbox{a}$`);
    expect(formulas.map(({engine}) => engine)).toEqual(['katex', 'none']);
    expect(messages).toEqual([
      expect.stringContaining(tex`Undefined control sequence: \bbox`),
      expect.stringContaining('run "npm install mathjax-full"'),
    ]);
  } finally {
    missing.mockRestore();
  }
});
