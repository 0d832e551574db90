import {flag} from '../../base/settings/kinds.js';
import {pageSetting} from '../../base/settings/setting.js';
import type {Declared} from './c/names.js';

export const settings = {
  addFunctionParentheses: pageSetting(
    flag,
    true,
    'Show `()` after references to functions and methods.',
  ),
  addModuleNames: pageSetting(flag, true, "Show the module in an object's signature."),
  pythonDisplayShortLiteralTypes: pageSetting(
    flag,
    false,
    "Show `Literal['a', 'b']` as `'a' | 'b'`.",
  ),
  pythonUseUnqualifiedTypeNames: pageSetting(
    flag,
    false,
    'Show a Python type that is a link without its module.',
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
