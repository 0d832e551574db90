import {directive, read} from '../../support/books.js';

const titles = (page) => page.texts('.admonition-title');

describe('theorems', () => {
  test('are numbered by kind, whatever numfig says, and referred to by number', () => {
    const page = read(
      directive('{prf:theorem} Of *Tides*', ':label: thm:One', 'A') +
        directive('{prf:lemma}', 'B') +
        directive('{proof:theorem}', ':label: two', 'C') +
        directive('{prf:remark} Aside', ':nonumber:', ':label: three', 'D') +
        '{prf:ref}`thm:One` {prf:ref}`this <two>` [](#two) {prf:ref}`three`',
      {numfig: false},
    );
    expect(titles(page)).toEqual([
      'Theorem 1 (Of Tides)',
      'Lemma 1',
      'Theorem 2',
      'Remark (Aside)',
    ]);
    expect(page.links()).toEqual([
      'Theorem 1 -> /index#thm:One',
      'this -> /index#two',
      'Theorem 2 -> /index#two',
      'Aside -> /index#three',
    ]);
    expect(page.warnings).toEqual([]);
  });

  test.each([
    ['myst-parser', ['Proof', 'Clear, since\nit is.']],
    ['mystmd', ['Proof (Clear, since)', 'it is.']],
  ])('the opening line of a proof in %s', (dialect, texts) => {
    expect(read(directive('{prf:proof} Clear, since', 'it is.'), {dialect}).texts('p')).toEqual(
      texts,
    );
  });
});

describe('exercises', () => {
  const exercise = directive('{exercise} Hard', ':label: ex_1', 'Ask');

  test('a solution names its exercise', () => {
    const page = read(exercise + directive('{solution} ex_1', ':class: dropdown', 'Answer'));
    expect(titles(page)).toEqual(['Exercise 1 (Hard)', 'Solution to Exercise 1 (Hard)']);
    expect(page.links('details a')).toEqual(['Exercise 1 -> /index#ex_1']);
  });

  test('a solution may be on another page', () => {
    const page = read(directive('{solution} ex_1', 'Answer'), {files: {'tasks.md': exercise}});
    expect(page.links()).toEqual(['Exercise 1 -> /tasks#ex_1']);
  });

  test('a solution to nothing is reported', () => {
    const page = read(directive('{solution} gone', 'Answer'));
    expect(page.texts('p')).toEqual(['Solution to gone', 'Answer']);
    expect(page.warnings).toEqual(['index.md:1 xref_missing']);
  });

  const gated = (...options) =>
    directive('{exercise-start}', ':label: e') +
    `Ask\n\n${directive('{solution-start} e', ...options)}` +
    directive('{code-cell}', 'answer()') +
    directive('{solution-end}') +
    `${directive('{exercise-end}')}After`;

  test('-start and -end take in what stands between them', () => {
    const page = read(gated());
    expect(page.texts('.myst-exercise > p')).toEqual(['Exercise 1', 'Ask']);
    expect(page.texts('.myst-exercise .myst-solution pre')).toEqual(['answer()']);
    expect(page.texts('body > p')).toEqual(['After']);
    expect(page.warnings).toEqual([]);
  });

  test('-start and -end work in a list item', () => {
    const page = read(`- ${gated().replaceAll('\n', '\n  ')}`);
    expect(page.texts('li .myst-solution pre')).toEqual(['answer()']);
  });

  test.each([
    [gated(':hidden:'), {}],
    [gated(), {hideSolutions: true}],
    [`${exercise}${directive('{solution} ex_1', ':hidden:', 'answer')}After`, {}],
  ])('a hidden solution is left out (%#)', (source, options) => {
    const {html} = read(source, options);
    expect(html).toMatch(/Ask[^]*After/);
    expect(html).not.toMatch(/answer|Solution/);
  });

  test.each([
    [directive('{exercise-start}'), '"exercise-start" has no "exercise-end"'],
    [directive('{solution-end}'), '"solution-end" has no "solution-start"'],
  ])('%j alone is reported', (gate, message) => {
    const page = read(`Before\n\n${gate}After`);
    expect(page.texts('body > p')).toEqual(['Before', 'After']);
    expect([page.warnings, page.messages]).toEqual([['index.md:3 directive_parse'], [message]]);
  });
});
