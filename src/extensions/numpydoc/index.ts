/** numpydoc: docstrings in NumPy's style, shown as NumPy's own documentation shows them. */
import {defineExtension} from '../../core/extension/index.js';
import {autodoc} from '../autodoc/index.js';
import {autosummary} from '../autosummary/index.js';
import {pythonPackages} from '../python-packages/index.js';
import {hidePrefixes} from './citations.js';
import {listener} from './listener.js';
import {settings} from './settings.js';

export const numpydoc = defineExtension({
  name: 'numpydoc',
  needs: [autodoc, autosummary, pythonPackages],
  settings,
  enabled: ({sphinxExtensions}) =>
    sphinxExtensions.some((name) => /^numpydoc(\.numpydoc)?$/.test(name)),
  autodoc: listener,
  transforms: {text: hidePrefixes},
});
