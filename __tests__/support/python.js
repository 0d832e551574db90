// The Python that `npm test` installs, which has Sphinx 9 and a Jupyter kernel.
import {fileURLToPath} from 'node:url';

export const python = fileURLToPath(new URL('../../.scratch/python/bin/python', import.meta.url));
