import fc from 'fast-check';
import {plainText, walk} from '../../../src/base/tree/walk.js';
import {parseBibtex} from '../../../src/extensions/citations/bibtex.js';
import {describe as describeEntry} from '../../../src/extensions/citations/describe.js';
import {arrange} from '../../../src/extensions/citations/labels.js';
import {readLibrary} from '../../../src/extensions/citations/library.js';
import {fullName, lastName, peopleOf} from '../../../src/extensions/citations/people.js';
import {texNodes, texText} from '../../../src/extensions/citations/tex.js';
import {runs} from '../../support/fuzz.js';

const source = (value) => ({value, file: 'refs.bib', line: 1});
const entriesOf = (value) => [...readLibrary([source(value)], () => {}).values()];
const fieldsOf = ({entries}) => entries.map(({key, fields}) => [key, Object.fromEntries(fields)]);

describe('the syntax of a file', () => {
  test.each([
    [
      'braces, quotes and numbers',
      '@Book{a, Title={A {B}}, note="x {"} y", year=1999,}',
      {title: 'A {B}', note: 'x {"} y', year: '1999'},
    ],
    ['round brackets', '@book(a, title = {A})', {title: 'A'}],
    [
      'strings and months',
      '@string{p = "Sea "}\n@book{a, title = p # {Notes}, month = mar}',
      {title: 'Sea Notes', month: 'March'},
    ],
    [
      'comments',
      '% @book{no}\n@comment{x}\nProse.\n@book{a,\n % why\n title = {50% off}}',
      {title: '50% off'},
    ],
    ['a value on several lines', '@book{a, title = {One\n\t two}}', {title: 'One two'}],
  ])('reads %s', (_, text, fields) => {
    const result = parseBibtex(source(text));
    expect(fieldsOf(result)).toEqual([['a', fields]]);
    expect(result.warnings).toEqual([]);
  });

  test.each([
    ['@book{a,\n title = {Open,\n', '2: the value of "title" in "a" is never closed'],
    ['@book{a,\n title {A}}', '2: "=" is missing after "title" in "a"'],
    ['@book{a,\n\n title = nowhere}', '3: no @string defines "nowhere"'],
    ['@book{, title = {A}}', '1: an entry has no key'],
  ])('reports %j, and reads the next entry', (text, warning) => {
    const result = parseBibtex(source(`${text}\n@book{z, year = 1}`));
    expect(result.warnings.map(({line, message}) => `${line}: ${message}`)).toEqual([warning]);
    expect(fieldsOf(result).at(-1)).toEqual(['z', {year: '1'}]);
  });

  test('stops strings that double without end', () => {
    const strings = Array.from({length: 60}, (_, i) => `@string{s${i + 1} = s${i} # s${i}}`);
    const {warnings} = parseBibtex(source(`@string{s0 = "ab"}\n${strings.join('\n')}`));
    expect(warnings[0].message).toBe('@string gives more than 2000000 characters');
  });
});

test.each([
  ['M{\\"u}ller \\"{o} {\\" a} \\\'e \\c c \\v{S} {\\\'\\i}', 'Müller ö ä é ç Š í'],
  ['{\\aa}{\\O}\\ss{} \\& \\% \\_', 'åØß & % _'],
  ["1--2 a---b ``q''", '1–2 a—b “q”'],
  ['$\\alpha \\le x$', 'α≤x'],
  ['\\LaTeX{} \\mbox{kept} \\noopsort{z}', 'LaTeX kept '],
  ['unbalanced } and {', 'unbalanced  and '],
])('the TeX %j reads %j', (tex, text) => {
  expect(texText(tex)).toBe(text);
});

test.each([
  ['Ada Lovelace', 'Ada Lovelace', 'Lovelace'],
  ['Lovelace, Ada K.', 'Ada K. Lovelace', 'Lovelace'],
  ['Ludwig van Beethoven', 'Ludwig van Beethoven', 'van Beethoven'],
  ['de la Cruz, Jr., Ana', 'Ana de la Cruz, Jr.', 'de la Cruz'],
  ['{Salt and Pepper, Inc.}', 'Salt and Pepper, Inc.', 'Salt and Pepper, Inc.'],
])('the name %j', (written, full, last) => {
  const people = peopleOf(entriesOf(`@book{a, author = {${written}}}`)[0], 'author');
  expect(people.map((person) => [fullName(person), lastName(person)])).toEqual([[full, last]]);
});

