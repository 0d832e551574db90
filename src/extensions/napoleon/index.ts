/** `sphinx.ext.napoleon`: the sections of docstrings in Google's and NumPy's styles. */
import {defineExtension} from '../../core/extension/index.js';
import {autodoc} from '../autodoc/index.js';
import {pythonPackages} from '../python-packages/index.js';
import {listener} from './listener.js';
import {settings} from './settings.js';

export const napoleon = defineExtension({
  name: 'napoleon',
  needs: [autodoc, pythonPackages],
  settings,
  // A site that has no Sphinx in it reads both styles.
  enabled: ({sphinxExtensions: names}) =>
    names.length === 0 || names.some((name) => name.endsWith('.napoleon')),
  autodoc: listener,
  separatesKeywords: true,
});
