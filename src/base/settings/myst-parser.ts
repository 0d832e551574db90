/** myst-parser's settings, which `conf.py` has under names that start with `myst_`. */
import {
  anything,
  count,
  either,
  flag,
  kind,
  listOf,
  mapOf,
  nothing,
  oneOf,
  optionalString,
  pairOf,
  shape,
  string,
  strings,
} from './kinds.js';
import {pageSetting, siteSetting, withSphinxPrefix} from './setting.js';

export const syntaxExtensions = {
  alert: 'GitHub alerts: a quote that starts with `[!NOTE]`.',
  amsmath: 'LaTeX environments such as `\\begin{align}`, without dollars.',
  attrs_block: '`{#id .class}` above a block. Above a directive, these are its options.',
  attrs_image: 'Deprecated: use `attrs_inline`.',
  attrs_inline: '`{#id .class}` after a link, image, code or `[span]`.',
  bracketmath: 'Maths between `\\(` and `\\)`, or `\\[` and `\\]`.',
  colon_fence: 'Directives and divs in `:::` fences.',
  deflist: 'Definition lists.',
  dollarmath: 'Maths between `$` or `$$`.',
  fieldlist: 'Field lists: `:name: value`.',
  gfm_autolink: 'Bare URLs become links, as on GitHub.',
  html_admonition: '`<div class="admonition">` becomes an admonition.',
  html_image: '`<img>` becomes an image that a figure can hold.',
  linkify: 'Bare URLs and e-mail addresses become links.',
  replacements: '`(c)`, `+-`, `--` and `...` become symbols.',
  smartquotes: 'Straight quotes become curly ones.',
  strikethrough: '`~~struck~~` text.',
  substitution: '`{{ name }}`, filled in from `substitutions`.',
  tasklist: 'List items that start with `[ ]` or `[x]`.',
};

export type SyntaxExtension = keyof typeof syntaxExtensions;

const allExtensions = Object.keys(syntaxExtensions) as SyntaxExtension[];
const optIn: SyntaxExtension[] = [
  'attrs_image',
  'bracketmath',
  'fieldlist',
  'gfm_autolink',
  'replacements',
  'smartquotes',
];

const character = kind<string>('one character', (v) => typeof v === 'string' && v.length === 1);
const slugFunction = kind<(title: string) => string>('a function', (v) => typeof v === 'function');
const urlScheme = either(optionalString, shape({url: string, title: string, classes: strings}));

export const mystParserSettings = withSphinxPrefix('myst_', {
  commonmarkOnly: pageSetting(flag, false, 'Read strict CommonMark.'),
  gfmOnly: pageSetting(flag, false, 'Read strict GitHub Flavored Markdown.'),
  enableExtensions: pageSetting(
    listOf(oneOf(...allExtensions)),
    allExtensions.filter((name) => !optIn.includes(name)),
    'The syntax extensions to use. The list replaces the default one.',
  ),
  disableSyntax: pageSetting(
    strings,
    [],
    'Syntax to switch off, by its markdown-it name, such as `emphasis`, `table` or `myst_line_comment`.',
  ),
  allLinksExternal: pageSetting(flag, false, 'Leave the URL of every link as it is written.'),
  linksExternalNewTab: pageSetting(
    flag,
    false,
    'Open external links in a new tab. Docusaurus does so in any case.',
  ),
  urlSchemes: pageSetting(
    either(strings, mapOf(urlScheme)),
    ['http', 'https', 'mailto', 'ftp'],
    'Schemes of external links. A value is a template with `{{path}}`, `{{fragment}}` and the like.',
  ),
  refDomains: pageSetting(
    either(strings, nothing),
    null,
    'The domains that a Markdown link searches; all when null.',
  ),
  fenceAsDirective: pageSetting(
    strings,
    [],
    'Languages whose plain code fences are read as directives.',
  ),
  titleToHeader: pageSetting(flag, false, 'Make the `title` front matter the first heading.'),
  headingAnchors: pageSetting(
    count,
    0,
    'No effect: every heading has its slug, as in Docusaurus.',
    {sphinx: false},
  ),
  headingSlugFunc: siteSetting(
    either(slugFunction, optionalString),
    null,
    "A function from a heading's text to a further id for it. A Python import path has no effect.",
  ),
  footnoteSort: pageSetting(
    flag,
    true,
    'Gather footnotes at the end, in the order of their references.',
  ),
  footnoteTransition: pageSetting(flag, true, 'Put a rule above the gathered footnotes.'),
  wordsPerMinute: pageSetting(count, 200, 'The speed behind `wordcount-minutes`.'),
  substitutions: pageSetting(mapOf(anything), {}, 'The values of `{{ name }}`.', {merges: true}),
  subDelimiters: pageSetting(
    pairOf(character, character, 'two characters, such as ["{", "}"]'),
    ['{', '}'],
    'The characters that, doubled, surround a substitution.',
  ),
  linkifyFuzzyLinks: pageSetting(flag, false, 'Link bare domains such as `example.com`.'),
  dmathAllowLabels: pageSetting(flag, true, 'Read `$$…$$ (label)`.'),
  dmathAllowSpace: pageSetting(flag, false, 'Allow a space just inside the dollars.'),
  dmathAllowDigits: pageSetting(flag, false, 'Allow a digit just outside the dollars.'),
  dmathDoubleInline: pageSetting(flag, false, 'Read `$$…$$` inside a line as displayed maths.'),
  enableCheckboxes: pageSetting(flag, false, 'Let readers tick task list boxes.'),
  colonFenceExactMatch: pageSetting(
    flag,
    false,
    'Close a colon fence only with the same number of colons.',
  ),
  strikethroughSingleTilde: pageSetting(flag, true, 'Also read `~struck~`, as Docusaurus does.'),
});
