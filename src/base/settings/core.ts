/** The settings that the core reads. Each extension declares its own. */
import {flag, oneOf, strings} from './kinds.js';
import {mystParserSettings} from './myst-parser.js';
import {convention, pageSetting, siteSetting} from './setting.js';
import {sphinxSettings} from './sphinx.js';

const own = {
  pages: siteSetting(
    oneOf('detect', 'all'),
    'detect',
    'Which pages are MyST: those that use it, or all. `all` is the default beside a settings file.',
    {sphinx: false},
  ),
  warningsAsErrors: siteSetting(flag, false, 'Fail the build when there is a warning.', {
    sphinx: false,
  }),
  allowedFolders: siteSetting(
    strings,
    [],
    'Folders outside the repository that pages may include and download from, as paths from the site.',
    {sphinx: false},
  ),
  substituteInCode: pageSetting(
    flag,
    false,
    'Also fill in defined substitutions inside code and link URLs.',
    {sphinx: false},
  ),
  previews: siteSetting(flag, true, 'Show a preview when a reference is hovered or focused.', {
    sphinx: false,
  }),
};

const conventions = {
  optionsInBraces: convention(
    false,
    'A directive or role may have options inside its braces: `{note .wide}`.',
  ),
  referencesShowNumbers: convention(
    false,
    'A link to a numbered figure or table shows its number, rather than its caption.',
  ),
  frontMatterTitleWins: convention(
    false,
    'Links to a page show its `title` front matter, rather than its first heading.',
  ),
  linkifiesFileNames: convention(true, 'A bare `setup.py` is a domain, and so becomes a link.'),
  imagesMayBeLabels: convention(false, 'The URL of an image may be `#label`.'),
  headingsNestSections: convention(
    false,
    "A heading's level is how deep its section is nested, and a heading inside another block is a rubric.",
  ),
  headingsMaySkipLevels: convention(false, 'A heading that skips a level gets no warning.'),
  urlsFromPaths: convention(
    false,
    "A page's URL is its path without the suffix, whatever the host would make of it.",
  ),
};

export const coreSettings = {...own, ...mystParserSettings, ...sphinxSettings, ...conventions};

/** The warning for a setting that still works and should no longer be used. */
export const deprecationIn = ({
  enableExtensions,
}: {
  enableExtensions?: string[];
}): string | undefined =>
  enableExtensions?.includes('attrs_image')
    ? 'the extension "attrs_image" is deprecated; use "attrs_inline"'
    : undefined;
