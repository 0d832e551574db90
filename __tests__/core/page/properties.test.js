// @slow: it searches over generated pages.
// Whatever a page has in it, it compiles, keeps its words, and its text stays text.
import {createProcessor} from '@mdx-js/mdx';
import fc from 'fast-check';
import {syntaxExtensions} from '../../../src/base/settings/myst-parser.js';
import {writeInventory} from '../../../src/core/inventory/index.js';
import {renderJsx} from '../../../src/core/render/jsx.js';
import {slotsToProps} from '../../../src/core/render/slots.js';
import {settleUnclaimed} from '../../../src/core/render/unclaimed.js';
import {runs} from '../../support/fuzz.js';
import {fence} from '../../support/query.js';
import {defaults, directives, roles} from '../../support/registry.js';
import {render, renderLinked} from '../../support/render.js';

/** The page's JavaScript, as a tree. */
function compile(tree) {
  renderJsx(tree, defaults, ({file}) => file);
  settleUnclaimed(tree);
  const processor = createProcessor({rehypePlugins: [() => slotsToProps]});
  const program = processor.runSync(tree);
  processor.stringify(program);
  return program;
}

const marks = fc.constantFrom(
  ...'``` ```` ::: :::: ~~~ --- +++ $ $$ { } {{ }} [ ] ( ) )= [^a] [^a]: ]: ` * _ ~~ | |-| % # : > - 1. \\ < </ /> " \' = &amp; @a'.split(
    ' ',
  ),
  ...[
    '\n',
    '\n',
    '\n\n',
    '\n\n',
    ' ',
    '  ',
    '\t',
    '\u2028',
    '\u00a0',
    'word',
    '(a)=',
    '[](#a)',
    '![](a)',
    '{.a}',
    '{#a}',
    '<b>',
    '</b>',
    '<!--',
    '-->',
    '<table>',
    '\\begin{align}',
    '\\end{align}',
  ],
);
const words = fc.array(marks, {maxLength: 6}).map((parts) => parts.join(''));
const role = fc
  .tuple(fc.constantFrom(...roles), words)
  .map(([{name}, content]) => `{${name}}\`${content}\``);

const {blocks} = fc.letrec((tie) => ({
  blocks: fc
    .array(fc.oneof({maxDepth: 3}, words, marks, role, tie('directive')), {maxLength: 6})
    .map((parts) => parts.join('')),
  directive: fc.constantFrom(...directives).chain(({name, options = {}}) => {
    const option = fc.tuple(
      fc.constantFrom('class', 'name', ...Object.keys(options)),
      fc.oneof(words, fc.constantFrom('', '1', '0', '-1', 'a')),
    );
    return fc
      .tuple(
        fc.oneof(words, fc.constantFrom('', 'a', '2')),
        fc.array(option, {maxLength: 2}),
        tie('blocks'),
      )
      .map(
        ([argument, given, body]) =>
          `\n${fence(`{${name}} ${argument}`, ...given.map(([key, value]) => `:${key}: ${value}`), body)}`,
      );
  }),
}));

const settings = fc.record({
  file: fc.constantFrom('index.md', 'index.md', 'index.mdx', 'index.rst'),
  enableExtensions: fc.subarray(Object.keys(syntaxExtensions)),
  dialect: fc.constantFrom('myst-parser', 'mystmd'),
  smartquotes: fc.boolean(),
});

test('any page is read and compiles', () => {
  fc.assert(
    fc.property(blocks, settings, (source, options) => {
      const {tree, warnings, messages} = render(source, options);
      expect(messages.filter((_, index) => warnings[index].endsWith(' internal'))).toEqual([]);
      expect(compile(tree).type).toBe('Program');
    }),
    runs(150),
  );
});

const holders = [
  (text) => text,
  (text) => fence('{note} Title', text),
  (text) => fence('{zz} argument', ':option: value', text),
  (text) => `::::a\n${text}\n::::`,
  (text) => `> ${text.replaceAll('\n', '\n> ')}`,
  (text) => `Term\n: ${text.replaceAll('\n', '\n  ')}`,
];

