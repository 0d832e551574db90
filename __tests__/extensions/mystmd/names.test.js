// The names that mystmd declares, as of myst-directives 1.7, myst-roles 1.7 and its myst-ext packages.
import {fence} from '../../support/query.js';
import {render} from '../../support/render.js';

/** `*` in the table stands for these options. */
const common = 'class label name enumerated numbered enumerator number';

const directives = [
  [
    'admonition attention caution danger error important hint note seealso tip warning',
    '* icon open',
  ],
  ['aside margin sidebar topic', '*'],
  ['bibliography', '* filter'],
  ['blockquote epigraph pull-quote', '*'],
  [
    'code code-block sourcecode',
    '* caption linenos lineno-start number-lines emphasize-lines filename',
  ],
  ['csv-table', '* header header-rows align delim keepspace quote escape'],
  ['code-cell', '* caption linenos lineno-start number-lines emphasize-lines filename tags tag'],
  ['dropdown', '* open'],
  ['embed', '* remove-input remove-output'],
  [
    'figure',
    '* figclass height h width w figwidth alt align remove-input remove-output placeholder no-subfigures no-subfig no-subfigure kind',
  ],
  ['iframe', '* width align title placeholder'],
  ['image', '* height h width w alt align title'],
  [
    'include literalinclude',
    '* literal lang language code caption linenos lineno-start number-lines emphasize-lines filename start-line start-at start-after end-line end-at end-before lines lineno-match',
  ],
  ['index', 'single pair triple see seealso seeAlso see-also label name'],
  ['show-index genindex', ''],
  ['table', '* align'],
  ['list-table', '* header-rows align'],
  ['glossary', '*'],
  ['math', '* typst'],
  ['mdast', '*'],
  ['mermaid', '*'],
  ['myst', '* numbering'],
  ['raw', ''],
  ['raw:latex raw:tex', ''],
  ['raw:typst raw:typ', ''],
  ['div', '*'],
  ['toc tableofcontents table-of-contents toctree contents', '* context kind depth maxdepth'],
  ['anywidget', 'class css'],
  ['card grid-item-card', 'url link header footer'],
  ['grid', '*'],
  ['grid-item', 'label name class columns'],
  ['tab-set tabSet', '*'],
  ['tab-item tabItem tab', '* sync selected'],
  [
    'proof prf:proof prf:theorem prf:axiom prf:lemma prf:definition prf:criterion prf:remark prf:conjecture prf:corollary prf:algorithm prf:example prf:property prf:observation prf:proposition prf:assumption',
    '* nonumber',
  ],
  ['exercise exercise-start', '* nonumber hidden'],
  ['exercise-end', ''],
  ['solution solution-start', '* hidden'],
  ['solution-end', ''],
];

const roles = `abbreviation abbr chemicalFormula chem cite cite:p cite:t cite:ps cite:ts cite:ct cite:cts
  cite:alp cite:alps cite:label cite:labelpar cite:year cite:yearpar cite:author cite:authors
  cite:authorpar cite:authorpars cite:cauthor cite:cauthors span delete del strike math ref eq
  numref prf:ref doc download index term si eval smallcaps sc subscript sub superscript sup
  underline u keyboard kbd raw:latex raw:tex raw:typst raw:typ button icon:oct icon:mrg
  icon:mol icon:mrd icon:msp icon:mtt icon:fab icon:far icon:fas octicon fas far fab
  material-twotone material-sharp material-regular material-round material-outline`;

const words = (text) => text.split(/\s+/).filter(Boolean);

/** The values mean nothing, so only the warnings about names count. */
const unknownIn = (text) =>
  render(text, {dialect: 'mystmd'}).messages.filter((message) =>
    /unknown (directive|role|option) /.test(message),
  );

test.each(directives)('%s and all its options are known', (names, options) => {
  const lines = ['', ...words(options.replace('*', common)).map((name) => `:${name}: 1`)];
  const uses = words(names).flatMap((name) => lines.map((line) => fence(`{${name}} x`, line)));
  expect(unknownIn(uses.join('\n'))).toEqual([]);
});

test('every role is known', () => {
  expect(
    unknownIn(
      words(roles)
        .map((name) => `{${name}}\`x\``)
        .join('\n\n'),
    ),
  ).toEqual([]);
});

test('a name that is missing would be seen', () => {
  expect(
    unknownIn(`${fence('{recipe}')}\n${fence('{note}', ':salt: 1')}\n{dish}\`x\``),
  ).toHaveLength(3);
});
