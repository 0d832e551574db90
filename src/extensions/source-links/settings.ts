import type {Declared} from '../../base/declarations.js';
import {either, flag, nothing, optionalString} from '../../base/settings/kinds.js';
import {pageSetting} from '../../base/settings/setting.js';

export const settings = {
  sourceUrl: pageSetting(
    optionalString,
    null,
    "The address of a Python object's source, with `{path}`, `{modulePath}`, `{line}`, `{endLine}` and `{release}` filled in. An empty one turns these links off.",
    {sphinx: false},
  ),
  viewcode: pageSetting(
    either(flag, nothing),
    null,
    'Publish the files that define described Python objects, and show their source in the page. With `null`, it is on when `conf.py` lists `sphinx.ext.viewcode`.',
    {sphinx: false},
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
