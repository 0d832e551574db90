/** The directives of docutils and Sphinx that lay blocks out, or keep them for one kind of output. */
import {defineExtension} from '../../core/extension/index.js';
import {layoutDirectives} from './layout.js';
import {outputDirectives} from './output.js';
import {settings} from './settings.js';

export const blocks = defineExtension({
  name: 'blocks',
  title: 'Layout and output',
  settings,
  directives: [...layoutDirectives, ...outputDirectives],
});
