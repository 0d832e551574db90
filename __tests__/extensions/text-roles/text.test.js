import fc from 'fast-check';
import {runs} from '../../support/fuzz.js';
import {query} from '../../support/query.js';

const inline = (source, settings) => {
  const {html, warnings} = query(source, settings);
  expect(warnings).toEqual([]);
  return html.trim().replace(/^<p>|<\/p>$/g, '');
};

test.each([
  ['{subscript}`2`', '<sub>2</sub>'],
  ['{sup}`*a*`', '<sup>*a*</sup>'],
  ['{del}`a`{u}`b`{sc}`c`', '<del>a</del><u>b</u><span class="myst-smallcaps">c</span>'],
  ['{title}`Emma`{dfn}`a`{code}`b`', '<cite>Emma</cite><dfn>a</dfn><code>b</code>'],
  ['{abbr}`AB (a (big) b)`', '<abbr title="a (big) b">AB</abbr>'],
  ['{abbr}`AB`', '<abbr>AB</abbr>'],
  ['{kbd}`Page Up`', '<kbd>Page Up</kbd>'],
  ['{kbd}`-`', '<kbd>-</kbd>'],
  ['{kbd}`Ctrl++`', '<kbd class="myst-keys"><kbd>Ctrl</kbd>+<kbd>+</kbd></kbd>'],
  [
    '{kbd}`C-x a + b`',
    '<kbd class="myst-keys"><kbd>C</kbd>-<kbd>x</kbd> <kbd>a</kbd> + <kbd>b</kbd></kbd>',
  ],
  [
    '{guilabel}`&Save`',
    '<span class="myst-guilabel"><span class="myst-accelerator">S</span>ave</span>',
  ],
  ['{menuselection}`File --> Open`', '<span class="myst-menuselection">File ‣ Open</span>'],
  ['{file}`/home/{user}/a`', '<code>/home/<var>user</var>/a</code>'],
  ['{samp}`\\{a\\} {} {b`', '<code>{a} {} {b</code>'],
  ['{file}`C:\\\\{user}\\a`', '<code>C:\\<var>user</var>\\a</code>'],
])('%s', (source, html) => {
  expect(inline(source)).toBe(html);
});

test('an ampersand that marks no accelerator stays', () => {
  expect(query('{guilabel}`A && B & C&`').text).toBe('A & B & C&');
});

test('smart punctuation leaves literal roles alone', () => {
  const source = '{command}`a --b` {program}`"c"` {samp}`--{d}` {kbd}`...`';
  expect(query(source, {smartquotes: true}).text).toBe('a --b "c" --d ...');
});

const settings = {
  manpagesUrl: 'https://example.org/{section}/{page}',
  extlinks: {
    issue: ['https://example.org/%s?a=%%20', 'issue %s'],
    bare: ['https://example.org/%s', null],
    anywhere: ['%s', null],
  },
};

test.each([
  ['{pep}`8`', 'PEP 8 -> https://peps.python.org/pep-0008/'],
  ['{pep}`names <8#naming>`', 'names -> https://peps.python.org/pep-0008/#naming'],
  [
    '{rfc}`2324#section-2.1`',
    'RFC 2324 Section 2.1 -> https://datatracker.ietf.org/doc/html/rfc2324.html#section-2.1',
  ],
  ['{cve}`2020-10735`', 'CVE 2020-10735 -> https://www.cve.org/CVERecord?id=CVE-2020-10735'],
  ['{cwe}`787`', 'CWE 787 -> https://cwe.mitre.org/data/definitions/787.html'],
  ['{manpage}`ls(1)`', 'ls(1) -> https://example.org/1/ls'],
  ['{issue}`12`', 'issue 12 -> https://example.org/12?a=%20'],
  ['{issue}`that <12>`', 'that -> https://example.org/12?a=%20'],
  ['{bare}`a`', 'https://example.org/a -> https://example.org/a'],
])('%s', (source, link) => {
  expect(query(source, settings)).toMatchObject({links: [link], warnings: []});
});

test.each([
  ['{pep}`eight`', 'eight', ['index.md:1 role_parse']],
  ['{raw}`<b>`', '<b>', ['index.md:1 role_parse']],
  ['{anywhere}`a <javascript:f()>`', 'a', ['index.md:1 role_parse']],
  ['{manpage}`!ls(1)`', 'ls(1)', []],
])('%s is not a link', (source, text, warnings) => {
  expect(query(source, settings)).toMatchObject({text, warnings, links: []});
});

test('roles that split their text keep its letters', () => {
  const content = fc
    .array(fc.constantFrom(...'ab +-^&{}\\()'), {maxLength: 12})
    .map((all) => `a${all.join('')}`);
  fc.assert(
    fc.property(fc.constantFrom('kbd', 'guilabel', 'samp'), content, (role, text) => {
      const letters = (all) => all.replace(/[^ab]/g, '');
      expect(letters(query(`{${role}}\`${text}\``).text)).toBe(letters(text));
    }),
    runs(),
  );
});
