// Empties lib/, so that a file whose source has gone is not packed.
import fs from 'node:fs';

fs.rmSync(new URL('../lib', import.meta.url), {recursive: true, force: true});
