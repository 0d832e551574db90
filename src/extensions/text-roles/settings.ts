import {optionalString} from '../../base/settings/kinds.js';
import {siteSetting} from '../../base/settings/setting.js';

export const settings = {
  manpagesUrl: siteSetting(
    optionalString,
    null,
    'Where `{manpage}` links to, with `{page}`, `{section}` or `{path}`.',
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
