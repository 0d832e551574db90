/** Finds the files of modules, as Python's import system does. */
import path from 'node:path';
import {isSource} from './source-files.js';
import type {SourceFiles} from './types.js';

export interface Location {
  /** Nothing for a namespace package. */
  file?: string;
  /** Where the modules of a package are. */
  folders?: string[];
}

const isIdentifier = (name: string): boolean => /^[\p{L}_][\p{L}\p{N}\p{M}_]*$/u.test(name);

/** A stub stands in for a compiled module, which has no `.py` file. */
const sourceAt = (stem: string, files: SourceFiles): string | undefined =>
  [`${stem}.py`, `${stem}.pyi`].find((file) => files.isFile(file));

export function locate(name: string, folders: string[], files: SourceFiles): Location | undefined {
  if (!isIdentifier(name)) return undefined;
  const portions: string[] = [];
  for (const folder of folders) {
    const inner = path.join(folder, name);
    const init = sourceAt(path.join(inner, '__init__'), files);
    if (init) return {file: init, folders: [inner]};
    const file = sourceAt(inner, files);
    if (file) return {file};
    if (files.listFolder(inner)) portions.push(inner);
  }
  return portions.length > 0 ? {folders: portions} : undefined;
}

/** The modules in a package's folders. A folder without `__init__.py` counts if it has modules. */
export function modulesIn(folders: string[], files: SourceFiles): string[] {
  const names = folders.flatMap((folder) =>
    (files.listFolder(folder) ?? [])
      .filter(
        (name) =>
          isSource(name) ||
          (isIdentifier(name) && files.listFolder(path.join(folder, name))?.some(isSource)),
      )
      .map((name) => name.replace(/\.pyi?$/, '')),
  );
  return [...new Set(names)].filter((name) => isIdentifier(name) && name !== '__init__').sort();
}
