import {flag} from '../../base/settings/kinds.js';
import {pageSetting} from '../../base/settings/setting.js';

export const settings = {
  addFunctionParentheses: pageSetting(
    flag,
    true,
    'Show `()` after references to functions and methods.',
  ),
  addModuleNames: pageSetting(flag, true, "Show the module in an object's signature."),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
