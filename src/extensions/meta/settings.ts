import {mapOf, string} from '../../base/settings/kinds.js';
import {pageSetting} from '../../base/settings/setting.js';

export const settings = {
  htmlMeta: pageSetting(mapOf(string), {}, "`<meta>` tags for the page's head.", {
    merges: true,
    sphinx: 'myst_html_meta',
  }),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
