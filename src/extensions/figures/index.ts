/** Images, figures and Mermaid diagrams. */
import {defineExtension} from '../../core/extension/index.js';
import {figureDirectives} from './figure.js';
import {image} from './image.js';
import {mermaid} from './mermaid.js';
import {linkScaledImages} from './scaled-images.js';
import {settings} from './settings.js';

export {align, figure, figureWidth} from './figure.js';

export const figures = defineExtension({
  name: 'figures',
  title: 'Images and figures',
  settings,
  directives: [image, ...figureDirectives, mermaid],
  transforms: {
    blocks(root, context) {
      if (context.settings.htmlScaledImageLink) linkScaledImages(root);
    },
  },
});
