/** sphinx-autoapi: a tree of pages for the modules in `autoapi_dirs`. */
import {defineExtension} from '../../core/extension/index.js';
import {autodoc} from '../autodoc/index.js';
import {autosummary} from '../autosummary/index.js';
import {pythonDeclarations} from '../python-declarations/index.js';
import {pythonPackages} from '../python-packages/index.js';
import {directives} from './directives.js';
import {importRootsOf} from './modules.js';
import {autoapiPages} from './pages.js';
import {settings} from './settings.js';
import {addToToctree} from './toctree.js';

export const autoapi = defineExtension({
  name: 'autoapi',
  title: 'sphinx-autoapi',
  needs: [autodoc, autosummary, pythonDeclarations, pythonPackages],
  settings,
  enabled: ({autoapiDirs}) => autoapiDirs.length > 0,
  pythonPaths: importRootsOf,
  pages: autoapiPages,
  directives,
  // `autoapiclass` and its kin are autodoc's directives, which never import anything here either.
  findDirective: (name, {declared}) =>
    /^autoapi\w+$/.test(name) ? (declared(name) ?? declared(name.replace('api', ''))) : undefined,
  transforms: {add: addToToctree},
});
