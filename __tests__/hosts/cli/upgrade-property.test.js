import fc from 'fast-check';
import {upgradeText} from '../../../src/hosts/cli/upgrade/index.js';
import {runs} from '../../support/fuzz.js';
import {render} from '../../support/render.js';

const prefixed = (first, rest) => (lines) =>
  lines.map((line, index) => (index ? rest : first) + line);
const containers = [
  prefixed('> ', '> '),
  prefixed('>', '>'),
  prefixed('- ', '  '),
  prefixed('10. ', '    '),
  prefixed('-\t', '\t'),
  prefixed('  ', '  '),
  prefixed('    ', '    '),
  (lines) => ['Term', ...prefixed(': ', '  ')(lines)],
  (lines) => ['See[^a-long-name]', '', ...prefixed('[^a-long-name]: ', '    ')(lines)],
];

const texts = [
  'words',
  '*two* {sub}`words`',
  '# Heading',
  '- item',
  '> quote',
  ':smile: face',

  '{note} text',
  '===',
];

const {blocks} = fc.letrec((tie) => ({
  blocks: fc
    .array(fc.tuple(tie('block'), fc.constantFrom([], [''])), {maxLength: 3})
    .map((list) => list.flat(2)),
  block: fc.oneof(
    {maxDepth: 4},
    fc.constantFrom(...texts).map((text) => [text]),
    {weight: 4, arbitrary: tie('fence')},
    {
      weight: 2,
      arbitrary: fc
        .tuple(fc.constantFrom(...containers), tie('blocks'))
        .map(([wrap, lines]) => wrap(lines)),
    },
  ),
  fence: fc
    .record({
      marker: fc.constantFrom('`', '~', ':'),
      name: fc.constantFrom(
        '{note}',
        '{Tip}',
        ' {seealso}',
        '{warning}',
        '{admonition} A',
        '{dropdown}',
        '{own}',
        '{code-block} md',
        'md',
      ),
      argument: fc.constantFrom('', ...texts.map((text) => ` ${text}`), ' --- rule', 'tight  '),
      options: fc.constantFrom(
        [],
        [],
        [':class: tip'],
        ['---', 'class: dropdown', '---'],
        [':class: a', ''],
        [''],
      ),
      body: tie('blocks'),
      closed: fc.constantFrom(true, true, true, false),
    })
    .map(({marker, name, argument, options, body, closed}) => {
      const runs = body.join('\n').match(new RegExp(`${marker}+`, 'g')) ?? [];
      const fence = marker.repeat(Math.max(2, ...runs.map(({length}) => length)) + 1);
      return [fence + name + argument, ...options, ...body, ...(closed ? [fence] : [])];
    }),
}));

const pages = fc
  .tuple(blocks, fc.constantFrom('\n', '\r\n'))
  .map(([lines, end]) => lines.join(end));

test("a page read with 'body' before equals the page read with 'title' after", () => {
  const property = fc.property(pages, (page) => {
    const {text, stuck} = upgradeText(page, 'index.md');
    // An oddly indented footnote may be left to the writer. Nothing else here may.
    fc.pre(stuck.length === 0 || !page.includes('[^'));
    const before = render(page, {admonitionArgument: 'body'});

    const after = render(text, {admonitionArgument: 'title'});
    expect([after.html, stuck]).toEqual([before.html, []]);
    expect(upgradeText(text, 'index.md').text).toBe(text);
  });
  fc.assert(property, runs(150));
});

test('a cell of a notebook changes as a page does', () => {
  const notebook = (text) =>
    JSON.stringify({cells: [{cell_type: 'markdown', source: text.split(/(?<=\n)/)}]}, null, 1);
  const property = fc.property(pages, (page) => {
    expect(upgradeText(notebook(page), 'a.ipynb').text).toBe(
      notebook(upgradeText(page, 'a.md').text),
    );
  });
  fc.assert(property, runs(150));
});
