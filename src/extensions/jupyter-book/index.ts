/** Projects of Jupyter Book 1. */
import {defineExtension} from '../../core/extension/index.js';
import {externalToc} from '../external-toc/index.js';
import {sphinx} from '../sphinx/index.js';
import {readJupyterBook} from './config.js';

export const jupyterBook = defineExtension({
  name: 'jupyter-book',
  needs: [sphinx, externalToc],
  settingsFiles: [
    // Alone, `_config.yml` may be Jekyll's.
    {
      tool: 'jupyter-book',
      names: ['_config.yml', '_toc.yml'],
      unless: ['conf.py', 'myst.yml'],
      read: readJupyterBook,
    },
  ],
});