test('words survive any nesting, and any unfinished syntax between them', () => {
  const between = fc.constantFrom(
    ' ',
    '\n',
    '\n\n',
    ' { ',
    ' {{ ',
    ' $ ',
    ' [ ',
    ' ] ',
    ' : ',
    '\n: ',
    ' {a} ',
    ' ( ',
    ' )= ',
    ' < ',
    ' * ',
    ' \\ ',
  );
  fc.assert(
    fc.property(
      fc.array(between, {maxLength: 8}),
      fc.array(fc.constantFrom(...holders), {maxLength: 4}),
      (gaps, around) => {
        const text = gaps.map((gap, index) => `w${index}${gap}`).join('') + 'end';
        const {html} = render(around.reduce((inner, hold) => hold(inner), text));
        expect(html.match(/w\d|end/g)).toEqual(text.match(/w\d|end/g));
      },
    ),
    runs(150),
  );
});

/** Where `evil` stands in a program other than as a string's value. */
function leaks(node, found = []) {
  if (typeof node !== 'object' || node === null) return found;
  if (node.type === 'Identifier' && /evil/i.test(node.name)) found.push(node.name);
  if (node.type === 'ImportDeclaration' && !/^(@theme\/Myst\/|react\/)/.test(node.source.value))
    found.push(node.source.value);
  if (node.type === 'Property' && /evil|^on/i.test(node.key.value ?? node.key.name))
    found.push(node.key.value);
  if (node.type === 'Literal' && /^(script$|javascript:)/.test(node.value)) found.push(node.value);
  if (
    node.type === 'Property' &&
    node.key.name === 'html' &&
    /<script|<evil/i.test(node.value.value)
  )
    found.push(node.value.value);
  Object.values(node).forEach((child) => leaks(child, found));
  return found;
}

const hostile = fc
  .array(
    fc.constantFrom(
      '{evil}',
      '${evil}',
      '" onevil="',
      "' + evil + '",
      '\\<Evil />',
      '\\</p>\\<script>',
      ' import evil from "evil"; ',
      '*/evil/*',
      '}',
      '"',
      '\u2028',
    ),
    {minLength: 1, maxLength: 4},
  )
  .map((parts) => parts.join(''));

test('text in a title, option, label, inventory entry or citation stays text', async () => {
  await fc.assert(
    fc.asyncProperty(hostile, async (text) => {
      const bare = text.replaceAll('\\', '');
      const source = [
        `(${bare})=\n## ${text}\n`,
        fence(
          `{admonition} ${text}`,
          `:class: a ${bare}`,
          `:name: n ${bare}`,
          `{abbr}\`a (${bare})\` {ref}\`${bare} <inv>\` {ref}\`inv\` {cite}\`k\` {math}\`\\text{${bare}}\``,
        ),
        fence('{figure} http://a/b', `:alt: a ${bare}`, text),
        fence('{code-block} a', `:caption: a ${text}`, bare),
        fence(`{zz} ${text}`, `:key: a ${bare}`),
        fence('{toctree}', `:caption: a ${bare}`, `${bare} <http://a>`),
        fence('{bibliography}'),
      ].join('\n');
      const entries = [
        {
          domain: 'std',
          type: 'label',
          name: 'inv',
          location: bare.replace(/\s/g, ''),
          title: bare,
        },
      ];
      const files = {
        'a.json': writeInventory({project: bare, version: '', entries}, 'json'),
        'a.bib': `@misc{k, title = {${bare.replace(/[{}]/g, '')}}}`,
      };
      const {tree} = await renderLinked(source, {
        files,
        bibtexBibfiles: ['a.bib'],
        inventories: {a: ['https://a.test/', 'a.json']},
      });
      expect(leaks(compile(tree))).toEqual([]);
    }),
    runs(40),
  );
});

test('the search for leaks finds them', () => {
  expect(leaks(compile(render('{evil} <script>a</script>', {file: 'index.mdx'}).tree))).toEqual(
    expect.arrayContaining(['evil', 'script']),
  );
});
