import type {Declared} from '../../base/declarations.js';
import {count, either, flag, nothing, oneOf} from '../../base/settings/kinds.js';
import {pageSetting} from '../../base/settings/setting.js';

export const settings = {
  addFunctionParentheses: pageSetting(
    flag,
    true,
    'Show `()` after references to functions and methods.',
  ),
  addModuleNames: pageSetting(flag, true, "Show the module in an object's signature."),
  tocObjectEntries: pageSetting(flag, true, 'List described objects in tables of contents.'),
  tocObjectEntriesShowParents: pageSetting(
    oneOf('domain', 'hide', 'all'),
    'domain',
    'How a table of contents names a method: `Cart.add()`, `add()` or `shop.Cart.add()`.',
  ),
  maximumSignatureLineLength: pageSetting(
    either(count, nothing),
    null,
    'A Python signature with more characters has one parameter to a line, even where it would fit on one.',
  ),
  pythonMaximumSignatureLineLength: pageSetting(
    either(count, nothing),
    null,
    'The same as `maximumSignatureLineLength`, and wins over it.',
  ),
  pythonTrailingCommaInMultiLineSignatures: pageSetting(
    flag,
    true,
    'Put a comma after the last parameter of such a signature.',
  ),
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
