// A site's own extensions, given in the option `use`.
import * as seam from '../../../src/core/extension/index.js';
import * as published from '../../../src/hosts/standalone/extension.js';
import {
  builtIn,
  defineDirective,
  defineExtension,
  flag,
  pageSetting,
  paragraph,
  plainText,
  text,
} from '../../../src/hosts/standalone/extension.js';
import {fence, query} from '../../support/query.js';
import {render} from '../../support/render.js';

const signed = defineExtension({
  name: 'signed',
  settings: {signPages: pageSetting(flag, false, 'Sign each page.')},
  enabled: ({signPages}) => signPages,
  transforms: {end: (tree) => void tree.children.push(paragraph('Signed'))},
});

test('it can import all that a built-in extension can import from the core', () => {
  expect(Object.keys(published)).toEqual(expect.arrayContaining(Object.keys(seam)));
  expect(published.placedElsewhere).toBe(seam.placedElsewhere);
});

test.each([
  ['nowhere', 'a', {}, 'a'],
  ['in the options', 'a', {signPages: true}, 'a Signed'],
  ['in conf.py', 'a', {files: {'conf.py': 'sign_pages = True'}}, 'a Signed'],
  ['in front matter', '---\nmyst: {sign_pages: true}\n---\na', {}, 'a Signed'],
])('its setting can be given %s', (_, source, options, expected) => {
  expect(query(source, {use: [signed], ...options})).toMatchObject({text: expected, warnings: []});
});

test.each([
  [{use: [signed], signPages: 1}, 'the option "signPages" must be true or false'],
  [{use: signed}, 'the option "use" must be a list, each item made by defineExtension'],
  [{use: [defineDirective({name: 'a', run: () => []})]}, 'the option "use" must be a list'],
  [{use: [{name: 'citations'}]}, 'two extensions are named "citations"'],
  [{extensions: []}, 'did you mean "use"'],
])('%j is refused', (options, message) => expect(() => render('a', options)).toThrow(message));

test('steps run after those of the extensions that it needs, whatever the order of the list', () => {
  const adding = (name, needs) => ({
    name,
    needs,
    transforms: {end: (tree) => void tree.children.push(text(name))},
  });
  const first = adding('1', [builtIn.citations]);
  expect(query('', {use: [adding('2', [first]), first]}).text.replace(' ', '')).toBe('12');
});

test('a new format is a page that others can list and link to', () => {
  const format = {
    suffixes: ['txt'],
    open: ({value}) => ({
      frontMatter: {},
      read: () => [{type: 'heading', depth: 1, children: [text(value)]}],
    }),
  };
  const page = query(`[](notes.txt)\n\n${fence('{toctree}', 'notes')}`, {
    use: [{name: 'txt', formats: [format]}],
    files: {'notes.txt': '*Notes*'},
  });
  expect([page.links, page.warnings]).toEqual([['*Notes* -> /notes', '*Notes* -> /notes'], []]);
});

describe('across pages', () => {
  const openings = {
    name: 'openings',
    directives: [
      defineDirective({name: 'openings', run: (_, {origin}) => ({type: 'openings', origin})}),
    ],
    queries: ['openings'],
    collect: (tree) => plainText(tree.children.slice(0, 1)) || undefined,
    resolve: ({pages}) =>
      new Map(
        pages
          .flatMap(({queries}) => queries)
          .map((one) => {
            const link = {
              type: 'mystReference',
              role: 'ref',
              target: 'b',
              children: [],
              origin: one.origin,
            };
            return [
              one,
              paragraph([pages.flatMap(({collected}) => collected ?? []).join(), ' ', link]),
            ];
          }),
      ),
  };
  const files = {'a.md': 'First', 'b.md': 'Second\n\n(b)=\n## Bee'};

  test('a query is answered from what each page collected, and its references are resolved', () => {
    expect(query(fence('{openings}'), {use: [openings], files})).toMatchObject({
      text: 'First,Second Bee',
      links: ['Bee -> /b#b'],
      warnings: [],
    });
  });

  test.each([
    ['resolve', {resolve: () => null.a}],
    ['collect', {collect: () => null.a}],
    ['a transform', {transforms: {add: () => null.a}}],
    ['a visitor', {visitors: {paragraph: () => null.a}}],
  ])('a bug in %s warns, and the page keeps its text', (_, broken) => {
    const page = query(`Kept\n\n${fence('{openings}')}`, {use: [{...openings, ...broken}], files});
    expect([page.text.startsWith('Kept'), page.warnings]).toEqual([
      true,
      expect.arrayContaining(['index.md:1 internal']),
    ]);
  });
});
