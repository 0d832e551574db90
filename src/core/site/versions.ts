/** Makes a new version of the docs independent of later edits to the files outside the docs folder. */
import path from 'node:path';
import {isInside, writeAtomically} from '../../base/files/paths.js';
import {copyOf, type Version} from '../../base/files/versions.js';
import {pagesGlob} from './folder.js';
import type {Site} from './site.js';

/** The files outside a version that it uses. Partials count, since a page may import one. */
function outsideFilesOf(version: Version, site: Site): Set<string> {
  const {root} = version;
  const folder = site.folderOf(version);
  const {gate, settings, registry} = folder.environment;
  const pages = gate.list(pagesGlob(registry), root, ['**/node_modules/**', '_build/**']);
  const ofPages = pages.flatMap((name) => {
    const {summary} = site.store.get(path.join(root, name), folder);
    const asked = new Set(summary?.dependencies.map(([file]) => file));
    // A page that did not look for a copy first, as with an `@site/` path, would not use one.
    return [...asked].filter((file) => asked.has(copyOf(file, version)));
  });
  const ofSettings = registry.schema
    .fileLists(settings)
    .flatMap(([, names]) => names.map((name) => path.join(root, name)));
  return new Set(
    [...ofPages, ...ofSettings].filter((file) => !isInside(root, file) && gate.find(file)),
  );
}

/** Copies into a version the files outside the docs folder that its pages use. */
export function keepOutsideFiles(version: Version, site: Site): void {
  const {gate} = site.folderOf(version).environment;
  for (const file of outsideFilesOf(version, site))
    writeAtomically(copyOf(file, version), gate.bytes(file));
}
