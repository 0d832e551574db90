/** Sphinx's configuration values as our settings, whether `conf.py` or `_config.yml` gave them. */
import path from 'node:path';
import type {Settings} from '../../base/settings/core.js';
import {asRecord, asText, asTexts, isRecord} from '../../base/settings/data.js';
import {globsFrom} from '../../base/settings/files/patterns.js';
import type {Given, Reading} from '../../base/settings/files/reading.js';
import type {Findings} from '../../base/settings/files/types.js';
import {camelCase} from '../../base/settings/schema.js';
import {macrosFrom} from '../maths/macros.js';

/** Looks up a value. `option` is what to set instead, for a value that we cannot do without. */
export type Config = (name: string, option?: keyof Settings) => Given | undefined;

/** Where the defaults of Sphinx and myst-parser differ from ours. */
const sphinxDefaults = (): Partial<Settings> => ({
  pages: 'all',
  admonitionArgument: 'body',
  enableExtensions: [],
  linkifyFuzzyLinks: true,
  dmathAllowSpace: true,
  dmathAllowDigits: true,
  strikethroughSingleTilde: false,
  smartquotes: true,
  numfig: false,
  highlightLanguage: 'default',
  htmlScaledImageLink: true,
});

const mystNames = `commonmark_only gfm_only enable_extensions disable_syntax all_links_external
  links_external_new_tab url_schemes ref_domains fence_as_directive number_code_blocks
  title_to_header heading_slug_func html_meta footnote_sort footnote_transition words_per_minute
  substitutions sub_delimiters linkify_fuzzy_links dmath_allow_labels dmath_allow_space
  dmath_allow_digits dmath_double_inline enable_checkboxes colon_fence_exact_match
  strikethrough_single_tilde`.split(/\s+/);

const sphinxNames = `language root_doc suppress_warnings smartquotes numfig numfig_format
  numfig_secnum_depth math_numfig math_number_all math_eqref_format extlinks manpages_url
  default_role primary_domain add_function_parentheses add_module_names highlight_language nitpicky
  nitpick_ignore nitpick_ignore_regex autosectionlabel_prefix_document autosectionlabel_maxdepth
  todo_include_todos rst_prolog rst_epilog intersphinx_disabled_reftypes intersphinx_timeout
  intersphinx_cache_limit bibtex_bibfiles bibtex_default_style bibtex_reference_style
  sd_custom_directives hide_solutions nb_remove_code_source nb_remove_code_outputs
  nb_number_source_lines nb_output_stderr nb_merge_streams nb_scroll_outputs nb_code_prompt_show
  nb_render_image_options nb_render_figure_options nb_mime_priority_overrides html_scaled_image_link
  math_numsep html_secnumber_suffix trim_doctest_flags intersphinx_resolve_self`.split(/\s+/);

/** Most projects compute these and most pages never show them, so one that is unknown is no fault. */
const descriptive = ['project', 'version', 'release', 'author', 'copyright', 'tags'];

/** Each name with its option. Of two names for one option, the later wins. */
const options = [
  ['master_doc', 'rootDoc'],
  ['intersphinx_mapping', 'inventories'],
  ...['mathjax', 'mathjax2', 'mathjax3', 'mathjax4'].map((name) => [
    `${name}_config`,
    'mathMacros',
  ]),
  ...mystNames.map((name) => [`myst_${name}`, camelCase(name)]),
  ...[...sphinxNames, ...descriptive].map((name) => [name, camelCase(name)]),
] as [string, keyof Settings][];

const mapValues = (record: unknown, change: (value: unknown) => unknown): unknown =>
  isRecord(record)
    ? Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]))
    : record;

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

const converters: Partial<Record<keyof Settings, (value: unknown, dir: string) => unknown>> = {
  inventories: inventoriesFrom,
  mathMacros(config) {
    const {tex, TeX} = asRecord(config);
    return macrosFrom(asRecord(tex).macros ?? asRecord(TeX).Macros);
  },
  mathEqrefFormat: (format) => format || '({number})',
  copyright: (value) => asTexts(value).join('\n'),
  // A negative limit keeps a copy for ever.
  intersphinxCacheLimit: (days) =>
    typeof days === 'number' && days < 0 ? Number.MAX_SAFE_INTEGER : days,
  sdCustomDirectives: (directives) =>
    mapValues(directives, (one) =>
      isRecord(one) && one.options
        ? {...one, options: mapValues(one.options, (value) => asText(value) ?? '')}
        : one,
    ),
};

/** Patterns for the kinds of file that this project's Sphinx would not read. */
function otherSuffixes(config: Config, extensions: string[]): string[] {
  const given = config('source_suffix')?.value;
  const suffixes = isRecord(given) ? Object.keys(given) : asTexts(given);
  const readsNotebooks = extensions.some((name) => /^(myst_nb|nbsphinx)$/.test(name));
  return [
    ...(suffixes.length > 0 && !suffixes.includes('.rst') ? ['**/*.rst'] : []),
    ...(extensions.length > 0 && !readsNotebooks && !suffixes.includes('.ipynb')
      ? ['**/*.ipynb']
      : []),
  ];
}

export function readSphinxConfig(config: Config, reading: Reading): Omit<Findings, 'tool'> {
  Object.assign(reading.settings, sphinxDefaults());
  for (const [name, option] of options) {
    const given = config(name, descriptive.includes(name) ? undefined : option);
    if (given?.value === undefined) continue;
    const convert = converters[option];
    reading.adopt(option, convert ? {...given, value: convert(given.value, reading.dir)} : given);
  }
  const extensions = asTexts(config('extensions')?.value);
  if (extensions.includes('sphinx.ext.autosectionlabel')) reading.settings.autosectionlabel = true;

  const text = (name: string): string | undefined => asText(config(name)?.value);
  const redirects = Object.entries(asRecord(config('rediraffe_redirects')?.value));
  const notPages = ['exclude_patterns', 'templates_path', 'html_static_path', 'html_extra_path'];
  const include = asTexts(config('include_patterns')?.value);
  return {
    extensions,
    exclude: [
      ...globsFrom(['_build', ...notPages.flatMap((name) => asTexts(config(name)?.value))]),
      ...otherSuffixes(config, extensions),
    ],
    site: {
      title: text('html_title') ?? text('project'),
      url: text('html_baseurl'),
      logo: text('html_logo'),
      favicon: text('html_favicon'),
      redirects: Object.fromEntries(redirects.map(([from, to]) => [from, asText(to) ?? from])),
      ...(include.length > 0 && {include: globsFrom(include)}),
    },
  };
}
