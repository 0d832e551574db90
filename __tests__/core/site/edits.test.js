// An edit resolves only the pages that it can reach, and leaves the site as a fresh start would find it.
// @slow: it links a site hundreds of times.
import path from 'node:path';
import fc from 'fast-check';
import {listFolder} from '../../../src/core/site/bare.js';
import {writeFiles} from '../../support/files.js';
import {runs} from '../../support/fuzz.js';
import {fence} from '../../support/query.js';
import {createSite} from '../../support/registry.js';
import {scratch} from '../../support/scratch.js';

function open(root, options = {}) {
  const site = createSite({options, folder: root, configFile: root});
  const listing = listFolder(root, site);
  site.update([listing]);
  const paths = {root};
  const shown = (files) => files.map((file) => path.basename(file)).sort();
  return {
    site,
    /** As Docusaurus's content plugins tell of an edit. Gives the pages that were resolved again. */
    reload(name, text, title) {
      const file = path.join(root, name);
      writeFiles(root, {[name]: text});
      site.store.get(file, site.folderOf(paths), text);
      const pages = listing.pages.map((page) => (page.file === file ? {...page, title} : page));
      return shown(site.update([{...listing, pages}]));
    },
    /** As the bundler does. */
    compile(name, text) {
      writeFiles(root, {[name]: text});
      return shown(site.refresh(path.join(root, name), text, paths).changed);
    },
  };
}

describe('the pages that are resolved again', () => {
  const a = '# A\n\n(one)=\n## One\n';
  const files = {
    'a.md': a,
    'by-label.md': '{ref}`ONE`',
    'by-path.md': '[](a.md#one)',
    'far.md': '(far)=\n# Far\n\n{ref}`far` {doc}`plain`',
    'index.md': fence('{toctree}', 'a'),
    'missing.md': '{ref}`two`',
    'plain.md': 'No MyST.',
  };
  const near = ['a.md', 'by-label.md', 'by-path.md', 'index.md'];
  const all = [...near, 'far.md', 'missing.md'].sort();

  test.each([
    ['text', `\n\n${a}\nMore.`, ['a.md']],
    ['a heading', a.replace('One', 'Uno'), near],
    ['a title', a.replace('A', 'B'), near],
    ['a new section', `${a}## More`, near],
    ['a new label', `${a}(two)=\n## Two`, [...near, 'missing.md']],
    ['a new figure', a + fence('{figure} http://x/y.png', 'Caption'), near],
    ['a new toctree', a + fence('{toctree}', 'far'), all],
  ])('for %s', (_, text, pages) => {
    expect(open(scratch(files)).reload('a.md', text)).toEqual(pages);
  });

  test('for text that another page embeds, and for a link in that text', () => {
    const pages = {
      'copy.md': fence('{embed} #part'),
      'far.md': '(far)=\n# Far',
      'part.md': '(part)=\nSee {ref}`far`.',
      'unrelated.md': '{sub}`a`',
    };
    const {reload} = open(scratch(pages));
    expect(reload('part.md', '(part)=\nRead {ref}`far`.')).toEqual(['copy.md', 'part.md']);
    expect(reload('far.md', '(far)=\n# Near')).toEqual(['copy.md', 'far.md', 'part.md']);
    expect(reload('unrelated.md', '{sub}`b`')).toEqual(['unrelated.md']);
  });

  test('for a figure that moves the numbers of later ones', () => {
    const figure = (name) => fence('{figure} http://x/y.png', `:name: ${name}`, 'Caption');
    const book = {
      'index.md': fence('{toctree}', ':hidden:', 'early', 'edited', 'late'),
      'early.md': figure('early'),
      'edited.md': '{sub}`a`',
      'late.md': figure('late'),
      'to-early.md': '{numref}`early`',
      'to-late.md': '{numref}`late`',
    };
    expect(open(scratch(book), {numfig: true}).reload('edited.md', figure('new'))).toEqual([
      'edited.md',
      'late.md',
      'to-late.md',
    ]);
  });

  test('for the title that Docusaurus gives a page without MyST', () => {
    expect(open(scratch(files)).reload('plain.md', 'No MyST.', 'New')).toEqual([
      'far.md',
      'plain.md',
    ]);
  });
});

