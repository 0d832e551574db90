import fs from 'node:fs';
import path from 'node:path';

export const toPosix = (file: string): string => file.replaceAll(path.sep, '/');

/** The path of `file` from a folder, with forward slashes on any system. */
export const pathFrom = (folder: string, file: string): string =>
  toPosix(path.relative(folder, file));

export const stemOf = (file: string): string => file.replace(/\.[^./]+$/, '');

export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, {throwIfNoEntry: false});
  } catch {
    // A name that is too long, has a NUL, or goes through a file is no file either.
    return undefined;
  }
}

export const isFile = (file: string): boolean => statOf(file)?.isFile() ?? false;

/** The names in a folder. Nothing when there is no such folder, or it may not be listed. */
export function namesInFolder(folder: string): string[] | undefined {
  try {
    return statOf(folder)?.isDirectory() ? fs.readdirSync(folder) : undefined;
  } catch {
    return undefined;
  }
}

/** Finds a file whether the accents in its name are composed or decomposed, as they are on macOS. */
export function findFile(file: string): string | undefined {
  return [...new Set([file, file.normalize('NFC'), file.normalize('NFD')])].find(isFile);
}

/** The nearest folder at or above `folder` that passes the test. */
export function findUp(folder: string, test: (folder: string) => unknown): string | undefined {
  if (test(folder)) return folder;
  const parent = path.dirname(folder);
  return parent === folder ? undefined : findUp(parent, test);
}

/** The top of the Git or Mercurial checkout that `folder` is in. */
export const repositoryOf = (folder: string): string | undefined =>
  findUp(folder, (one) => ['.git', '.hg'].some((name) => statOf(path.join(one, name))));

/** Whether a file, a folder or even a broken symbolic link has this name. */
export function isTaken(file: string): boolean {
  try {
    return Boolean(fs.lstatSync(file));
  } catch {
    return false;
  }
}

/** Writes through a temporary file, so that a reader sees the old content or the new. */
export function writeAtomically(file: string, content: string | Uint8Array, mode?: number): void {
  fs.mkdirSync(path.dirname(file), {recursive: true});
  const temporary = `${file}.${process.pid}.tmp`;
  try {
    fs.writeFileSync(temporary, content, {mode});
    fs.renameSync(temporary, file);
  } finally {
    fs.rmSync(temporary, {force: true});
  }
}
