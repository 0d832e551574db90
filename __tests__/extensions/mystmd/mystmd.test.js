import fc from 'fast-check';
import {directive, read} from '../../support/books.js';
import {runs} from '../../support/fuzz.js';

const mystmd = (source, options) => read(source, {dialect: 'mystmd', ...options});

describe('@ and [@]', () => {
  test.each([
    ['@tides.', 'Müller & Stone (1999).'],
    ['@waves [p. 3] says', 'van Dam et al. (2001, p. 3) says'],
    ['[@tides]', '(Müller & Stone, 1999)'],
    ['[see @waves, *p.* 2;\n-@tides]', '(see van Dam et al., 2001, p. 2; 1999)'],
    ['[@tides, @waves]', '(Müller & Stone, 1999; van Dam et al., 2001)'],
    ['{cite}`tides` {cite:p}`tides`', 'Müller & Stone (1999) (Müller & Stone, 1999)'],
    ['[@https://doi.org/10.1000/t]', '(Müller & Stone, 1999)'],
    ['@10.5555/a_b.', 'doi:10.5555/a_b.'],
    ['_@sec:one_, @{sec:one} [also] and [@sec:one]', 'Part, Part [also] and (Part)'],
  ])('%j reads %j', (source, text) => {
    const page = mystmd(`${source}\n\n(sec:one)=\n## Part`);
    expect([page.texts('p'), page.warnings]).toEqual([[text], []]);
  });

  test.each([
    ['\\@tides and a @ sign', '@tides and a @ sign'],
    ['me@tides [me@tides]', 'me@tides [me@tides]'],
    ['https://example.org/@tides', 'https://example.org/@tides'],
    ['[@tides](https://example.org) [@tides][d]\n\n[d]: https://example.org', '@tides @tides'],
    ['`@tides` [`a @tides`]', '@tides [a @tides]'],
  ])('%j is no citation', (source, text) => {
    const page = mystmd(source);
    expect([page.texts('p'), page.texts('li'), page.warnings]).toEqual([[text], [], []]);
  });

  test('is text in the other dialect', () => {
    expect(read('@tides [@tides]').texts('p')).toEqual(['@tides [@tides]']);
  });

  test('an unknown name stays, with a warning at its line', () => {
    const page = mystmd(directive('{note}', 'One', 'by @nobody'));
    expect(page.html).toContain('@nobody');
    expect(page.warnings).toEqual(['index.md:3 xref_missing']);
  });

  test('words survive any brackets and signs', () => {
    const marks = fc.constantFrom(' ', ' @', '@', ' [', '] ', '; ', ' [@', ' -@', ', ', '\n');
    const parts = fc.array(fc.tuple(marks, fc.stringMatching(/^[a-d]{1,4}$/)), {maxLength: 30});
    const survive = (list) => {
      const text = mystmd(list.flat().join('')).$.text();
      expect(text.match(/\w+/g) ?? []).toEqual(list.map(([, word]) => word));
    };
    fc.assert(fc.property(parts, survive), runs(80));
  });
});

describe("a page's references", () => {
  const works = [
    'A. Müller and B. Stone. On Tides. Sea, 1999. doi:10.1000/T.',
    'C. van Dam, D. Eel, and E. Fry. Waves. 2001.',
  ];

  test.each([
    ['', ['References', ...works]],
    ['## Sources', ['Sources', ...works]],
    [`${directive('{bibliography}')}## End`, [...works, 'End']],
  ])('are listed once when it ends with %j', (end, texts) => {
    const page = mystmd(`@waves @tides @waves\n\n${end}`);
    expect(page.texts('h2, li')).toEqual(texts);
    expect(page.links('p a')[0]).toBe('2001 -> #cite-waves');
  });

  test('may come from its own file, and tell apart works of one year', () => {
    const files = {
      'own.bib':
        '@misc{a, author={Moss}, title={A}, year=2010}\n@misc{b, author={Moss}, title={B}, year=2010}',
    };
    const page = mystmd('---\nbibliography: own.bib\n---\n[@b; @a]', {files});
    expect(page.texts('p, li')).toEqual([
      '(Moss, 2010b; Moss, 2010a)',
      'Moss. A. 2010a.',
      'Moss. B. 2010b.',
    ]);
  });
});

