import {flag, optionalString, string} from '../../base/settings/kinds.js';
import {siteSetting} from '../../base/settings/setting.js';

export const settings = {
  towncrierDraftWorkingDirectory: siteSetting(
    optionalString,
    null,
    "Where the search for towncrier's settings starts, from the docs folder.",
  ),
  towncrierDraftConfigPath: siteSetting(
    optionalString,
    null,
    "towncrier's settings, when they are not in `towncrier.toml` or `pyproject.toml`.",
  ),
  towncrierDraftAutoversionMode: siteSetting(
    string,
    'draft',
    'The version of a draft that names none: `draft`, `sphinx-version` or `sphinx-release`.',
  ),
  towncrierDraftIncludeEmpty: siteSetting(flag, true, 'Show a draft even when it has no changes.'),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
