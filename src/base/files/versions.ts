/**
 * Paths in a version of the docs. A version is a copy of the docs folder in another place, so a path
 * that leaves it is taken from the docs folder. The files that such paths named when the version was
 * cut are kept inside it: `../../src/a.py` from the top of the docs is `.outside/2/src/a.py`.
 */
import path from 'node:path';
import type {Settings} from '../declarations.js';
import type {Schema} from '../settings/schema.js';
import {findFile, isInside, pathFrom} from './paths.js';

export interface Version {
  root: string;
  /** The docs folder that it is a copy of. */
  cutFrom: string;
}

const keptFolderOf = ({root}: Version): string => path.join(root, '.outside');

/** The version's own copy of a file, which may be in the docs folder or outside it. */
export function copyOf(file: string, version: Version): string {
  const parts = path.relative(version.cutFrom, file).split(path.sep);
  const levels = parts.lastIndexOf('..') + 1;
  return levels === 0
    ? path.join(version.root, ...parts)
    : path.join(keptFolderOf(version), String(levels), ...parts.slice(levels));
}

/** The reverse of `copyOf`. A file that is not in the version stands for itself. */
export function sourceOf(file: string, version: Version): string {
  const {root, cutFrom} = version;
  const kept = keptFolderOf(version);
  if (!isInside(root, file)) return file;
  if (!isInside(kept, file)) return path.join(cutFrom, path.relative(root, file));
  const [levels, ...parts] = path.relative(kept, file).split(path.sep);
  return path.join(cutFrom, '../'.repeat(Number(levels) || 0), ...parts);
}

/** Where to look for a path that is written from `folder`, best first. */
export function placesInVersion(folder: string, name: string, version: Version): string[] {
  const asWritten = path.join(folder, name);
  const source = path.join(sourceOf(folder, version), name);
  const copy = copyOf(source, version);
  if (isInside(version.cutFrom, source)) return [copy];
  // A site may have put a file beside its versions for them to find, or have corrected the path.
  const isBeside = isInside(path.dirname(version.root), asWritten);
  return [...new Set(isBeside ? [copy, asWritten, source] : [copy, source, asWritten])];
}

/** The settings, with the files that they name taken from where the version has them. */
export function settingsInVersion(settings: Settings, schema: Schema, version: Version): Settings {
  const inVersion = (name: string): string => {
    const file = placesInVersion(version.root, name, version).find(findFile);
    return file ? pathFrom(version.root, file) : name;
  };
  const lists = schema
    .fileLists(settings)
    .map(([setting, names]) => [setting, names.map(inVersion)]);
  return {...settings, ...Object.fromEntries(lists)};
}
