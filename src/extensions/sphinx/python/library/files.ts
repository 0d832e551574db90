/** `open`, and the parts of `os` and `pathlib` that ask the disk. */
import path from 'node:path';
import type {Disk} from '../disk.js';
import {raise, type Session} from '../frame.js';
import {Callable, FilePath, Instance, type Arguments, type Result, type Value} from '../values.js';
import {nameOf, ofPath, pureAttribute} from './paths.js';

const textIn = (name: string, session: Session, disk: Disk): string | undefined =>
  disk.kindOf(name) === 'absent' ? raise(session) : disk.text(name);

/** A file that is opened for writing is unknown, and is left as it is. */
function open({positional, named}: Arguments, session: Session, disk: Disk): Result {
  const [name, mode] = [
    nameOf(positional[0] ?? named.get('file')),
    positional[1] ?? named.get('mode') ?? 'r',
  ];
  const isRead = name !== undefined && typeof mode === 'string' && /^[rbt]+$/.test(mode);
  const text = isRead ? textIn(name, session, disk) : undefined;
  if (text === undefined) return undefined;
  const lines: string[] = text.match(/.*\n|.+/g) ?? [];
  const methods = {
    read: new Callable(() => lines.splice(0).join('')),
    readline: new Callable(() => lines.shift() ?? ''),
    readlines: new Callable(() => lines.splice(0)),
    close: new Callable(() => null),
  };
  return new Instance(methods, {items: lines});
}

function isOfKind(name: string, kinds: string[], disk: Disk): boolean | undefined {
  const kind = disk.kindOf(name);
  return kind && kinds.includes(kind);
}

/** `glob.glob`, whose results start as the pattern does. */
function glob(pattern: string, disk: Disk): Result {
  const [, folder = '', rest = ''] = /^([^*?[]*\/)?(.*)$/s.exec(pattern)!;
  return disk.glob(rest, folder)?.map((name) => folder + name);
}

export function fileNames(session: Session, disk: Disk): Record<string, Value> {
  const opener = new Callable((given) => open(given, session, disk));
  return {
    'io.open': opener,
    'codecs.open': opener,
    'os.path.exists': ofPath((name) => isOfKind(name, ['file', 'folder'], disk)),
    'os.path.isfile': ofPath((name) => isOfKind(name, ['file'], disk)),
    'os.path.isdir': ofPath((name) => isOfKind(name, ['folder'], disk)),
    'os.listdir': ofPath((name) => disk.names(name)),
    'glob.glob': ofPath((pattern) => glob(pattern, disk)),
  };
}

export function pathAttribute(
  self: FilePath,
  attribute: string,
  session: Session,
  disk: Disk,
): Result {
  const {name} = self;
  const inside = (names: string[] | undefined): Result =>
    names?.map((one) => new FilePath(path.join(name, one)));
  switch (attribute) {
    case 'open':
      return new Callable((given) =>
        open({...given, positional: [self, ...given.positional]}, session, disk),
      );
    case 'read_text':
    case 'read_bytes':
      return new Callable(() => textIn(name, session, disk));
    case 'exists':
      return new Callable(() => isOfKind(name, ['file', 'folder'], disk));
    case 'is_file':
      return new Callable(() => isOfKind(name, ['file'], disk));
    case 'is_dir':
      return new Callable(() => isOfKind(name, ['folder'], disk));
    case 'iterdir':
      return new Callable(() => inside(disk.names(name)));
    case 'glob':
      return ofPath((pattern) => inside(disk.glob(pattern, name)));
    case 'rglob':
      return ofPath((pattern) => inside(disk.glob(`**/${pattern}`, name)));
    default:
      return pureAttribute(self, attribute, disk.folder);
  }
}
