/** The Python files that a model may read. */
import {decodePython} from '../../base/files/decode.js';
import {Gate, realPath} from '../../base/files/gate.js';
import {isFile, isInside, namesInFolder, statOf} from '../../base/files/paths.js';
import {checkSize} from '../../base/files/size.js';
import {copyOf} from '../../base/files/versions.js';
import {limits} from '../../base/settings/limits.js';
import type {Origin} from '../../base/tree/nodes.js';
import {messageOf, type Warn} from '../../base/warnings/types.js';
import type {Context} from '../../core/extension/index.js';
import type {SourceFiles} from './types.js';

export type ModelContext = Pick<Context, 'settings' | 'folder' | 'dependOn' | 'extensions'> & {
  warn: Warn;
};

export const isSource = (file: string): boolean => /\.pyi?$/.test(file);

/** Many pages ask for the same file, which is read again only when it has changed. */
const texts = new Map<string, {state: string; text: string}>();

/** In the `trusted` folders, which may be outside the project, only Python source is read. */
export function sourceFilesOf(
  {folder, dependOn, warn}: ModelContext,
  trusted: string[] = [],
): SourceFiles {
  const outer = new Gate(trusted);

  function read(file: string, origin: Origin): string | undefined {
    const gate = folder.gate.mayRead(file)
      ? folder.gate
      : isSource(realPath(file)) && outer.mayRead(file) && outer;
    if (!gate) {
      warn(
        'autodoc',
        'this file is outside the repository; to use it, add its folder to the "pythonPaths" option',
        origin,
      );
      return undefined;
    }
    const stat = statOf(file);
    const state = `${stat?.size} ${stat?.mtimeMs} ${stat?.ctimeMs}`;
    if (texts.get(file)?.state === state) return texts.get(file)!.text;
    if (!checkSize(file, 'a Python file', limits.pythonSize, warn)) return undefined;
    const bytes = gate.bytes(file);
    let isClean = true;
    const text = decodePython(bytes, file, (...warning) => {
      isClean = false;
      warn(...warning);
    });
    if (isClean) texts.set(file, {state, text});
    return text;
  }

  /** A version of the docs has its own copy of each file that it used when it was cut. */
  function placesOf(file: string): string[] {
    const {original, root, cutFrom} = folder;
    if (!cutFrom) return [file];
    const copy = copyOf(file, {root: original ?? root, cutFrom});
    return isInside(cutFrom, file) ? [copy] : [copy, file];
  }

  const find = (file: string): string | undefined =>
    placesOf(file).find((place) => {
      dependOn(place);
      return isFile(place);
    });

  return {
    isFile: (file) => Boolean(find(file)),
    placeOf: (file) => find(file) ?? file,
    listFolder(name) {
      const lists = placesOf(name)
        .map(namesInFolder)
        .filter((names) => names !== undefined);
      return lists.length > 0 ? [...new Set(lists.flat())] : undefined;
    },
    readText(name) {
      const file = find(name);
      if (!file || !isSource(file)) return undefined;
      const origin = {file, line: 1};
      try {
        return read(file, origin);
      } catch (error) {
        warn('autodoc', `cannot read this file: ${messageOf(error)}`, origin);
        return undefined;
      }
    },
  };
}
