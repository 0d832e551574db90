/** The folders in which packages are looked for. */
import path from 'node:path';
import {findUp, isFile, namesInFolder, repositoryOf, statOf} from '../../base/files/paths.js';
import type {ModelContext} from './source-files.js';

declare module '../../core/extension/extension.js' {
  interface Extension {
    /** Further folders that hold Python packages, as absolute paths. They count as `pythonPaths` does. */
    pythonPaths?(context: ModelContext): string[];
  }
}

export interface SearchPath {
  /** In the order in which they are searched. */
  folders: string[];
  /** Those whose Python files may be read even if they are outside the project. */
  trusted: string[];
  /** Those of the project itself, as against those of an environment. */
  own: string[];
}

/** The folder of the nearest `pyproject.toml` or `setup.py`. */
export const projectFolderOf = (docsFolder: string): string | undefined =>
  findUp(docsFolder, (folder) =>
    ['pyproject.toml', 'setup.py'].some((name) => isFile(path.join(folder, name))),
  );

/** It is `lib/python3.13/site-packages`, or `Lib/site-packages` on Windows. */
function sitePackagesOf(environment: string): string[] {
  const lib = path.join(environment, 'lib');
  const versions = namesInFolder(lib)?.filter((name) => /^(python|pypy)\d/.test(name)) ?? [];
  return [...versions.map((name) => path.join(lib, name)), path.join(environment, 'Lib')]
    .map((folder) => path.join(folder, 'site-packages'))
    .filter((folder) => statOf(folder)?.isDirectory());
}

/** The `site-packages` of the active virtual environment, and of the `.venv` in the project's folder. */
export function installedFolders(project: string | undefined): string[] {
  const {VIRTUAL_ENV, CONDA_PREFIX} = process.env;
  const environments = [VIRTUAL_ENV, CONDA_PREFIX, project && path.join(project, '.venv')];
  return environments.flatMap((one) => (one ? sitePackagesOf(one) : []));
}

export function searchPathOf(context: ModelContext, firstFolders: string[] = []): SearchPath {
  const {settings, extensions} = context;
  const {original, root: translated, cutFrom} = context.folder;
  const root = original ?? translated;
  const site = context.folder.site?.folder ?? root;
  const current = cutFrom ?? root;
  const given = [
    ...firstFolders,
    ...settings.pythonPaths.map((folder) => path.resolve(site, folder)),
    ...extensions.flatMap((one) => one.pythonPaths?.(context) ?? []),
  ];
  const project = projectFolderOf(current);
  const installed = installedFolders(project);
  const own = [
    ...given,
    ...settings.sysPath.map((folder) => path.resolve(current, folder)),
    ...(project ? [project, path.join(project, 'src')] : []),
  ];
  // Where no checkout says where the project ends, its `pyproject.toml` does.
  const unbounded =
    project && !repositoryOf(current) && context.folder.gate.folders.length > 0 ? [project] : [];
  return {
    folders: [...new Set([...own, ...installed])],
    trusted: [...given, ...unbounded, ...installed],
    own,
  };
}
