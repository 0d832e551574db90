/** How a new site gets this package: from the registry when this copy did, or else as this very copy. */
import {execSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {fileURLToPath} from 'node:url';

export interface Dependency {
  /** The value for `dependencies`. */
  range: string;
  /** A tarball to keep in the site. */
  tarball?: {name: string; content: Buffer};
}

interface Manifest {
  name: string;
  version: string;
  files: string[];
  peerDependencies: Record<string, string>;
}

const ownRoot = fileURLToPath(new URL('../../../..', import.meta.url));

const readJson = <T>(file: string): T => JSON.parse(fs.readFileSync(file, 'utf8')) as T;

function cameFromRegistry(root: string, {name}: Manifest): boolean {
  try {
    type Lock = {packages: Record<string, {resolved: string}>};
    const {packages} = readJson<Lock>(path.join(root, '../.package-lock.json'));
    const {resolved} = packages[`node_modules/${name}`]!;
    return /^https?:/.test(resolved) && resolved.includes(`/${name}/-/`);
  } catch {
    return false;
  }
}

/** Packs a copy that has no scripts, because npm would run `prepare`, which needs the sources. */
function pack(root: string, manifest: Manifest, name: string): Buffer {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), `${manifest.name}-`));
  try {
    for (const entry of [...manifest.files, 'LICENSE', 'README.md']) {
      const from = path.join(root, entry);
      if (fs.existsSync(from)) fs.cpSync(from, path.join(folder, entry), {recursive: true});
    }
    const published = {...manifest, scripts: undefined, devDependencies: undefined};
    fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify(published, null, 2));
    execSync('npm pack --offline --loglevel=error --pack-destination=.', {
      cwd: folder,
      stdio: 'pipe',
    });
    return fs.readFileSync(path.join(folder, name));
  } finally {
    fs.rmSync(folder, {recursive: true, force: true});
  }
}

export function ownDependency(root = ownRoot): Dependency {
  const manifest = readJson<Manifest>(path.join(root, 'package.json'));
  if (cameFromRegistry(root, manifest)) return {range: `^${manifest.version}`};
  const name = `${manifest.name}-${manifest.version}.tgz`;
  return {range: `file:${name}`, tarball: {name, content: pack(root, manifest, name)}};
}

/** Our own peers among these names, with their ranges. A notebook may name any package, which its reader must vet. */
export function peersAmong(names: string[]): Record<string, string> {
  const {peerDependencies} = readJson<Manifest>(path.join(ownRoot, 'package.json'));
  return Object.fromEntries(
    Object.entries(peerDependencies).filter(([name]) => names.includes(name)),
  );
}
