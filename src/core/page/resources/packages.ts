/** The npm packages that only some pages need, and that a site installs itself. */
import {createRequire} from 'node:module';
import path from 'node:path';
import {Gate} from '../../../base/files/gate.js';
import {requireHere} from '../../../base/files/libraries.js';
import {isFile} from '../../../base/files/paths.js';
import {asRecord, asString} from '../../../base/settings/data.js';
import type {Origin} from '../../../base/tree/nodes.js';
import type {InstalledPackage} from '../../extension/context.js';
import type {Reader} from '../reader.js';

/** A name may come from a notebook, and must not lead out of `node_modules`. */
const packageName = /^(@\w[\w.-]*\/)?\w[\w.-]*$/;

/** Node's own lookup is of no use here, since it refuses a file that a package does not export. */
function manifestOf(name: string, {environment, files}: Reader): string | undefined {
  if (!packageName.test(name)) return undefined;
  const ofSite = createRequire(
    path.join(environment.site?.folder ?? environment.root, 'package.json'),
  );
  const places = [ofSite, requireHere]
    .flatMap(({resolve}) => resolve.paths(name) ?? [])
    .map((folder) => path.join(folder, name, 'package.json'));
  const found = places.find(isFile);
  // The page is read again when the package is installed or changes.
  for (const file of found ? [found] : places) files.dependencies.add(file);
  return found;
}

function installed(name: string, manifest: string, {files, warn}: Reader): InstalledPackage {
  const folder = path.dirname(manifest);
  const gate = new Gate([folder]);
  const version = asString(asRecord(JSON.parse(gate.read(manifest, warn))).version) ?? '0';
  return {
    version,
    folder,
    list: (pattern) => gate.list(pattern, folder),
    asset(inside) {
      const file = path.join(folder, inside);
      if (gate.mayRead(file)) files.ofPackages.add(file);
      return {asset: 'file', file, at: `${name.replace('@', '')}-${version}/${inside}`};
    },
  };
}

export function findPackages(
  names: string[],
  neededBy: string | undefined,
  reader: Reader,
  origin: Origin,
): InstalledPackage[] | undefined {
  const {packages} = reader;
  const manifests = names.map((name) => manifestOf(name, reader));
  const missing = names.filter((_, index) => !manifests[index]);
  if (neededBy && missing.some((name) => packages.get(name) !== 'reported')) {
    const lacks = missing.length > 1 ? 'packages that are' : 'a package that is';
    const message = missing.every((name) => packageName.test(name))
      ? `${neededBy} needs ${lacks} not installed; run "npm install ${missing.join(' ')}"`
      : `${neededBy} needs "${missing.join(' ')}", which is not the name of a package`;
    reader.warn('package_missing', message, origin);
    for (const name of missing) packages.set(name, 'reported');
  }
  for (const name of names) if (!packages.has(name)) packages.set(name, 'asked');
  return missing.length > 0
    ? undefined
    : names.map((name, index) => installed(name, manifests[index]!, reader));
}
