/** Every setting, once. The types, the checks and the manual's reference all come from here. */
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
  pairOf,
  shape,
  string,
  type Kind,
  type ValueOf,
} from './kinds.js';

export const extensions = {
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

export type Extension = keyof typeof extensions;

const allExtensions = Object.keys(extensions) as Extension[];
const optIn: Extension[] = [
  'attrs_image',
  'bracketmath',
  'fieldlist',
  'gfm_autolink',
  'replacements',
  'smartquotes',
];

interface Setting<T> {
  kind: Kind<T>;
  initial: T;
  help: string;
  /** `site` settings cannot be changed in a page's front matter. */
  scope: 'page' | 'site';
}

const declare =
  (scope: Setting<unknown>['scope']) =>
  <T>(valueKind: Kind<T>, initial: NoInfer<T>, help: string): Setting<T> => ({
    kind: valueKind,
    initial,
    help,
    scope,
  });
const page = declare('page');
const site = declare('site');

const strings = listOf(string);
const optionalString = either(string, nothing);
const character = kind<string>('one character', (v) => typeof v === 'string' && v.length === 1);
const typeAndTarget = listOf(pairOf(string, string, '[type, target]'));
const slugFunction = kind<(title: string) => string>('a function', (v) => typeof v === 'function');
const urlScheme = either(optionalString, shape({url: string, title: string, classes: strings}));
const inventory = either(
  string,
  pairOf(string, either(optionalString, listOf(optionalString)), '[baseUrl, location]'),
);
const macro = either(string, pairOf(string, count, '[TeX, number of arguments]'));

export const schema = {
  // Ours.
  pages: site(
    oneOf('detect', 'all'),
    'detect',
    'Which pages are MyST: those that use it, or all. `all` is the default beside a settings file.',
  ),
  admonitionArgument: page(
    oneOf('title', 'body'),
    'title',
    'What the text after `{note}` is. `body` is the default beside `conf.py` or `_config.yml`.',
  ),
  inventories: site(
    mapOf(inventory),
    {},
    'Other sites to link to: a key for each base URL, or for `[baseUrl, location]`.',
  ),
  warningsAsErrors: site(flag, false, 'Fail the build when there is a warning.'),
  allowedFolders: site(
    strings,
    [],
    'Folders outside the repository that pages may include and download from, as paths from the site.',
  ),
  substituteInCode: page(
    flag,
    false,
    'Also fill in defined substitutions inside code and link URLs.',
  ),
  previews: site(flag, true, 'Show a preview when a reference is hovered or focused.'),
  dialect: page(
    oneOf('myst-parser', 'mystmd'),
    'myst-parser',
    'With `mystmd`, also read `@label`, `[@key]` and options inside braces. The default beside `myst.yml`.',
  ),
  mathMacros: page(mapOf(macro), {}, 'TeX macros, such as `{R: "\\\\mathbb{R}"}`.'),
  abbreviations: page(
    mapOf(optionalString),
    {},
    'Words to explain wherever they occur, as in mystmd.',
  ),

  // myst-parser's.
  commonmarkOnly: page(flag, false, 'Read strict CommonMark.'),
  gfmOnly: page(flag, false, 'Read strict GitHub Flavored Markdown.'),
  enableExtensions: page(
    listOf(oneOf(...allExtensions)),
    allExtensions.filter((name) => !optIn.includes(name)),
    'The syntax extensions to use. The list replaces the default one.',
  ),
  disableSyntax: page(
    strings,
    [],
    'Syntax to switch off, by its markdown-it name, such as `emphasis`, `table` or `myst_line_comment`.',
  ),
  allLinksExternal: page(flag, false, 'Leave the URL of every link as it is written.'),
  linksExternalNewTab: page(
    flag,
    false,
    'Open external links in a new tab. Docusaurus does so in any case.',
  ),
  urlSchemes: page(
    either(strings, mapOf(urlScheme)),
    ['http', 'https', 'mailto', 'ftp'],
    'Schemes of external links. A value is a template with `{{path}}`, `{{fragment}}` and the like.',
  ),
  refDomains: page(
    either(strings, nothing),
    null,
    'The domains that a Markdown link searches; all when null.',
  ),
  fenceAsDirective: page(strings, [], 'Languages whose plain code fences are read as directives.'),
  numberCodeBlocks: page(strings, [], 'Languages whose code blocks get line numbers.'),
  titleToHeader: page(flag, false, 'Make the `title` front matter the first heading.'),
  headingAnchors: page(count, 0, 'No effect: every heading has its slug, as in Docusaurus.'),
  headingSlugFunc: site(
    either(slugFunction, optionalString),
    null,
    "A function from a heading's text to a further id for it. A Python import path has no effect.",
  ),
  htmlMeta: page(mapOf(string), {}, "`<meta>` tags for the page's head."),
  footnoteSort: page(flag, true, 'Gather footnotes at the end, in the order of their references.'),
  footnoteTransition: page(flag, true, 'Put a rule above the gathered footnotes.'),
  wordsPerMinute: page(count, 200, 'The speed behind `wordcount-minutes`.'),
  substitutions: page(mapOf(anything), {}, 'The values of `{{ name }}`.'),
  subDelimiters: page(
    pairOf(character, character, 'two characters, such as ["{", "}"]'),
    ['{', '}'],
    'The characters that, doubled, surround a substitution.',
  ),
  linkifyFuzzyLinks: page(flag, false, 'Link bare domains such as `example.com`.'),
  dmathAllowLabels: page(flag, true, 'Read `$$…$$ (label)`.'),
  dmathAllowSpace: page(flag, false, 'Allow a space just inside the dollars.'),
  dmathAllowDigits: page(flag, false, 'Allow a digit just outside the dollars.'),
  dmathDoubleInline: page(flag, false, 'Read `$$…$$` inside a line as displayed maths.'),
  updateMathjax: site(flag, true, 'No effect: maths is rendered by KaTeX during the build.'),
  mathjaxClasses: site(string, '', 'No effect: maths is rendered by KaTeX during the build.'),
  enableCheckboxes: page(flag, false, 'Let readers tick task list boxes.'),
  colonFenceExactMatch: page(
    flag,
    false,
    'Close a colon fence only with the same number of colons.',
  ),
  strikethroughSingleTilde: page(flag, true, 'Also read `~struck~`, as Docusaurus does.'),

  // Sphinx's, and its extensions'.
  project: site(
    string,
    '',
    "The name in `objects.inv` and in `env.config`. The site's title by default.",
  ),
  version: site(string, '', 'The short version, for substitutions and `objects.inv`.'),
  release: site(string, '', 'The full version, for substitutions.'),
  author: site(string, '', 'The author, for substitutions.'),
  copyright: site(string, '', 'The copyright notice, for substitutions.'),
  language: page(string, 'en', 'The language whose quotation marks `smartquotes` uses.'),
  rootDoc: site(string, 'index', 'The page whose toctrees start the reading order.'),
  suppressWarnings: page(strings, [], 'Types of warning to leave out, such as `myst.header`.'),
  smartquotes: page(flag, false, "Sphinx's curly quotes, dashes and ellipses."),
  numfig: site(flag, true, 'Number figures, tables and listings that have a caption.'),
  numfigFormat: site(mapOf(string), {}, 'How numbers are shown, such as `{figure: "Figure %s"}`.'),
  numfigSecnumDepth: site(
    count,
    1,
    'How many levels of a `:numbered:` section number go before a number.',
  ),
  mathNumfig: site(flag, true, 'With `numfig`, number equations across pages rather than in each.'),
  mathNumberAll: page(
    flag,
    false,
    'Number displayed maths that has no label. Beside `conf.py` or `_config.yml`, only `math` directives.',
  ),
  mathNumsep: site(string, '.', "What stands between a section's number and an equation's."),
  htmlSecnumberSuffix: site(string, '. ', "What stands between a section's number and its title."),
  mathEqrefFormat: site(string, '({number})', 'How `{eq}` shows a number.'),
  extlinks: page(
    mapOf(pairOf(string, optionalString, '[url, caption]')),
    {},
    'Roles that make links: `{issue: ["https://example.org/%s", "#%s"]}`.',
  ),
  manpagesUrl: site(
    optionalString,
    null,
    'Where `{manpage}` links to, with `{page}`, `{section}` or `{path}`.',
  ),
  defaultRole: page(
    optionalString,
    null,
    'The role of text in single backticks, in reStructuredText.',
  ),
  primaryDomain: page(
    optionalString,
    'py',
    'The domain of roles and directives written without one, such as `{class}`.',
  ),
  addFunctionParentheses: page(flag, true, 'Show `()` after references to functions and methods.'),
  addModuleNames: page(flag, true, "Show the module in an object's signature."),
  highlightLanguage: page(string, 'none', 'The language of code that names none.'),
  trimDoctestFlags: page(
    flag,
    true,
    'Leave `# doctest:` comments and `<BLANKLINE>` out of interactive Python sessions.',
  ),
  htmlScaledImageLink: page(
    flag,
    false,
    'Link an image that is given a size to its file. The default beside `conf.py` or `_config.yml`.',
  ),
  nitpicky: page(flag, false, 'Warn of unresolved domain roles such as `{py:class}`.'),
  nitpickIgnore: page(
    typeAndTarget,
    [],
    'References not to warn of, such as `["py:class", "Widget"]`.',
  ),
  nitpickIgnoreRegex: page(typeAndTarget, [], 'The same, as regular expressions.'),
  autosectionlabel: site(flag, false, 'Make the text of every heading a label.'),
  autosectionlabelPrefixDocument: site(
    flag,
    false,
    "Start those labels with the page's path and a colon.",
  ),
  autosectionlabelMaxdepth: site(
    either(count, nothing),
    null,
    'The deepest level that gets such a label.',
  ),
  todoIncludeTodos: page(flag, false, 'Show `todo` directives.'),
  tags: site(strings, [], 'Tags that are true in `only`, besides `html`.'),
  rstProlog: site(string, '', 'reStructuredText to read before each `.rst` page.'),
  rstEpilog: site(string, '', 'reStructuredText to read after each `.rst` page.'),
  intersphinxDisabledReftypes: site(
    strings,
    ['std:doc'],
    'Kinds of reference that reach an inventory only when they name it.',
  ),
  intersphinxResolveSelf: site(
    string,
    '',
    'The key by which other sites know this one. A reference that names it stays in the site.',
  ),
  intersphinxTimeout: site(count, 15, 'Seconds to wait for an inventory.'),
  intersphinxCacheLimit: site(
    count,
    5,
    'Days for which a fetched inventory is used without asking again.',
  ),
  bibtexBibfiles: site(strings, [], 'BibTeX files, as paths from the docs folder.'),
  bibtexDefaultStyle: site(
    oneOf('alpha', 'plain', 'unsrt', 'unsrtalpha'),
    'alpha',
    'How a bibliography is labelled and sorted.',
  ),
  bibtexReferenceStyle: site(
    oneOf('label', 'author_year', 'super'),
    'label',
    'How a citation is shown.',
  ),
  hideSolutions: page(flag, false, 'Leave out the solutions to exercises.'),
  nbRemoveCodeSource: page(flag, false, 'Leave out the code of every notebook cell.'),
  nbRemoveCodeOutputs: page(flag, false, 'Leave out the outputs of every notebook cell.'),
  nbNumberSourceLines: page(flag, false, 'Number the lines of code in notebook cells.'),
  nbMergeStreams: page(
    flag,
    false,
    "Show all of a cell's stdout in one block, and its stderr in another.",
  ),
  nbScrollOutputs: page(flag, false, 'Let long outputs of notebook cells scroll.'),
  nbCodePromptShow: page(
    optionalString,
    null,
    'The label of a hidden part of a cell, with `{type}` for the name of the part.',
  ),
  nbRenderImageOptions: page(
    mapOf(anything),
    {},
    'Options for the images that cells give, such as `width`.',
  ),
  nbRenderFigureOptions: page(
    mapOf(anything),
    {},
    'Options that make a figure of the outputs of each cell.',
  ),
  nbMimePriorityOverrides: page(
    listOf(listOf(anything)),
    [],
    'Which form of an output is shown: `["html", "text/plain", 0]` puts one first, and `null` drops it.',
  ),
  nbOutputStderr: page(
    oneOf('show', 'remove', 'remove-warn', 'warn', 'error', 'severe'),
    'show',
    'What to do with what a cell wrote to stderr. All but `show` and `remove` give a warning.',
  ),
  sdCustomDirectives: site(
    mapOf(shape({inherit: string, argument: string, options: mapOf(string)})),
    {},
    'New names for directives, with a preset argument and options.',
  ),
};

export type Settings = {[Name in keyof typeof schema]: ValueOf<(typeof schema)[Name]['kind']>};

export const defaults = Object.fromEntries(
  Object.entries(schema).map(([name, setting]) => [name, setting.initial]),
) as Settings;
