import {bib, directive, read} from '../../support/books.js';

const list = (...lines) => directive('{bibliography}', ...lines);
const labels = (page) => page.texts('.myst-citation-label').join('');

describe('citations', () => {
  test.each([
    ['{cite}`tides,waves`', 'label', '[MS99, vDEF01]'],
    ['{cite:p}`{see}TIDES{p. 2, top}`', 'label', '[see MS99, p. 2, top]'],
    ['{cite:t}`tides`', 'label', 'Müller and Stone [MS99]'],
    ['{cite:ct}`waves`', 'label', 'Van Dam et al. [vDEF01]'],
    ['{cite:ts}`waves`', 'label', 'van Dam, Eel, and Fry [vDEF01]'],
    ['{cite:p}`tides`', 'author_year', '[Müller and Stone, 1999]'],
    ['{cite:alp}`tides`', 'author_year', 'Müller and Stone, 1999'],
    ['{cite:t}`waves`', 'author_year', 'van Dam et al. [2001]'],
    ['{cite:p}`tides,waves`', 'super', 'MS99,vDEF01'],
    [
      '{cite:authorpar}`tides` {cite:year}`tides` {cite:label}`tides`',
      'label',
      '[Müller and Stone] 1999 MS99',
    ],
    ['a{cite:empty}`tides`', 'label', 'a'],
  ])('%s in the style %s', (role, bibtexReferenceStyle, text) => {
    const page = read(`${role}\n\n${list()}`, {bibtexReferenceStyle});
    expect(page.texts('p')).toEqual([text]);
    expect(page.warnings).toEqual([]);
  });

  test('link to a bibliography on another page', () => {
    const page = read('{cite}`tides`', {files: {'works.md': list()}});
    expect(page.links()).toEqual(['MS99 -> /works#cite-tides']);
    expect(page.pages['works.md']).toContain('id="cite-tides"');
  });

  test("prefer their own page's bibliography", () => {
    const page = read(`{cite}\`tides\`\n\n${list()}`, {files: {'a.md': list()}});
    expect(page.links('p a')).toEqual(['MS99 -> /index#cite-tides']);
  });

  test.each([
    [
      `{cite}\`tide\`\n\n${list()}`,
      '[tide]',
      'no BibTeX entry has the key "tide"; did you mean "tides"?',
    ],
    [
      '{cite}`tides`',
      '[MS99]',
      'no bibliography lists "tides"; add a "bibliography" directive to a page',
    ],
    [
      '{cite}`two words`',
      'two words',
      '"two words" is not a citation such as "{see}one{p. 2},two"',
    ],
  ])('keep their text and warn: %j', (source, text, message) => {
    const page = read(source);
    expect(page.texts('p')).toEqual([text]);
    expect(page.messages).toEqual([message]);
  });
});

describe('a bibliography', () => {
  test.each([
    [[], '[MS99][vDEF01]'],
    [[':all:'], '[Idl02][MS99][vDEF01]'],
    [[':notcited:'], '[Idl02]'],
    [[':filter: type == "book"'], '[Idl02][vDEF01]'],
    [[':filter: docname in docnames'], '[vDEF01]'],
    [[':filter: False', '', 'idle'], '[Idl02]'],
    [[':style: unsrtalpha'], '[vDEF01][MS99]'],
    [[':style: plain', ':labelprefix: A'], '[A1][A2]'],
  ])('with %j lists %s', (lines, expected) => {
    const files = {'other.md': `{cite}\`tides\`\n\n${list()}`};
    const page = read(`{cite}\`waves\`\n\n${list(...lines)}`, {files});
    expect(labels(page)).toBe(expected);
    expect(page.warnings).toEqual([]);
  });

  test('has its own keys with a prefix', () => {
    const page = read(`{cite}\`a-tides\`\n\n${list(':keyprefix: a-')}`);
    expect(page.links('p a')).toEqual(['MS99 -> /index#cite-a-tides']);
  });

  test('can be a numbered list that a later one continues', () => {
    const page = read(
      list(':all:', ':list: enumerated') + list(':all:', ':list: enumerated', ':start: continue'),
    );
    expect(page.$('ol').last().attr('start')).toBe('4');
  });

  test('can name its own file', () => {
    const files = {'more.bib': '@misc{m, author={Moss, G.}, year=2010}'};
    expect(labels(read(directive('{bibliography} more.bib', ':all:'), {files}))).toBe('[Mos10]');
  });

  test('lists the cited works when its filter is at fault', () => {
    const page = read(`{cite}\`tides\`\n\n${list(':filter: open(1)')}`);
    expect(labels(page)).toBe('[MS99]');
    expect(page.warnings).toEqual(['index.md:3 bibliography']);
  });
});

describe('a BibTeX file', () => {
  const accented = bib.replace('{\\"u}', 'ü');
  test.each([
    ['a byte-order mark and CRLF', `\uFEFF${accented.replaceAll('\n', '\r\n')}`, []],
    ['UTF-16', Buffer.from(`\uFEFF${accented}`, 'utf16le'), []],
    ['decomposed accents', accented.normalize('NFD'), []],
    ['Latin-1', Buffer.from(accented, 'latin1'), ['refs.bib:2 encoding']],
    ['a repeated key', `${accented}@book{Tides, title={No}}`, ['refs.bib:6 bibliography']],
  ])('may have %s', (_, content, warnings) => {
    const page = read(`{cite:author}\`tides\`\n\n${list()}`, {files: {'refs.bib': content}});
    expect(page.texts('p')).toEqual(['Müller and Stone']);
    expect(page.warnings).toEqual(warnings);
  });

  test('that is missing is named', () => {
    const {messages} = read(list(), {bibtexBibfiles: ['gone.bib']});
    expect(messages).toEqual(['cannot read the BibTeX file "gone.bib"']);
  });
});

describe('footcite', () => {
  test.each([directive('{footbibliography}'), ''])(
    'makes one footnote of each work, before %j',
    (end) => {
      const page = read(`A[^n]{footcite}\`waves\` {footcite:ct}\`waves\`\n\n[^n]: Note\n\n${end}`);
      expect(page.texts('body > p')).toEqual(['A12 Van Dam et al.2']);
      expect(page.texts('li')).toEqual([
        'Note ↩',
        'C. van Dam, D. Eel, and E. Fry. Waves. 2001. ↩ ↩2',
      ]);
      expect(page.warnings).toEqual([]);
    },
  );

  test('keeps an unknown key', () => {
    const page = read('\n{footcite}`nothing`');
    expect(page.texts('p')).toEqual(['[nothing]']);
    expect(page.warnings).toEqual(['index.md:2 bibliography']);
  });
});
