import {
  either,
  flag,
  kind,
  listOf,
  nothing,
  oneOf,
  pairOf,
  shape,
  string,
  strings,
} from '../../base/settings/kinds.js';
import {siteSetting} from '../../base/settings/setting.js';

const pattern = kind<string>('a regular expression', (value) => {
  try {
    return typeof value === 'string' && Boolean(new RegExp(value));
  } catch {
    return false;
  }
});

const patterns = (help: string) => siteSetting(listOf(pattern), [], help);
const choices = (help: string) =>
  siteSetting(listOf(pairOf(pattern, string, '[pattern, markup]')), [], help);
const replacements = (help: string) =>
  siteSetting(listOf(pairOf(string, string, '[from, to]')), [], help);

const onePackage = shape({
  path: string,
  module: string,
  exclude_dirs: strings,
  exclude_files: strings,
  auto_mode: flag,
});

export const settings = {
  autodoc2Packages: siteSetting(
    listOf(either(string, onePackage)),
    [],
    'The packages, from the docs folder, that get pages as from sphinx-autodoc2.',
  ),
  autodoc2OutputDir: siteSetting(string, 'apidocs', 'The folder of those pages.'),
  autodoc2RenderPlugin: siteSetting(
    string,
    'rst',
    'Their markup, `"rst"` or `"myst"`, which is also that of the docstrings.',
  ),
  autodoc2RenderPluginRegexes: choices('The markup of particular modules.'),
  autodoc2DocstringParserRegexes: choices('The markup of particular docstrings.'),
  autodoc2ModuleAllRegexes: patterns('The modules that show what their `__all__` names.'),
  autodoc2SkipModuleRegexes: patterns('The modules that get no page.'),
  autodoc2HiddenObjects: siteSetting(
    listOf(oneOf('undoc', 'dunder', 'private', 'inherited')),
    ['inherited'],
    'The kinds of object that are left out.',
  ),
  autodoc2HiddenRegexes: patterns('The objects that are left out, by their full names.'),
  autodoc2DeprecatedModuleRegexes: patterns('The modules that are marked as deprecated.'),
  autodoc2NoIndex: siteSetting(flag, false, 'Describes objects without making them targets.'),
  autodoc2ModuleSummary: siteSetting(
    flag,
    true,
    "Starts a module's page with tables of its objects.",
  ),
  autodoc2ClassDocstring: siteSetting(
    oneOf('merge', 'both'),
    'merge',
    'Whether the docstring of `__init__` stands with the class, or as a method.',
  ),
  autodoc2ClassInheritance: siteSetting(flag, true, 'Shows the bases of a class.'),
  autodoc2Annotations: siteSetting(flag, true, 'Shows type hints.'),
  autodoc2Docstrings: siteSetting(
    oneOf('all', 'direct', 'none'),
    'direct',
    'Which docstrings are shown. `"direct"` leaves out inherited ones.',
  ),
  autodoc2SortNames: siteSetting(flag, false, 'Sorts members by name.'),
  autodoc2ReplaceAnnotations: replacements('Text to replace in type hints.'),
  autodoc2ReplaceBases: replacements('Text to replace in the names of bases.'),
  autodoc2IndexTemplate: siteSetting(
    either(string, nothing),
    '',
    'A Jinja template for the index of those pages. With `null` there is no index.',
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
