/** The Python files below a folder, for the tools that are given folders and not names. */
import path from 'node:path';
import {Gate} from '../../base/files/gate.js';
import {isFile, pathFrom, statOf, toPosix} from '../../base/files/paths.js';
import type {PagesContext} from '../../core/extension/index.js';
import {
  searchPathOf,
  type ModelContext,
  type PyModule,
  type SourceFiles,
} from '../python-packages/index.js';

const anySource = '**/*.{py,pyi}';

/** Has pages generated again when a module of the package changes, appears or goes. */
export function watchPackage(module: PyModule | undefined, context: PagesContext): void {
  if (module?.isPackage && module.file) context.watch(path.dirname(module.file), anySource);
}

/** Whether the folder or file that a setting names can be read. It is then watched, and otherwise this warns. */
export function mayDescribe(place: string, setting: string, context: PagesContext): boolean {
  const {gate, root} = context.folder;
  const isAllowed = gate.mayRead(place) || new Gate(searchPathOf(context).trusted).mayRead(place);
  const fault = !statOf(place)
    ? 'does not exist'
    : !isAllowed &&
      'is outside the repository; to use it, add the folder that holds it to the "pythonPaths" option';
  if (fault) context.warn('autodoc', `"${pathFrom(root, place)}" in "${setting}" ${fault}`);
  else if (!isFile(place)) context.watch(place, anySource);
  return !fault;
}

/** Where a path in `conf.py` leads. In a version of the docs, it starts from the folder that was copied. */
export const fromDocs = (written: string, {folder}: ModelContext): string =>
  path.resolve(folder.cutFrom ?? folder.original ?? folder.root, written);

/** A settings file may not open folders outside the project, as the plugin's options may. */
export const withinProject = (folders: string[], {folder}: ModelContext): string[] =>
  folders.filter((one) => folder.gate.mayRead(one));

export const isPackageFolder = (folder: string, files: SourceFiles): boolean =>
  ['__init__.py', '__init__.pyi'].some((name) => files.isFile(path.join(folder, name)));

/** A test for Python's `fnmatch` patterns, in which `*` also crosses folders. */
export function matcherOf(patterns: string[]): (text: string) => boolean {
  const wildcard = (part: string): string => {
    if (part.length > 2 && part.startsWith('['))
      return part.replace(/^\[!/, '[^').replaceAll('\\', '\\\\');
    return part.startsWith('*') ? '.*' : part === '?' ? '.' : `\\${part}`;
  };
  const tests = patterns.map(
    (pattern) =>
      new RegExp(`^${toPosix(pattern).replace(/\*+|\[!?[^\]]+\]|[^\w\s]/g, wildcard)}$`, 's'),
  );
  return (text) => tests.some((test) => test.test(toPosix(text)));
}

/** Links between folders could make a walk endless. */
const mostDepth = 32;

/** Every `.py` and `.pyi` file, in order. `isIgnored` is asked about files and folders. */
export function pythonFilesIn(
  folder: string,
  files: SourceFiles,
  isIgnored: (file: string, isFolder: boolean) => boolean,
  depth = 0,
): string[] {
  const names = depth < mostDepth ? (files.listFolder(folder) ?? []) : [];
  return names.toSorted().flatMap((name) => {
    const file = path.join(folder, name);
    if (/\.pyi?$/.test(name)) return isIgnored(file, false) ? [] : [file];
    const isSkipped = name.startsWith('.') || name === 'node_modules' || isIgnored(file, true);
    return isSkipped ? [] : pythonFilesIn(file, files, isIgnored, depth + 1);
  });
}

/** The folder from which a file or package would be imported: the first above it that is no package. */
export function importRootOf(file: string, files: SourceFiles): string {
  const folder = path.dirname(file);
  return folder !== file && isPackageFolder(folder, files) ? importRootOf(folder, files) : folder;
}

export const moduleNameOf = (file: string, root: string): string =>
  path
    .relative(root, file)
    .replace(/\.pyi?$/, '')
    .split(path.sep)
    .filter((part) => part !== '__init__')
    .join('.');
