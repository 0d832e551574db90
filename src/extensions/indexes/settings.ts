import type {Declared} from '../../base/declarations.js';
import {either, flag, nothing, strings} from '../../base/settings/kinds.js';
import {siteSetting} from '../../base/settings/setting.js';

export const settings = {
  htmlUseIndex: siteSetting(
    either(flag, nothing),
    null,
    'Generate the page `genindex`. With `null`, a project gets it when it has a use for it.',
  ),
  htmlDomainIndices: siteSetting(
    either(flag, nothing),
    null,
    'Generate the page `py-modindex`. With `null`, a project gets it when it has a use for it.',
    {convert: (value) => (Array.isArray(value) ? value.includes('py-modindex') : value)},
  ),
  modindexCommonPrefix: siteSetting(
    strings,
    [],
    'Prefixes, such as `"shop."`, that the module index ignores when it sorts and groups.',
  ),
};

export const warnings = {index: 'An entry for the general index is not well formed.'};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
  interface DeclaredWarnings extends Declared<typeof warnings> {}
}
