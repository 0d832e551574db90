/** `os.path` and `pathlib`, as far as they work on names alone. */
import path from 'node:path';
import {Callable, FilePath, Instance, type Result, type Value} from '../values.js';

export const nameOf = (value: Result): string | undefined =>
  value instanceof FilePath ? value.name : typeof value === 'string' ? value : undefined;

/** Gives nothing when a part is unknown. A part that is absolute drops those before it. */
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

/** A function of one path, or of the parts of one. */
export const ofPath = (run: (name: string) => Result): Callable =>
  new Callable(({positional}) => {
    const name = join(positional);
    return name === undefined ? undefined : run(name);
  });

/** `folder` is the working directory. */
export function pathNames(folder: string): Record<string, Value> {
  const constructor = ofPath((name) => pathOf([name]));
  const absolute = ofPath((name) => path.resolve(folder, name));
  const marks = {pardir: '..', curdir: '.', sep: path.sep};
  return {
    ...Object.fromEntries(
      Object.entries(marks).flatMap(([name, mark]) => [
        [`os.${name}`, mark],
        [`os.path.${name}`, mark],
      ]),
    ),
    'pathlib.Path': new Instance(
      {cwd: new Callable(() => new FilePath(folder))},
      {call: constructor},
    ),
    'pathlib.PurePath': constructor,
    'pathlib.PosixPath': constructor,
    'pathlib.PurePosixPath': constructor,
    'os.getcwd': new Callable(() => folder),
    'os.fspath': ofPath((name) => name),
    'os.path.join': ofPath((name) => name),
    'os.path.abspath': absolute,
    'os.path.realpath': absolute,
    'os.path.normpath': ofPath(path.normalize),
    'os.path.dirname': ofPath((name) => path.parse(name).dir),
    'os.path.basename': ofPath((name) => path.basename(name)),
    'os.path.split': ofPath((name) => [path.parse(name).dir, path.basename(name)]),
    'os.path.splitext': ofPath((name) => [
      name.slice(0, name.length - path.extname(name).length),
      path.extname(name),
    ]),
  };
}

function parentsOf(name: string): FilePath[] {
  const parents: FilePath[] = [];
  for (let at = name; path.dirname(at) !== at; at = path.dirname(at))
    parents.push(new FilePath(path.dirname(at)));
  return parents;
}

/** The attributes and methods of a `Path` that do not ask the disk. */
export function pureAttribute(self: FilePath, attribute: string, folder: string): Result {
  const {name} = self;
  const parts = path.parse(name);
  switch (attribute) {
    case 'name':
      return parts.base;
    case 'stem':
      return parts.name;
    case 'suffix':
      return parts.ext;
    case 'parent':
      return new FilePath(path.dirname(name));
    case 'parents':
      return parentsOf(name);
    case 'resolve':
    case 'absolute':
      return new Callable(() => new FilePath(path.resolve(folder, name)));
    case 'joinpath':
      return ofPath((other) => pathOf([self, other]));
    case 'with_name':
      return ofPath((other) => pathOf([parts.dir, other]));
    case 'with_suffix':
      return ofPath((suffix) => pathOf([parts.dir, parts.name + suffix]));
    case 'relative_to':
      return ofPath((other) => pathOf([path.relative(other, name)]));
    case 'as_posix':
    case '__str__':
      return new Callable(() => name);
    default:
      return undefined;
  }
}
