import {asRecord} from '../../base/settings/data.js';
import {either, mapOf, string, strings} from '../../base/settings/kinds.js';
import {pageSetting} from '../../base/settings/setting.js';

export const settings = {
  tocFilterExclude: pageSetting(
    strings,
    [],
    'The filters whose pages `filtered-toctree` leaves out.',
  ),
  discoursePrefix: pageSetting(
    either(string, mapOf(string)),
    {},
    "The URL before each topic in a page's `discourse` front matter, or such URLs by name.",
    {
      sphinx: 'html_context',
      convert: (context) => asRecord(context).discourse_prefix,
      descriptive: true,
    },
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
