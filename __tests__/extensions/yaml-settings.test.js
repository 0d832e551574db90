import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import {readSettingsFile} from '../../src/core/site/settings-file.js';
import {runs} from '../support/fuzz.js';
import {registry, faultsIn} from '../support/registry.js';
import {scratch} from '../support/scratch.js';
import {outline, read} from '../support/settings-file.js';

const book = (config, toc = 'root: intro') => read({'_config.yml': config, '_toc.yml': toc});
const mystmd = (project, others) =>
  read({'myst.yml': `version: 1\nproject:\n  ${project}`, ...others});

describe('_config.yml', () => {
  test("has Jupyter Book's defaults", () => {
    expect(book('')).toMatchObject({
      files: ['_config.yml', '_toc.yml'],
      warnings: [],
      settings: {
        pages: 'all',
        admonitionArgument: 'body',
        enableExtensions: ['colon_fence', 'dollarmath', 'linkify', 'substitution', 'tasklist'],
        numfig: true,
        smartquotes: true,
        rootDoc: 'intro',
      },
    });
  });

  test.each([
    ['title: Tides\ncopyright: 2024', {project: 'Tides', copyright: '2024'}],
    ['execute: {stderr_output: remove}', {nbOutputStderr: 'remove'}],
    ['bibtex_bibfiles: refs.bib', {bibtexBibfiles: ['refs.bib']}],
    ['parse: {myst_enable_extensions: [deflist]}', {enableExtensions: ['deflist']}],
    ['parse: {myst_substitutions: {v: 3.10, n: 2}}', {substitutions: {v: '3.10', n: 2}}],
    ['parse:\n  myst_enable_extensions:\nsphinx:\n  config:', {numfig: true}],
    ['sphinx: {config: {numfig: no, nitpicky: True}}', {numfig: false, nitpicky: true}],
    ['sphinx: {config: {mathjax3_config: {tex: {macros: {N: x}}}}}', {mathMacros: {N: 'x'}}],
    ['sphinx: {extra_extensions: sphinx.ext.autosectionlabel}', {autosectionlabel: true}],
    ['x: &x {nitpicky: true}\nsphinx: {config: {<<: *x}}', {nitpicky: true}],
    ['title: First\ntitle: Last', {project: 'Last'}],
  ])('%j', (config, settings) => expect(book(config)).toMatchObject({settings, warnings: []}));

  test.each([
    [false, {b: 2}],
    [true, {a: 1, b: 2}],
  ])('recursive_update: %s', (flag, substitutions) => {
    const config = `parse: {myst_substitutions: {a: 1}}
sphinx: {recursive_update: ${flag}, config: {myst_substitutions: {b: 2}}}`;
    expect(book(config).settings.substitutions).toEqual(substitutions);
  });

  test('a wrong entry is named with its line, and the others count', () => {
    const {settings, warnings} = book(
      'sphinx:\n  config:\n    extlinks:\n      a: [u, t]\n      b: u',
    );
    expect(settings.extlinks).toEqual({a: ['u', 't']});
    expect(warnings).toEqual([
      expect.stringMatching(/^_config.yml:3 settings: "b" in "extlinks" .* option "extlinks"/),
    ]);
  });

  test.each([
    ['title: Kept\nparse: [', 2],
    ['a: &a [*a]', 1],
  ])('invalid YAML %j gives one warning', (config, line) => {
    expect(book(config).warnings).toEqual([
      expect.stringContaining(`_config.yml:${line} settings: invalid YAML`),
    ]);
  });

  test('UTF-16 with CRLF reads as UTF-8 does', () => {
    const wide = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
    const {settings, toc} = book(
      wide('title: Café\r\n'),
      wide('root: é\r\nchapters:\r\n- file: b\r\n'),
    );
    expect([settings.project, outline(toc.root)]).toEqual(['Café', 'é(b)']);
  });
});

describe('_toc.yml', () => {
  test.each([
    ['format: jb-book\nroot: r\nchapters:\n- file: a\n  sections:\n  - file: b.md', 'r(a(b.md))'],
    [
      'format: jb-book\nroot: r\nparts:\n- {caption: One, numbered: 2, chapters: [{file: a}]}\n- chapters: [{file: b}]',
      'r[One#2: a](b)',
    ],
    ['format: jb-article\nroot: r\noptions: {numbered: true}\nsections: [{file: a}]', 'r[#999: a]'],
    [
      'root: r\nsubtrees: [{caption: 2024, entries: [{file: 01, entries: [{glob: b/*}]}]}]',
      'r[2024: 01(b/*)]',
    ],
    ['root: r\ndefaults: {numbered: 1}\nentries: [{file: a, entries: [{file: b}]}]', 'r[#1: a(b)]'],
    ['root: r\noptions: {reversed: true}\nentries: [{file: a}, {file: b}]', 'r(b a)'],
    [
      'root: ./r\nentries: [{url: "https://x.example", title: X}, {file: a\\b}]',
      'r(https://x.example"X" a/b)',
    ],
    ['- file: r\n- file: a\n- file: b\n- part: P\n  chapters: [{file: c}]', 'r(a b)[P: c]'],
  ])('%j', (toc, expected) => {
    const found = book('', toc);
    expect([outline(found.toc.root), found.warnings]).toEqual([expected, []]);
  });

  test('an entry has its line, and one that names nothing is left out', () => {
    const {toc, warnings} = book('', 'root: r\nchapters:\n- fiel: a\n- file: b');
    expect(toc.root.groups[0].entries).toEqual([{file: 'b', line: 4, groups: []}]);
    expect(warnings).toEqual([
      '_toc.yml:3 settings: this entry needs a "file", "glob" or "url", and was left out',
    ]);
  });

  test('without a root there is none', () => {
    expect(book('', '')).toMatchObject({
      toc: undefined,
      warnings: [expect.stringContaining('"root"')],
    });
  });
});