describe('front matter', () => {
  test('is shown below the title', () => {
    const yaml =
      'subtitle: A *sub*\nauthors: [Ann, {name: {given: Bo, family: Li}}]\ndate: 2020-01-02\nabstract: In short.';
    const page = mystmd(`---\n${yaml}\n---\n# Title\n\nText`);
    expect(page.texts('h1, .myst-byline > *, p')).toEqual([
      'Title',
      'A sub',
      'Ann, Bo Li',
      '2020-01-02',
      'Abstract',
      'In short.',
      'Text',
    ]);
  });

  test.each([
    ['title: Paper', ['h2', 'h3', 'h2']],
    ['title: One', ['h1', 'h3', 'h2']],
    ['slug: /a', ['h1', 'h3', 'h2']],
  ])('with %j, sections stand below the title', (yaml, tags) => {
    const {$} = mystmd(`---\n${yaml}\n---\n# One\n\n## Two\n\n# Three`);
    expect(
      $(':header')
        .toArray()
        .map(({name}) => name),
    ).toEqual(tags);
  });

  test('labels the page', () => {
    const files = {'a.md': '---\ntitle: Paper\nlabel: paper\n---\nText'};
    expect(mystmd('@paper', {files}).links()).toEqual(['Paper -> /a#paper']);
  });

  test('adds macros, and turns off the numbers of equations', () => {
    const page = mystmd(
      "---\nmath: {'\\Sea': {macro: 'S'}}\nnumbering: {equation: false}\n---\n$$\\Sea$$",
      {mathNumberAll: true},
    );
    expect([page.texts('mi'), page.warnings]).toEqual([['S'], []]);
    expect(page.html).not.toContain('(1)');
  });
});

test.each([
  ['CPU, CPUs and (CPU)', ['CPU=Unit', 'CPU=Unit', 'CPU=Unit']],
  ['CPUID vCPU `CPU` [CPU](https://example.org) {kbd}`CPU`', []],
  ['a CPU fan', []],
  ['C++ 和CPU的', ['C++=Language', 'CPU=Unit']],
  ['{abbr}`CPU` {abbr}`CPU (Own)`', ['CPU=Unit', 'CPU=Own']],
])('abbreviations in %j', (source, expected) => {
  const {$} = read(source, {abbreviations: {CPU: 'Unit', 'CPU fan': null, 'C++': 'Language'}});
  expect(
    $('abbr')
      .toArray()
      .map((node) => `${$(node).text()}=${node.attribs.title}`),
  ).toEqual(expected);
});

describe('directives and roles', () => {
  test('an iframe with a caption is a figure', () => {
    const page = mystmd(`${directive('{iframe} https://example.org/v', ':label: v', 'A film')}@v`);
    expect(page.$('figure iframe').attr()).toMatchObject({
      src: 'https://example.org/v',
      title: 'A film',
    });
    expect(page.texts('figcaption')).toEqual(['Fig. 1 A film']);
    expect(page.links()).toEqual(['Fig. 1 -> /index#v']);
  });

  test('an iframe runs no code', () => {
    const page = mystmd(directive('{iframe} javascript:go()'));
    expect([page.$('iframe').length, page.warnings]).toEqual([0, ['index.md:1 directive_parse']]);
  });

  test('![Waves](a.mp3) is a sound', () => {
    const {$} = mystmd('![Waves](a.mp3)', {files: {'a.mp3': 'x'}});
    expect($('audio').attr()).toMatchObject({src: 'a.mp3', 'aria-label': 'Waves', controls: ''});
  });

  test.each(['![Sea](a.mp4)', directive('{figure} a.mp4', ':alt: Sea', 'Film')])(
    '%j is a video',
    (source) => {
      const {$} = mystmd(source, {files: {'a.mp4': 'x'}});
      expect($('video').attr()).toMatchObject({src: 'a.mp4', 'aria-label': 'Sea', controls: ''});
    },
  );

  test.each([
    ['{span .big}`*a*`', '<span class="big"><em>a</em></span>'],
    ['{chem}`2H2O`', '2H<sub>2</sub>O'],
    ['{si}`3 <\\kilo\\meter\\per\\second\\squared>`', '3\u202fkm/s²'],
    ['a{raw:latex}`\\newpage`', 'a'],
  ])('%s', (source, html) => {
    expect(mystmd(source).$('p').html()).toBe(html);
  });
});
