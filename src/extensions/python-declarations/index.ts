/** What the extensions that generate API pages share: a package as its source declares it, and its files. */
import {defineExtension} from '../../core/extension/index.js';
import {pythonPackages} from '../python-packages/index.js';

export * from './declarations.js';
export {splitTitle} from './docstrings.js';
export * from './folders.js';
export * from './kinds.js';
export * from './page.js';
export * from './text.js';

export const pythonDeclarations = defineExtension({
  name: 'python-declarations',
  needs: [pythonPackages],
});