describe('myst.yml', () => {
  test("has mystmd's defaults", () => {
    expect(mystmd('id: x')).toMatchObject({
      warnings: [],
      settings: {
        pages: 'all',
        dialect: 'mystmd',
        admonitionArgument: 'title',
        numfigFormat: {figure: 'Figure %s'},
      },
    });
  });

  test.each([
    [String.raw`math: {'\R': 'r', '\S': {macro: s, title: S}}`, {mathMacros: {R: 'r', S: 's'}}],
    ['abbreviations: {CPU: Unit, GPU: null}', {abbreviations: {CPU: 'Unit', GPU: null}}],
    [
      'references: {a: "https://a.example", b: {url: "https://b.example", kind: myst}}',
      {inventories: {a: 'https://a.example', b: 'https://b.example'}},
    ],
    [
      'numbering: {figure: {template: "Fig. %s"}}',
      {numfigFormat: {figure: 'Fig. %s', table: 'Table %s'}},
    ],
    ['settings: {output_stderr: remove-error}', {nbOutputStderr: 'remove-warn'}],
    ['numbering: false', {numfig: false, mathNumberAll: false}],
    ['numbering: {equation: false}', {numfig: true, mathNumberAll: false}],
    ['bibliography: b.bib', {bibtexBibfiles: ['b.bib']}],
    ['id: x', {bibtexBibfiles: ['a/a.bib', 'b.bib']}],
  ])('%j', (project, settings) => {
    const others = {'a/a.bib': '', 'b.bib': '', '_build/c.bib': ''};
    expect(mystmd(project, others)).toMatchObject({settings, warnings: []});
  });

  const pages = Object.fromEntries(
    ['README.md', 'a.md', 'my-part/10.md', 'my-part/2.ipynb', 'my-part/x.png'].map((name) => [
      name,
      '',
    ]),
  );
  test.each([
    [
      'toc: [{file: a.md}, {title: T, children: [{file: b.md, children: [{url: u}]}]}]',
      'a.md("T"(b.md(u)))',
    ],
    ['toc: [{file: a.md}, {pattern: my-part/*}]', 'a.md(my-part/2.ipynb my-part/10.md)'],
    ['toc: [{file: a}, {pattern: "**/*.md", sort: descending}]', 'a(README.md my-part/10.md)'],
    ['toc: [{file: a.md}, {file: b.md, hidden: true}]', 'a.md'],
    ['toc: [{title: T, children: [{file: a.md}]}]', '("T"(a.md))'],
    ['id: x', 'README.md(a.md "My Part"(my-part/2.ipynb my-part/10.md))'],
    ['exclude: [README.md, my-part]', 'a.md'],
  ])('the contents of %j', (project, expected) => {
    expect(outline(mystmd(project, pages).toc.root)).toBe(expected);
  });

  test('falls back on _toc.yml', () => {
    expect(outline(mystmd('id: x', {'_toc.yml': 'root: r\nchapters: [{file: a}]'}).toc.root)).toBe(
      'r(a)',
    );
  });

  test('extends other files, once each, and fetches none', () => {
    const found = read({
      'myst.yml': `extends:
  - base/one.yml
  - https://me:secret@example.invalid/a.yml?token=secret
  - gone.yml
project: {title: Own, abbreviations: {A: own}, bibliography: [own.bib]}`,
      'base/one.yml':
        'extends: two.yml\nproject: {title: Base, abbreviations: {A: a, B: b}, bibliography: [base.bib]}',
      'base/two.yml': 'extends: ../myst.yml\nproject: {toc: [{file: r.md}]}',
    });
    expect(found).toMatchObject({
      files: ['myst.yml', 'base/one.yml', 'base/two.yml'],
      toc: {file: path.join(found.dir, 'base/two.yml')},
      settings: {
        project: 'Own',
        abbreviations: {A: 'own', B: 'b'},
        bibtexBibfiles: ['base.bib', 'own.bib'],
        rootDoc: 'r',
      },
      warnings: [
        'myst.yml:3 settings: "https://example.invalid/a.yml" is not fetched; extend a copy of it, or give its settings as plugin options',
        'myst.yml:4 settings: there is no file "gone.yml" to extend',
      ],
    });
  });
});

test.each([['myst.yml'], ['_config.yml', '_toc.yml']])(
  'any data in %s gives valid settings',
  (...names) => {
    const dir = scratch();
    const keys =
      `project toc children file pattern title math numbering references exclude parse sphinx config
    root parts chapters options defaults numbered extlinks intersphinx_mapping rediraffe_redirects toString`.split(
        /\s+/,
      );
    const {data} = fc.letrec((tie) => ({
      data: fc.oneof(
        {maxDepth: 4, depthSize: 'max'},
        fc.constantFrom(null, true, 1, '', 'a', 'a.md'),
        fc.array(tie('data'), {maxLength: 2}),
        {weight: 3, arbitrary: fc.dictionary(fc.constantFrom(...keys), tie('data'), {maxKeys: 8})},
      ),
    }));
    const property = fc.property(data, (value) => {
      for (const name of names) fs.writeFileSync(path.join(dir, name), JSON.stringify(value));
      const {settings} = readSettingsFile(dir, registry);
      expect(faultsIn(settings)).toEqual([]);
    });
    fc.assert(property, runs(60));
  },
);
