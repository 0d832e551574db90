import {flag} from '../../base/settings/kinds.js';
import {pageSetting} from '../../base/settings/setting.js';

export const settings = {
  htmlScaledImageLink: pageSetting(
    flag,
    false,
    'Link an image that is given a size to its file. The default beside `conf.py` or `_config.yml`.',
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