test.each([
  [
    'article',
    'journal={J}, volume=3, number=2, pages={1--9}, month=may',
    'A. Bee. On DNA today. J, 3(2):1–9, May 1999.',
  ],
  [
    'book',
    'publisher={P}, address={Oslo}, edition={Second}',
    'A. Bee. On DNA Today. P, Oslo, second edition, 1999.',
  ],
  [
    'inproceedings',
    'booktitle={Proc}, editor={C. Dee}, pages={4-5}',
    'A. Bee. On DNA today. In C. Dee, editor, Proc, 4–5. 1999.',
  ],
  ['phdthesis', 'school={U}', 'A. Bee. On DNA Today. PhD thesis, U, 1999.'],
  [
    'techreport',
    'institution={Lab}, number=7',
    'A. Bee. On DNA today. Technical Report 7, Lab, 1999.',
  ],
  ['unpublished', 'note={Draft}', 'A. Bee. On DNA today. Draft, 1999.'],
  ['software', 'doi={https://doi.org/10.1/a\\_b}', 'A. Bee. On DNA today. 1999. doi:10.1/a_b.'],
  [
    'online',
    'url={https://example.org/~a}, urldate={2020}',
    'A. Bee. On DNA today. 1999. URL: https://example.org/~a (visited on 2020).',
  ],
])('describes a work of the type %s', (type, fields, text) => {
  const [entry] = entriesOf(
    `@${type}{a, author={Bee, A.}, title={On {DNA} Today}, year=1999, ${fields}}`,
  );
  expect(plainText(describeEntry(entry))).toBe(text);
});

test('an entry takes what it lacks from its crossref', () => {
  const [part] = entriesOf(
    '@incollection{a, title={Part}, crossref={B}}\n@book{b, title={Whole}, year=2001}',
  );
  expect(plainText(describeEntry(part))).toBe('Part. In Whole. 2001.');
});

test.each([
  ['alpha', 'ABC+02 BC01 Zed99a Zed99b'],
  ['unsrtalpha', 'Zed99a BC01 ABC+02 Zed99b'],
  ['plain', '1 2 3 4'],
])('labels in the style %s', (style, labels) => {
  const entries = entriesOf(`@book{a, author={Zedd, A.}, year=1999}
    @book{b, author={Bee, A. and Cee, B.}, date={2001-02-03}}
    @book{c, author={A and B and C and D and E}, year=2002}
    @book{d, author={Zedd, A.}, year=1999}`);
  expect(
    arrange(entries, style)
      .map(({label}) => label)
      .join(' '),
  ).toBe(labels);
});

describe('properties', () => {
  const pieces = [
    '@book{',
    '@string{',
    'a',
    ',',
    ' author=',
    ' title=',
    ' url=',
    '{',
    '}',
    '"',
    '#',
    '\\',
    '\\url{',
    '\\href',
    '\\emph',
    '\\"',
    '$',
    '^',
    '%',
    '\n',
    ' and ',
    '<script>',
    'javascript:',
  ];
  const soup = fc.array(fc.constantFrom(...pieces), {maxLength: 40}).map((list) => list.join(''));

  test('any text gives only inert nodes', () => {
    const inert = (text) => {
      const entries = entriesOf(`${text}\n@misc{z, url={${text}}, note={${text}}}`);
      for (const {entry} of arrange(entries, 'alpha')) {
        walk(describeEntry(entry), (node) => {
          expect(node.tag ?? node.type).toMatch(/^(text|link|em|strong|code|sup|sub|span)$/);
          expect(node.url ?? '').not.toMatch(/^\s*javascript:/);
        });
      }
    };
    fc.assert(fc.property(soup, inert), runs(300));
  });

  test('words survive any braces', () => {
    const words = fc.array(
      fc.tuple(fc.stringMatching(/^[a-z]{1,6}$/), fc.constantFrom(' ', ' {', '} ', ' \\emph{')),
    );
    const survive = (list) => {
      expect(texText(list.flat().join('')).match(/\w+/g) ?? []).toEqual(list.map(([word]) => word));
    };
    fc.assert(fc.property(words, survive), runs());
  });

  test('braces nest to any depth', () => {
    expect(plainText(texNodes(`${'{'.repeat(50_000)}deep`))).toMatch(/deep$/);
  });
});
