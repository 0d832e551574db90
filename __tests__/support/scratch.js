import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const folders = [];

afterAll(() => folders.forEach((folder) => fs.rmSync(folder, {recursive: true, force: true})));

/** A temporary folder with these files, which is removed after the tests of the file. */
export function scratch(files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'myst-')));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), {recursive: true});
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}
