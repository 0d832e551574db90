/** Sphinx's configuration values as our settings, whether `conf.py` or `_config.yml` gave them. */
import path from 'node:path';
import type {Settings} from '../../base/declarations.js';
import {pathFrom} from '../../base/files/paths.js';
import {asText, asTexts, isRecord} from '../../base/settings/data.js';
import {globsFrom} from '../../base/settings/files/patterns.js';
import type {Given, Reading} from '../../base/settings/files/reading.js';
import type {Findings} from '../../base/settings/files/types.js';
import {sphinxNamesOf} from '../../base/settings/setting.js';
import {redirectsOf} from './redirects.js';

/**
 * Looks up a value of the configuration. With `option`, a value that cannot be worked out warns and
 * names that option.
 */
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
  localeDirs: ['locales'],
  headingsNestSections: true,
  numberAllReachesDollars: false,
  numbersRows: false,
  urlsFromPaths: true,
});

/** Takes each declared setting that the configuration has. */
function adoptSettings(config: Config, reading: Reading): void {
  for (const [option, setting] of reading.schema.entries()) {
    for (const name of sphinxNamesOf(option, setting)) {
      const given = config(name, setting.descriptive ? undefined : option);
      if (given?.value === undefined) continue;
      reading.adopt(
        option,
        setting.convert ? {...given, value: setting.convert(given.value, reading.dir)} : given,
      );
    }
  }
}

/** Patterns for the kinds of file that this project's Sphinx would not read. */
function otherSuffixes(config: Config, extensions: string[]): string[] {
  const given = config('source_suffix');
  const suffixes = isRecord(given?.value) ? Object.keys(given.value) : asTexts(given?.value);
  // Unless the project names myst-parser itself, any other extension may be what loads MyST-NB.
  const isPlain =
    extensions.includes('myst_parser') || extensions.every((name) => name.startsWith('sphinx.'));
  const readsNotebooks =
    !isPlain ||
    config('extensions')?.isPartial ||
    extensions.some((name) => /^(myst_nb|nbsphinx)$/.test(name));
  return [
    ...(suffixes.length > 0 && !given?.isPartial && !suffixes.includes('.rst') ? ['**/*.rst'] : []),
    ...(extensions.length > 0 && !readsNotebooks && !suffixes.includes('.ipynb')
      ? ['**/*.ipynb']
      : []),
  ];
}

export function readSphinxConfig(config: Config, reading: Reading): Findings {
  Object.assign(reading.settings, sphinxDefaults());
  adoptSettings(config, reading);

  const extensions = asTexts(config('extensions')?.value);
  if (extensions.includes('sphinx.ext.autosectionlabel')) reading.settings.autosectionlabel = true;

  const text = (name: string): string | undefined => asText(config(name)?.value);
  const notPages = ['exclude_patterns', 'templates_path', 'html_static_path', 'html_extra_path'];
  const excluded = notPages
    .flatMap((name) => asTexts(config(name)?.value))
    .map((one) => (path.isAbsolute(one) ? pathFrom(reading.dir, one) : one));
  const listed = config('include_patterns');
  const include = listed?.isPartial ? [] : asTexts(listed?.value);
  return {
    extensions,
    exclude: [...globsFrom(['_build', ...excluded]), ...otherSuffixes(config, extensions)],
    ...(include.length > 0 && {include: globsFrom(include)}),
    site: {
      title: text('html_title') ?? text('project'),
      url: text('html_baseurl'),
      logo: text('html_logo'),
      favicon: text('html_favicon'),
      redirects: redirectsOf((name) => config(name)?.value, reading),
    },
  };
}
