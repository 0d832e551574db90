/** The folders that `apidoc_modules` and `apidoc_module_dir` name, with their options. */
import path from 'node:path';
import {fromDocs, isPackageFolder} from '../python-declarations/index.js';
import type {ModelContext, SourceFiles} from '../python-packages/index.js';
import type {Job} from './pages.js';

function sphinxJobs(context: ModelContext): Job[] {
  const {settings} = context;
  return settings.apidocModules.map((given) => ({
    setting: 'apidoc_modules',
    folder: fromDocs(given.path, context),
    destination: given.destination,
    contentsPage: 'modules',
    excludePatterns: (given.exclude_patterns ?? settings.apidocExcludePatterns).map((one) =>
      fromDocs(one, context),
    ),
    maxDepth: given.max_depth ?? settings.apidocMaxDepth,
    separateModules: given.separate_modules ?? settings.apidocSeparateModules,
    includePrivate: given.include_private ?? settings.apidocIncludePrivate,
    noHeadings: given.no_headings ?? settings.apidocNoHeadings,
    moduleFirst: given.module_first ?? settings.apidocModuleFirst,
    implicitNamespaces: given.implicit_namespaces ?? settings.apidocImplicitNamespaces,
    automoduleOptions: given.automodule_options ?? settings.apidocAutomoduleOptions,
  }));
}

/** sphinxcontrib-apidoc runs the `sphinx-apidoc` command, so some of its options are that command's flags. */
function contribJobs(context: ModelContext): Job[] {
  const {settings} = context;
  if (!settings.apidocModuleDir) return [];
  const folder = fromDocs(settings.apidocModuleDir, context);
  const has = (...flags: string[]): boolean =>
    flags.some((one) => settings.apidocExtraArgs.includes(one));
  const {apidocTocFile: tocFile} = settings;
  const contentsPage = typeof tocFile === 'string' ? tocFile : 'modules';
  const job: Job = {
    setting: 'apidoc_module_dir',
    folder,
    destination: settings.apidocOutputDir,
    contentsPage: tocFile === false || has('-T', '--no-toc') ? undefined : contentsPage,
    excludePatterns: settings.apidocExcludedPaths.map((one) => path.resolve(folder, one)),
    maxDepth: settings.apidocMaxDepth,
    separateModules: settings.apidocSeparateModules || has('-e', '--separate'),
    includePrivate: has('-P', '--private'),
    noHeadings: has('-E', '--no-headings'),
    moduleFirst: settings.apidocModuleFirst || has('-M', '--module-first'),
    implicitNamespaces: has('--implicit-namespaces'),
    automoduleOptions: settings.apidocAutomoduleOptions,
  };
  return [job];
}

export const jobsOf = (context: ModelContext): Job[] => [
  ...sphinxJobs(context),
  ...contribJobs(context),
];

/** The folder from which the job's modules are imported. */
export const importRootFor = ({folder, implicitNamespaces}: Job, files: SourceFiles): string =>
  implicitNamespaces || isPackageFolder(folder, files) ? path.dirname(folder) : folder;
