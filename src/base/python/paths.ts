/** `os.path` and `pathlib`, as far as they work on names alone. The disk is never asked. */
import path from 'node:path';
import {FilePath, type Value} from './values.js';

/** The variable that stands for `sys.path`. It holds only what the file itself adds. */
export const sysPath = 'sys.path';

const nameOf = (value: Value): string | undefined =>
  value instanceof FilePath ? value.name : typeof value === 'string' ? value : undefined;

/** Nothing when a part is unknown. A part that is absolute drops those before it. */
function join(parts: Value[]): string | undefined {
  const names = parts.map(nameOf);
  if (!names.every((name) => name !== undefined)) return undefined;
  const kept = names.slice(Math.max(0, names.findLastIndex(path.isAbsolute)));
  return kept.filter(Boolean).join(path.sep);
}

export function pathOf(parts: Value[]): FilePath | undefined {
  const name = join(parts);
  return name === undefined ? undefined : new FilePath(name || '.');
}

export const pathConstants = new Map<string, Value>(
  ['os', 'os.path'].flatMap((module) => [
    [`${module}.pardir`, '..'],
    [`${module}.curdir`, '.'],
    [`${module}.sep`, path.sep],
  ]),
);

/** `folder` is the working directory, which Sphinx sets to the folder of `conf.py`. */
export function callPathFunction(
  callee: string,
  positional: Value[],
  folder: string,
): Value | undefined {
  const name = join(positional);
  if (name === undefined) return undefined;
  switch (callee.replace(/^(os\.path|pathlib)\./, '.')) {
    case '.Path':
    case '.PurePath':
    case '.PosixPath':
      return pathOf(positional);
    case '.Path.cwd':
      return new FilePath(folder);
    case 'os.getcwd':
      return folder;
    case '.join':
    case 'os.fspath':
      return name;
    case '.abspath':
    case '.realpath':
      return path.resolve(folder, name);
    case '.normpath':
      return path.normalize(name);
    case '.dirname':
      return path.parse(name).dir;
    case '.basename':
      return path.basename(name);
    case '.split':
      return [path.parse(name).dir, path.basename(name)];
    default:
      return undefined;
  }
}

export function pathAttribute({name}: FilePath, attribute: string): Value | undefined {
  if (attribute === 'name') return path.basename(name);
  const parents: FilePath[] = [];
  for (let at = name; path.dirname(at) !== at; at = path.dirname(at))
    parents.push(new FilePath(path.dirname(at)));
  if (attribute === 'parent') return parents[0] ?? new FilePath(name);
  return attribute === 'parents' ? parents : undefined;
}

export function pathMethod(
  self: FilePath,
  method: string,
  positional: Value[],
  folder: string,
): Value | undefined {
  switch (method) {
    case 'resolve':
    case 'absolute':
      return new FilePath(path.resolve(folder, self.name));
    case 'joinpath':
      return pathOf([self, ...positional]);
    case 'with_name':
      return pathOf([path.dirname(self.name), ...positional]);
    case 'as_posix':
    case '__str__':
      return self.name;
    default:
      return undefined;
  }
}