test('a duplicate follows the line of the first definition', () => {
  const {site, reload} = open(scratch({'a.md': '(x)=\n# A', 'b.md': '(x)=\n# B'}));
  expect(reload('a.md', '\n\n(x)=\n# A')).toEqual(['a.md']);
  expect(site.warnings().map(({message}) => message)).toEqual([
    'the label "x" is already defined in a.md:3',
  ]);
});

test('any run of edits gives the stamps and warnings of a fresh start', () => {
  const page = fc.constantFrom('index', 'a', 'b', 'c');
  const name = fc.constantFrom('one', 'One', 'm.one', 'n.one', 'ones', 'two');
  const level = fc.constantFrom('#', '##', '###');
  const made = (...parts) => fc.tuple(...parts.slice(0, -1)).map((all) => parts.at(-1)(...all));
  const block = fc.oneof(
    made(level, name, (marks, text) => `${marks} ${text}`),
    made(level, name, name, (marks, text, id) => `${marks} ${text} {#${id}}`),
    made(name, name, (label, text) => `(${label})=\n## ${text}`),
    made(fc.constantFrom('py:class', 'py:function', 'envvar'), name, (kind, id) =>
      fence(`{${kind}} ${id}`),
    ),
    made(name, (term) => fence('{glossary}', term, '  a')),
    made(name, name, (id, text) => fence('{figure} http://x/y.png', `:name: ${id}`, text)),
    made(name, (id) => fence('{math}', `:label: ${id}`, 'x')),
    made(name, (id) => fence('{code-block}', `:name: ${id}`, ':caption: one', 'x')),
    made(fc.constantFrom(':hidden:', ':numbered:', ':titlesonly:'), page, (option, entry) =>
      fence('{toctree}', option, entry),
    ),
    made(fc.constantFrom('ref', 'numref', 'eq', 'any', 'term', 'class'), name, (role, id) =>
      [id, `.${id}`].map((target) => `{${role}}\`${target}\``).join(' '),
    ),
    made(page, name, (to, id) => `[](${to}.md#${id}) [](#${id})`),
    made(page, (to) => `{doc}\`${to}\``),
    fc.constantFrom('Text.', "import P from './_part.md';"),
  );
  const blocks = fc.array(block, {minLength: 2, maxLength: 6, size: 'max'});
  const edit = fc.record({
    page: fc.oneof(page, page, fc.constant('_part')),
    at: fc.nat(6),
    removes: fc.boolean(),
    adds: fc.array(block, {maxLength: 1}),
    way: fc.constantFrom('reload', 'compile'),
  });
  const start = fc.record({index: blocks, a: blocks, b: blocks, c: blocks, _part: blocks});
  const options = fc.record({
    autosectionlabel: fc.boolean(),
    nitpicky: fc.boolean(),
    numfig: fc.boolean(),
    // The pages are listed only once here, so whether there is an index must not depend on their text.
    htmlUseIndex: fc.boolean(),
  });
  const edits = fc.array(edit, {minLength: 6, maxLength: 6});
  // With a `_toc.yml`, pages have others below them that their text does not name.
  const toc =
    'format: jb-book\nroot: index\nchapters:\n- file: a\n  sections:\n  - file: b\n- file: c';
  const roots = fc.constantFrom(scratch(), scratch({'_toc.yml': toc, '_config.yml': ''}));
  const stateOf = ({site}) => ({
    stamps: Object.fromEntries(site.stamps),
    // Of two names that are as close, either may be suggested.
    warnings: site
      .warnings()
      .map(({file, line, message}) => `${file}:${line} ${message.replace(/mean .*/, '')}`)
      .sort(),
  });

  fc.assert(
    fc.property(roots, start, edits, options, (root, first, steps, settings) => {
      const pages = structuredClone(first);
      for (const [one, text] of Object.entries(pages))
        writeFiles(root, {[`${one}.md`]: text.join('\n\n')});
      const live = open(root, settings);
      for (const {page: one, at, removes, adds, way} of steps) {
        pages[one].splice(at, Number(removes), ...adds);
        // The bundler is never asked for a partial that no page imports.
        live[one === '_part' ? 'reload' : way](`${one}.md`, pages[one].join('\n\n'));
        expect(stateOf(live)).toEqual(stateOf(open(root, settings)));
      }
    }),
    runs(150),
  );
});
