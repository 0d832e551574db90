import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {writeFiles} from './files.js';

const folders = [];

afterAll(() => folders.forEach((folder) => fs.rmSync(folder, {recursive: true, force: true})));

/** A temporary folder with these files, which is removed after the tests of the file. */
export function scratch(files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'myst-')));
  folders.push(folder);
  writeFiles(folder, files);
  return folder;
}
