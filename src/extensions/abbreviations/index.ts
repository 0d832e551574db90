/** Abbreviations that are explained wherever they occur, as in mystmd. */
import {defineExtension} from '../../core/extension/index.js';
import {applyAbbreviations} from './explain.js';
import {settings} from './settings.js';

export const abbreviations = defineExtension({
  name: 'abbreviations',
  settings,
  transforms: {text: applyAbbreviations},
});
