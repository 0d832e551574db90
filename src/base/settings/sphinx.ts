/** The settings of Sphinx that say how pages are numbered and linked. */
import path from 'node:path';
import {asTexts, isRecord} from './data.js';
import {
  anything,
  count,
  either,
  flag,
  listOf,
  mapOf,
  nothing,
  optionalString,
  pairOf,
  string,
  strings,
} from './kinds.js';
import {pageSetting, siteSetting} from './setting.js';

const typeAndTarget = listOf(pairOf(string, string, '[type, target]'));
const inventory = either(
  string,
  pairOf(string, either(optionalString, listOf(optionalString)), '[baseUrl, location]'),
);

function inventoriesFrom(mapping: unknown, dir: string): unknown {
  if (!isRecord(mapping)) return mapping;
  const locate = (place: unknown): unknown =>
    typeof place === 'string' && place && !place.includes('://') ? path.resolve(dir, place) : place;
  const entries = Object.entries(mapping).map(([key, value]) => {
    // Before Sphinx 8, the key could be the URL.
    const [site, places] = Array.isArray(value) ? value : key.includes('://') ? [key, value] : [];
    if (site === undefined) return [key, value];
    return [key, [site, Array.isArray(places) ? places.map(locate) : (locate(places) ?? null)]];
  });
  return Object.fromEntries(entries);
}

/** In Sphinx a negative limit keeps a copy for ever. */
const daysFrom = (days: unknown): unknown =>
  typeof days === 'number' && days < 0 ? Number.MAX_SAFE_INTEGER : days;

export const sphinxSettings = {
  sphinxExtensions: siteSetting(
    strings,
    [],
    'The Sphinx extensions that the project uses: the `extensions` of `conf.py`.',
    {sphinx: 'extensions', descriptive: true},
  ),
  sphinxConfig: siteSetting(
    mapOf(anything),
    {},
    'Further values for `env.config` in substitutions, by their names in `conf.py`.',
    {merges: true, sphinx: false},
  ),
  inventories: siteSetting(
    mapOf(inventory),
    {},
    'Other sites to link to: a key for each base URL, or for `[baseUrl, location]`.',
    {merges: true, sphinx: 'intersphinx_mapping', convert: inventoriesFrom},
  ),
  project: siteSetting(
    string,
    '',
    "The name in `objects.inv` and in `env.config`. The site's title by default.",
    {descriptive: true},
  ),
  version: siteSetting(string, '', 'The short version, for substitutions and `objects.inv`.', {
    descriptive: true,
  }),
  release: siteSetting(string, '', 'The full version, for substitutions.', {descriptive: true}),
  author: siteSetting(string, '', 'The author, for substitutions.', {descriptive: true}),
  copyright: siteSetting(string, '', 'The copyright notice, for substitutions.', {
    descriptive: true,
    convert: (value) => asTexts(value).join('\n'),
  }),
  language: pageSetting(string, 'en', 'The language whose quotation marks `smartquotes` uses.'),
  rootDoc: siteSetting(string, 'index', 'The page whose toctrees start the reading order.', {
    sphinx: ['master_doc', 'root_doc'],
  }),
  suppressWarnings: pageSetting(
    strings,
    [],
    'Types of warning to leave out, such as `myst.header`.',
  ),
  smartquotes: pageSetting(flag, false, "Sphinx's curly quotes, dashes and ellipses."),
  numfig: siteSetting(flag, true, 'Number figures, tables and listings that have a caption.'),
  numfigFormat: siteSetting(
    mapOf(string),
    {},
    'How numbers are shown, such as `{figure: "Figure %s"}`.',
    {merges: true},
  ),
  numfigSecnumDepth: siteSetting(
    count,
    1,
    'How many levels of a `:numbered:` section number go before a number.',
  ),
  enumerators: pageSetting(
    mapOf(string),
    {},
    'What numbers look like, for a counter such as `equation` or `figure`, or for `all`: `{all: "A.%s"}`. Each form counts from 1.',
    {sphinx: false, merges: true},
  ),
  mathNumfig: siteSetting(
    flag,
    true,
    'With `numfig`, number equations across pages rather than in each.',
  ),
  mathNumsep: siteSetting(string, '.', "What stands between a section's number and an equation's."),
  htmlSecnumberSuffix: siteSetting(
    string,
    '. ',
    "What stands between a section's number and its title.",
  ),
  mathEqrefFormat: siteSetting(string, '({number})', 'How `{eq}` shows a number.', {
    convert: (format) => format || '({number})',
  }),
  primaryDomain: pageSetting(
    optionalString,
    'py',
    'The domain of roles and directives written without one, such as `{class}`.',
  ),
  nitpicky: pageSetting(flag, false, 'Warn of unresolved domain roles such as `{py:class}`.'),
  nitpickIgnore: pageSetting(
    typeAndTarget,
    [],
    'References not to warn of, such as `["py:class", "Widget"]`.',
  ),
  nitpickIgnoreRegex: pageSetting(typeAndTarget, [], 'The same, as regular expressions.'),
  autosectionlabel: siteSetting(flag, false, 'Make the text of every heading a label.', {
    sphinx: false,
  }),
  autosectionlabelPrefixDocument: siteSetting(
    flag,
    false,
    "Start those labels with the page's path and a colon.",
  ),
  autosectionlabelMaxdepth: siteSetting(
    either(count, nothing),
    null,
    'The deepest level that gets such a label.',
  ),
  intersphinxDisabledReftypes: siteSetting(
    strings,
    ['std:doc'],
    'Kinds of reference that reach an inventory only when they name it.',
  ),
  intersphinxResolveSelf: siteSetting(
    string,
    '',
    'The key by which other sites know this one. A reference that names it stays in the site.',
  ),
  intersphinxTimeout: siteSetting(count, 15, 'Seconds to wait for an inventory.'),
  intersphinxCacheLimit: siteSetting(
    count,
    5,
    'Days for which a fetched inventory is used without asking again.',
    {convert: daysFrom},
  ),
};
