import {asTexts} from '../../base/settings/data.js';
import {count, flag, string, strings} from '../../base/settings/kinds.js';
import {pageSetting, siteSetting} from '../../base/settings/setting.js';

export const settings = {
  blogPostPattern: siteSetting(
    strings,
    [],
    'Globs, from the docs folder, of the pages that are posts for `postlist`.',
    {convert: asTexts},
  ),
  postDateFormat: siteSetting(string, '%d %B %Y', 'How the date of a post is written.'),
  postDateFormatShort: pageSetting(string, '%d %B', 'How `postlist` shows a date.'),
  postAutoExcerpt: pageSetting(count, 1, "How many paragraphs are a post's excerpt."),
  postAutoImage: pageSetting(count, 0, "Which of a post's images ends its excerpt; 0 for none."),
  postAutoOrphan: siteSetting(flag, true, 'Whether a post need not be in any toctree.'),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
