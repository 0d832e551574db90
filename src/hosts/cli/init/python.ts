/** Finds the folders that hold a project's Python packages, for the `pythonPaths` option. */
import os from 'node:os';
import path from 'node:path';
import {isFile, isInside, repositoryOf, statOf} from '../../../base/files/paths.js';
import {projectFolderOf} from '../../../extensions/python-packages/index.js';
import type {Survey} from './survey.js';

/** Where packages usually are, and where `conf.py` says. None is outside the project. */
export function likelyPythonFolders({docsDir, project}: Survey): string[] {
  const docs = [docsDir, path.dirname(docsDir)].find((one) => /^docs?$/i.test(path.basename(one)));
  const tops = [projectFolderOf(docsDir), docs && path.dirname(docs), repositoryOf(docsDir)].filter(
    (top): top is string =>
      Boolean(top) && top !== os.homedir() && top !== path.parse(docsDir).root,
  );
  const folders = [
    ...(project?.settings.sysPath ?? []).map((name) => path.resolve(docsDir, name)),
    ...tops.flatMap((top) => ['.', 'src', 'python', 'lib'].map((name) => path.join(top, name))),
  ];
  return [...new Set(folders)].filter(
    (folder) =>
      statOf(folder)?.isDirectory() && [docsDir, ...tops].some((top) => isInside(top, folder)),
  );
}

/** Whether a package was found in `folder`. `files` are all that the pages read or looked for. */
export function holdsPackage(folder: string, files: string[]): boolean {
  const sought = files
    .filter(
      (file) =>
        path.basename(file) === '__init__.py' && path.dirname(path.dirname(file)) === folder,
    )
    .map((file) => path.dirname(file));
  return sought.some((stem) =>
    files.some((file) => (isInside(stem, file) || file.startsWith(`${stem}.py`)) && isFile(file)),
  );
}
