// @slow: it reads every example of the specification.
import {createRequire} from 'node:module';
import {load} from 'cheerio';
import {toHtml} from '../../src/hosts/standalone/api.js';

const examples = createRequire(import.meta.url)('myst-spec/dist/myst.tests.json').filter(
  // The CommonMark examples have their own suite, from a later version of that specification.
  ({title, myst, html}) =>
    !title.startsWith('cmark_spec') && myst !== undefined && html !== undefined,
);

const tags =
  'h1 h2 h3 blockquote ul ol li pre code img table tr th,td figcaption,caption sub sup abbr em strong hr br aside'.split(
    ' ',
  );

/** What a reader gets: the words, the kinds of element, and where links and images lead. */
function meaningOf(html) {
  const $ = load(html, null, false);
  $('.katex').replaceWith((_, node) => $(node).find('annotation').text());
  // Only the specification's HTML has this heading, and only ours has the rule and equations' numbers.
  $('#footnote-label, .footnotes > hr, .myst-equation .myst-number').remove();
  const all = (selector, read) =>
    $(selector)
      .toArray()
      .map((node) => read($(node)));
  const landsInPage = (href) =>
    href.startsWith('#') && all('[id]', (node) => `#${node.attr('id')}`).includes(href);
  return {
    words: $.text().replace(/\s+/g, '').toLowerCase(),
    elements: tags.flatMap((tag) => all(tag, () => tag)),
    links: all('a', (a) => (landsInPage(a.attr('href')) ? 'in the page' : a.attr('href'))),
    images: all('img', (img) => img.attr('src')),
    abbreviations: all('abbr', (abbr) => abbr.attr('title')),
  };
}

const unresolved =
  'the text stays as it was written, with a warning, and without the name of the role';
const plainTitle = "a reference shows its target's title as plain text, as in Sphinx";

/** Each with the reason, and our words. */
const differences = {
  'directives.figure: Simple figure': [
    'as in Sphinx, a figure with a caption is numbered even without a name',
    'figure1thisisthefigurecaption!something!alegend!?',
  ],
  'directives.generic: Unknown directive': [
    'the body is read as MyST, and the name is left to the theme',
    'a:oneb:twoabcdirective',
  ],
  'directives.generic: Unknown directive with args': ['as above', 'foobara:oneb:twoabcdirective'],
  'references.equations: Invalid equation reference': [unresolved, 'seematrixfigure1coolcaption!'],
  'references.figures: Invalid figure reference without value': [unresolved, 'my-figure'],
  'references.figures: Invalid figure reference': [unresolved, 'figure%s'],
  'references.figures: Invalid figure reference with messy label': [unresolved, 'figure%s'],
  'references.figures: Figure reference with default ref': [
    plainTitle,
    'seecoolcaption!figure1coolcaption!',
  ],
  'references.figures: Link-style figure reference with default ref': [
    plainTitle,
    'seecoolcaption!figure1coolcaption!',
  ],
  'references.headings: Default header reference': [plainTitle, 'see:myheadermyheader'],
  'references.headings: Link-style default header reference': [plainTitle, 'see:myheadermyheader'],
  'roles.generic: unknown role': [unresolved, 'abcrole'],
  'roles.html.abbr: Abbreviation with poor brackets': [
    'as in Sphinx, the explanation starts at the first bracket',
    'css',
  ],
};

const ours = ({myst}) => meaningOf(toHtml(myst, {numfigFormat: {figure: 'Figure %s'}}));

test.each(examples.filter(({title}) => !(title in differences)))('$title', (example) => {
  expect(ours(example)).toEqual(meaningOf(example.html));
});

test.each(Object.entries(differences))('differs on purpose: %s', (title, [, words]) => {
  const example = examples.find((one) => one.title === title);
  expect(ours(example)).not.toEqual(meaningOf(example.html));
  expect(ours(example).words).toBe(words);
});
