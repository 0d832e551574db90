import {optionalString, string} from '../../base/settings/kinds.js';
import {pageSetting, siteSetting} from '../../base/settings/setting.js';

export const settings = {
  defaultRole: pageSetting(
    optionalString,
    null,
    'The role of text in single backticks, in reStructuredText.',
  ),
  rstProlog: siteSetting(string, '', 'reStructuredText to read before each `.rst` page.'),
  rstEpilog: siteSetting(string, '', 'reStructuredText to read after each `.rst` page.'),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
