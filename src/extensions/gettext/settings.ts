import type {Declared} from '../../base/declarations.js';
import {either, flag, string, strings} from '../../base/settings/kinds.js';
import {siteSetting} from '../../base/settings/setting.js';

export const settings = {
  localeDirs: siteSetting(
    strings,
    [],
    'Folders of gettext catalogues, as paths from the docs folder. `["locales"]` is the default beside `conf.py` or `_config.yml`.',
  ),
  gettextCompact: siteSetting(
    either(flag, string),
    true,
    'Which catalogue a page is in: that of its top folder, with `false` its own, or with a name that one.',
  ),
  gettextAllowFuzzyTranslations: siteSetting(
    flag,
    false,
    'Use translations that are marked as fuzzy.',
  ),
  gettextLocation: siteSetting(
    flag,
    true,
    'Have `docusaurus-myst messages` write the file and line of each message.',
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
