import type {Declared} from '../../base/declarations.js';
import {asTexts} from '../../base/settings/data.js';
import {either, flag, nothing, oneOf} from '../../base/settings/kinds.js';
import {pageSetting} from '../../base/settings/setting.js';

export const settings = {
  sphinxAutodocTypehints: pageSetting(
    flag,
    false,
    'Whether type hints are shown as sphinx-autodoc-typehints shows them. It is on when `conf.py` lists that extension.',
    {
      sphinx: 'extensions',
      descriptive: true,
      convert: (names) => asTexts(names).includes('sphinx_autodoc_typehints') || undefined,
    },
  ),
  alwaysDocumentParamTypes: pageSetting(
    flag,
    false,
    'Whether a parameter that the docstring leaves out is listed with its type.',
  ),
  alwaysUseBarsUnion: pageSetting(flag, false, 'Whether `Union[A, B]` is shown as `A | B`.'),
  simplifyOptionalUnions: pageSetting(
    flag,
    true,
    'Whether `Optional[Union[A, B]]` is shown as `Union[A, B, None]`.',
  ),
  typehintsDefaults: pageSetting(
    either(oneOf('comma', 'braces', 'braces-after'), nothing),
    null,
    'Where the default of a parameter is shown.',
  ),
  typehintsDocumentOverloads: pageSetting(
    flag,
    true,
    'Whether the description of a function lists its overloads.',
  ),
  typehintsDocumentRtype: pageSetting(flag, true, 'Whether the type of the result is shown.'),
  typehintsDocumentRtypeNone: pageSetting(
    flag,
    true,
    'Whether the type of the result is shown when it is `None`.',
  ),
  typehintsFullyQualified: pageSetting(flag, false, 'Whether types are shown with their modules.'),
  typehintsUseRtype: pageSetting(
    flag,
    true,
    'Whether the type of the result has a field of its own.',
  ),
  typehintsUseSignature: pageSetting(
    flag,
    false,
    'Whether the signature keeps the types of its parameters.',
  ),
  typehintsUseSignatureReturn: pageSetting(
    flag,
    false,
    'Whether the signature keeps the type of its result.',
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
