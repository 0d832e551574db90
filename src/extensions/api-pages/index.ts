/** The `apiPages` option: a reference for a whole package, on a site that has no Sphinx in it. */
import {defineExtension} from '../../core/extension/index.js';
import {autodoc} from '../autodoc/index.js';
import {autosummary} from '../autosummary/index.js';
import {pythonDeclarations, splitTitle} from '../python-declarations/index.js';
import {pythonPackages} from '../python-packages/index.js';
import {directives} from './directives.js';
import {apiPagesOf, packagesOf} from './pages.js';
import {settings} from './settings.js';
import {words} from './words.js';

export {apiFolderOf} from './pages.js';

export const apiPages = defineExtension({
  name: 'api-pages',
  title: 'Generated API pages',
  needs: [autodoc, autosummary, pythonDeclarations, pythonPackages],
  settings,
  words,
  enabled: (given) => given.apiPages !== null,
  pythonPaths: (context) => packagesOf(context).map(({root}) => root),
  pages: apiPagesOf,
  directives,
  autodoc: {
    // A title that only names the module would repeat the page's, and would be a poor summary.
    processDocstring(lines, {type, fullName}) {
      const {title, rest} = splitTitle(lines);
      return type === 'module' && title?.replaceAll('`', '') === fullName ? rest : lines;
    },
  },
});
