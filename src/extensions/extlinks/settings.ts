import {mapOf, optionalString, pairOf, string} from '../../base/settings/kinds.js';
import {pageSetting} from '../../base/settings/setting.js';

export const settings = {
  extlinks: pageSetting(
    mapOf(pairOf(string, optionalString, '[url, caption]')),
    {},
    'Roles that make links: `{issue: ["https://example.org/%s", "#%s"]}`.',
    {merges: true},
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
