import {anything, either, flag, mapOf, string, strings} from '../../base/settings/kinds.js';
import {siteSetting} from '../../base/settings/setting.js';

export const settings = {
  autosummaryGenerate: siteSetting(
    either(flag, strings),
    true,
    'Whether `autosummary` with `toctree` generates a page for each name. It may be a list of the pages that do.',
  ),
  autosummaryImportedMembers: siteSetting(
    flag,
    false,
    "Whether a module's page also lists what the module imports.",
  ),
  autosummaryIgnoreModuleAll: siteSetting(flag, true, "Whether a module's page ignores `__all__`."),
  autosummaryFilenameMap: siteSetting(
    mapOf(string),
    {},
    'Other names for generated pages, by the full names of their objects.',
  ),
  autosummaryContext: siteSetting(mapOf(anything), {}, 'More variables for the templates.'),
  templatesPath: siteSetting(
    strings,
    [],
    "The folders of `autosummary`'s templates, from the docs folder.",
    {descriptive: true},
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
