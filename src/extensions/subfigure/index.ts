/** sphinx-subfigure. */
import {defineExtension} from '../../core/extension/index.js';
import {figures} from '../figures/index.js';
import {subfigure} from './directive.js';

export const subfigures = defineExtension({
  name: 'subfigure',
  title: 'Subfigures (sphinx-subfigure)',
  needs: [figures],
  directives: [subfigure],
});
