/** sphinx-autodoc-typehints: moves type hints from signatures into the fields of docstrings. */
import {defineExtension} from '../../core/extension/index.js';
import {autodoc} from '../autodoc/index.js';
import {pythonPackages} from '../python-packages/index.js';
import {listener} from './listener.js';
import {settings} from './settings.js';

export const autodocTypehints = defineExtension({
  name: 'autodoc-typehints',
  needs: [autodoc, pythonPackages],
  settings,
  enabled: ({sphinxAutodocTypehints}) => sphinxAutodocTypehints,
  autodoc: listener,
});
