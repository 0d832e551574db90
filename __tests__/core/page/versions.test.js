import path from 'node:path';
import {placesInVersion} from '../../../src/base/files/versions.js';

const version = {root: '/repo/site/versioned_docs/version-1', cutFrom: '/repo/site/docs'};
const inVersion = (name) => path.join(version.root, name);

test.each([
  ['a file of the docs', 'guide', '../a.png', [inVersion('a.png')]],
  ['a way out and back in', '', '../docs/a.png', [inVersion('a.png')]],
  ['a kept file that names one of the docs', '.outside/2', 'site/docs/a.png', [inVersion('a.png')]],
  [
    "the kept copy, then today's file, then a path that was corrected for the version",
    'guide',
    '../../../README.md',
    [inVersion('.outside/2/README.md'), '/repo/README.md', '/repo/site/README.md'],
  ],
  [
    "a file beside the versions comes before today's",
    '',
    '../a.py',
    [inVersion('.outside/1/a.py'), '/repo/site/versioned_docs/a.py', '/repo/site/a.py'],
  ],
])('%s', (_, folder, name, places) => {
  expect(placesInVersion(inVersion(folder), name, version)).toEqual(places);
});
