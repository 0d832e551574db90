/** sphinx-autodoc2: a page for each module in `autodoc2_packages`, and its directives. */
import {defineExtension} from '../../core/extension/index.js';
import {autodoc} from '../autodoc/index.js';
import {autosummary} from '../autosummary/index.js';
import {pythonDeclarations, withinProject} from '../python-declarations/index.js';
import {pythonPackages} from '../python-packages/index.js';
import {directives} from './directives.js';
import {packagesOf} from './objects.js';
import {autodoc2Pages} from './pages.js';
import {settings} from './settings.js';

export const autodoc2 = defineExtension({
  name: 'autodoc2',
  title: 'sphinx-autodoc2',
  needs: [autodoc, autosummary, pythonDeclarations, pythonPackages],
  settings,
  enabled: ({autodoc2Packages}) => autodoc2Packages.length > 0,
  pythonPaths: (context) =>
    withinProject(
      packagesOf(context).map(({root}) => root),
      context,
    ),
  pages: autodoc2Pages,
  directives,
});
