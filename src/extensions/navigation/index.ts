/** Toctrees, and lists of a page's own sections. */
import {boxStandIn, defineExtension} from '../../core/extension/index.js';
import {navigationDirectives} from './lists.js';
import {settings} from './settings.js';
import {words} from './words.js';

export {toctree, toctreeOf, toctreeOptions} from './lists.js';

export const navigation = defineExtension({
  name: 'navigation',
  title: 'Navigation',
  settings,
  words,
  directives: navigationDirectives,
  standIns: {Contents: boxStandIn('nav', 'myst-contents')},
});
