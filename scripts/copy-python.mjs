// Copies the Python scripts that `execute` runs into lib/, beside the modules that name them.
import fs from 'node:fs';

const [src, lib] = ['../src/', '../lib/'].map((folder) => new URL(folder, import.meta.url));
for (const file of fs.readdirSync(src, {recursive: true})) {
  if (file.endsWith('.py')) fs.copyFileSync(new URL(file, src), new URL(file, lib));
}
