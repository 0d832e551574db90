/**
 * The one way to a file that a page or a settings file names. It keeps what is outside the project
 * from being read or published. ESLint forbids the rest of `src/` to go round it.
 */
import fs from 'node:fs';
import path from 'node:path';
import {limits} from '../settings/limits.js';
import type {Warn} from '../warnings/types.js';
import {decodeText} from './decode.js';
import {lazy} from './libraries.js';
import {findFile, findUp, isInside, repositoryOf, statOf} from './paths.js';
import {checkSize} from './size.js';

const tinyglobby = lazy<typeof import('tinyglobby')>('tinyglobby');

/** The warning for a file that the gate refuses. `name` is the file as the writer gave it. */
export const outsideMessage = (name: string): string =>
  `"${name}" is outside the repository; to use it, add its folder to the "allowedFolders" option`;

/** What reading a file that the gate refuses throws. */
export class Refusal extends Error {
  constructor(file: string) {
    super(outsideMessage(path.basename(file)));
  }
}

/** The path with its symbolic links resolved, as far as it exists. */
export function realPath(file: string): string {
  const whole = path.resolve(file);
  const existing = findUp(whole, statOf);
  return existing ? path.join(fs.realpathSync(existing), path.relative(existing, whole)) : whole;
}

export class Gate {
  /** The readable folders, with their symbolic links resolved. */
  readonly folders: readonly string[];

  constructor(folders: readonly string[]) {
    this.folders = [...new Set(folders.map(realPath))];
  }

  /** The gate of a project: its own folders, the repositories that hold them, and any others. */
  static around(own: readonly string[], others: readonly string[] = []): Gate {
    return new Gate([...own.flatMap((folder) => repositoryOf(folder) ?? []), ...own, ...others]);
  }

  /** Whether `file`, its symbolic links resolved, is in a readable folder. It need not exist. */
  mayRead(file: string): boolean {
    const real = realPath(file);
    return this.folders.some((folder) => isInside(folder, real));
  }

  /** The file as it is named on disk, if it exists and may be read. */
  find(file: string): string | undefined {
    const found = findFile(file);
    return found && this.mayRead(found) ? found : undefined;
  }

  /** Throws a `Refusal` for a file outside, and the system's error for one that cannot be read. */
  bytes(file: string): Buffer {
    return fs.readFileSync(this.admitted(file));
  }

  /** The file's text, which is empty after a warning if the file is too large. It throws as `bytes` does. */
  read(file: string, warn: Warn, encoding?: string): string {
    const found = this.admitted(file);
    if (!checkSize(found, 'a file', limits.fileSize, warn)) return '';
    return decodeText(fs.readFileSync(found), file, warn, encoding);
  }

  private admitted(file: string): string {
    const found = findFile(file) ?? file;
    if (!this.mayRead(found)) throw new Refusal(file);
    return path.resolve(found);
  }

  /** The readable files that match a glob, as sorted paths from `folder`. */
  list(pattern: string, folder: string, ignore: string[] = []): string[] {
    return tinyglobby()
      .globSync(pattern, {cwd: folder, ignore, expandDirectories: false})
      .filter((name) => this.mayRead(path.resolve(folder, name)))
      .sort();
  }
}
