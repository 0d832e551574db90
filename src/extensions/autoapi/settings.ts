import {
  either,
  flag,
  nothing,
  oneOf,
  optionalString,
  string,
  strings,
} from '../../base/settings/kinds.js';
import {siteSetting} from '../../base/settings/setting.js';

export const settings = {
  autoapiDirs: siteSetting(
    either(strings, string),
    [],
    'The folders, from the docs folder, whose modules get pages as from sphinx-autoapi.',
  ),
  autoapiRoot: siteSetting(string, 'autoapi', 'The folder of those pages.'),
  autoapiIgnore: siteSetting(
    strings,
    [],
    'Patterns of the files that get none. Without any, `*migrations*` is used.',
  ),
  autoapiFilePatterns: siteSetting(
    either(strings, nothing),
    null,
    'Patterns of the names of the files that get one.',
  ),
  autoapiOptions: siteSetting(
    strings,
    [
      'members',
      'undoc-members',
      'private-members',
      'show-inheritance',
      'show-module-summary',
      'special-members',
      'imported-members',
    ],
    'What the pages show.',
  ),
  autoapiMemberOrder: siteSetting(
    oneOf('bysource', 'alphabetical', 'groupwise'),
    'bysource',
    'The order of the members.',
  ),
  autoapiOwnPageLevel: siteSetting(
    oneOf('module', 'class', 'function', 'method', 'attribute'),
    'module',
    'The smallest kind of object that gets a page of its own.',
  ),
  autoapiPythonClassContent: siteSetting(
    oneOf('class', 'init', 'both'),
    'class',
    'Whether a class shows its own docstring, that of its `__init__`, or both.',
  ),
  autoapiPythonUseImplicitNamespaces: siteSetting(
    flag,
    false,
    'Takes a folder without `__init__.py` for a package.',
  ),
  autoapiGenerateApiDocs: siteSetting(
    flag,
    true,
    'Whether pages are generated. Without them, directives such as `autoapiclass` still work.',
  ),
  autoapiAddToctreeEntry: siteSetting(
    flag,
    true,
    'Generates an index, and adds it to the last toctree of the root page.',
  ),
  autoapiTemplateDir: siteSetting(
    optionalString,
    null,
    'A folder of Jinja templates for the pages, from the docs folder.',
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
