/** The modules in `autoapi_dirs`. */
import path from 'node:path';
import {
  fromDocs,
  importRootOf,
  matcherOf,
  moduleNameOf,
  pythonFilesIn,
  withinProject,
} from '../python-declarations/index.js';
import {sourceFilesOf, type ModelContext} from '../python-packages/index.js';

export const foldersOf = (context: ModelContext): string[] =>
  [context.settings.autoapiDirs].flat().map((folder) => fromDocs(folder, context));

/** Each module's name, with the folder from which it is imported. */
export function modulesIn(folders: string[], context: ModelContext): Map<string, string> {
  const {settings} = context;
  const {autoapiIgnore: ignore, autoapiFilePatterns: patterns} = settings;
  // No page needs to be made again for a file that the walk only passes.
  const files = sourceFilesOf({...context, dependOn() {}});
  const isIgnored = matcherOf(ignore.length > 0 ? ignore : ['*migrations*']);
  const isChosen = matcherOf(patterns?.length ? patterns : ['*']);
  const modules = new Map<string, string>();
  for (const folder of folders) {
    for (const file of pythonFilesIn(folder, files, isIgnored)) {
      const root = settings.autoapiPythonUseImplicitNamespaces
        ? path.dirname(folder)
        : importRootOf(file, files);
      if (isChosen(path.basename(file))) modules.set(moduleNameOf(file, root), root);
    }
  }
  return modules;
}

/** Every page asks, so the folders are walked once for each time that the docs folder is opened. */
const known = new WeakMap<ModelContext['folder']['gate'], string[]>();

/** The folders from which those modules are imported. */
export function importRootsOf(context: ModelContext): string[] {
  const {gate} = context.folder;
  if (!known.has(gate)) {
    const modules = modulesIn(withinProject(foldersOf(context), context), context);
    known.set(gate, withinProject([...new Set(modules.values())], context));
  }
  return known.get(gate)!;
}
