/** The entries of `apidoc_modules`, completed from the other settings. */
import path from 'node:path';
import {fromDocs, isPackageFolder} from '../python-declarations/index.js';
import type {ModelContext, SourceFiles} from '../python-packages/index.js';
import type {Job} from './pages.js';

export function jobsOf(context: ModelContext): Job[] {
  const {settings} = context;
  return settings.apidocModules.map((given) => ({
    folder: fromDocs(given.path, context),
    destination: given.destination,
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

/** The folder from which the job's modules are imported. */
export const importRootFor = ({folder, implicitNamespaces}: Job, files: SourceFiles): string =>
  implicitNamespaces || isPackageFolder(folder, files) ? path.dirname(folder) : folder;
