/** Admonitions, and the other blocks that stand apart from the running text. */
import {defineExtension} from '../../core/extension/index.js';
import {admonitionDirectives, findUntitled} from './admonitions.js';
import {asideDirectives} from './asides.js';
import {settings} from './settings.js';
import {standIns} from './stand-ins.js';
import {words} from './words.js';

export {untitledAdmonitions} from './admonitions.js';

export const admonitions = defineExtension({
  name: 'admonitions',
  title: 'Admonitions and asides',
  settings,
  words,
  directives: [...admonitionDirectives, ...asideDirectives],
  findDirective: findUntitled,
  standIns,
});
