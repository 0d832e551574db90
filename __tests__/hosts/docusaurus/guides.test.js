// Follows the manual's guides. They share one site, since each build takes long.
import {snippetsOf} from '../../support/manual.js';
import {makeSite, warningsIn} from '../../support/site.js';

const blockOf = (page, lang) => snippetsOf(page).blocks.find((block) => block.lang === lang).value;

const {'docusaurus.config.js': config, ...book} = snippetsOf('guides/book.md').files;
const directive = 'guides/add-a-directive.md';
const translate = 'guides/translate.md';
const extras = [
  '---\norphan: true\n---\n# Extras',
  'The boat leaves at nine.',
  blockOf(directive, 'md'),
  ':::{hint}\nLook.\n:::',
];

let site;

beforeAll(async () => {
  site = makeSite({
    files: {
      ...book,
      ...snippetsOf('guides/swizzle.md').files,
      'src/components/Fare.js': snippetsOf(directive).files['src/components/Fare.js'],
      'docs/extras.md': extras.join('\n\n'),
      'docs/locales/de/LC_MESSAGES/extras.po': blockOf(translate, 'po'),
      'book.config.js': config,
    },
    code: `
      import book from './book.config.js';
      const parts = [book, {${blockOf(directive, 'js')}}, {${blockOf(translate, 'js')}}];
      const options = Object.assign({}, ...parts.map(({plugins}) => plugins[0][1]));
      Object.assign(config, ...parts, {plugins: [['docusaurus-myst', options]]});
    `,
  });
  const warnings = warningsIn(await site.build());
  if (warnings.length > 0) throw new Error(warnings.join('\n'));
}, 300_000);

test('the book has numbers, a citation and an index', () => {
  const $ = site.page('moon');
  expect($('h1').text()).toBe('1. The moon');
  expect($('.markdown > p').first().text()).toBe(
    'The tide follows (1.1), as Example [Exa99] explains.',
  );
  expect(site.page('sources')('article').text()).toContain('An Invented Book of Tides');
  expect(site.page('genindex')('article a[href^="/moon#"]').text()).toBe('tide');
});

test('the component is a directive', () => {
  const $ = site.page('extras');
  expect($('article aside strong').text()).toBe('Day ticket: €4');
  expect($('article aside em').text()).toBe('every');
});

test('the swizzled icon shows in a hint', () => {
  expect(site.page('extras')('.myst-admonition-hint').text()).toContain('🪔');
});

test('the catalogue translates its sentence', () => {
  expect(site.page('de/extras')('.markdown > p').first().text()).toBe('Das Boot fährt um neun.');
});
