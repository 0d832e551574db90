import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const repository = path.join(import.meta.dirname, '../..');

/** Puts the tarball of the built package in a folder, and gives its path. */
export function pack(folder) {
  const manifest = JSON.parse(fs.readFileSync(path.join(repository, 'package.json'), 'utf8'));
  const copy = fs.mkdtempSync(path.join(os.tmpdir(), 'myst-'));
  for (const name of [...manifest.files, 'README.md', 'LICENSE'])
    fs.cpSync(path.join(repository, name), path.join(copy, name), {recursive: true});
  // The copy has no `prepare`, which would build again while other tests read the result.
  fs.writeFileSync(path.join(copy, 'package.json'), JSON.stringify({...manifest, scripts: {}}));
  execFileSync('npm', ['pack', '--silent', '--pack-destination', folder], {cwd: copy});
  fs.rmSync(copy, {recursive: true});
  return path.join(folder, `${manifest.name}-${manifest.version}.tgz`);
}
