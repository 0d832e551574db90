import {
  count,
  either,
  flag,
  kind,
  listOf,
  optionalString,
  shape,
  string,
  strings,
  type ValueOf,
} from '../../base/settings/kinds.js';
import {siteSetting} from '../../base/settings/setting.js';

const parts = shape({
  path: string,
  destination: string,
  exclude_patterns: strings,
  automodule_options: strings,
  max_depth: count,
  follow_links: flag,
  separate_modules: flag,
  include_private: flag,
  no_headings: flag,
  module_first: flag,
  implicit_namespaces: flag,
});

const module = kind<ValueOf<typeof parts> & {path: string; destination: string}>(
  `${parts.expected}, of which the first two are needed`,
  (value) => parts.accepts(value) && 'path' in value && 'destination' in value,
);

export const settings = {
  apidocModules: siteSetting(
    listOf(module),
    [],
    'The packages that get pages as from `sphinx.ext.apidoc`: each has a `path` and a `destination`, from the docs folder.',
  ),
  apidocExcludePatterns: siteSetting(
    strings,
    [],
    'Patterns of the files and folders that get none.',
  ),
  apidocMaxDepth: siteSetting(count, 4, 'The depth of the toctrees on those pages.'),
  apidocSeparateModules: siteSetting(
    flag,
    false,
    'Gives each module a page, rather than a section.',
  ),
  apidocIncludePrivate: siteSetting(flag, false, 'Shows private modules and members too.'),
  apidocNoHeadings: siteSetting(flag, false, 'Leaves out the heading of each module.'),
  apidocModuleFirst: siteSetting(flag, false, "Shows a package's own contents before its modules."),
  apidocImplicitNamespaces: siteSetting(
    flag,
    false,
    'Takes a folder without `__init__.py` for a package.',
  ),
  apidocAutomoduleOptions: siteSetting(
    strings,
    ['members', 'undoc-members', 'show-inheritance'],
    'The options of each `automodule`.',
  ),
  apidocModuleDir: siteSetting(
    optionalString,
    null,
    'The one package that gets pages as from sphinxcontrib-apidoc, from the docs folder.',
  ),
  apidocOutputDir: siteSetting(string, 'api', "The folder of that package's pages."),
  apidocExcludedPaths: siteSetting(
    strings,
    [],
    'Patterns of the files in that package that get none.',
  ),
  apidocTocFile: siteSetting(
    either(optionalString, flag),
    null,
    'The name of the page that lists it, in place of `modules`, or false for no such page.',
  ),
  apidocExtraArgs: siteSetting(
    strings,
    [],
    'Flags of `sphinx-apidoc` for it. `-e`, `-E`, `-M`, `-P`, `-T`, their long forms and `--implicit-namespaces` are read.',
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
