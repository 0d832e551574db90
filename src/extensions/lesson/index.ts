/** sphinx-lesson, with which CodeRefinery writes its lessons. */
import {defineExtension} from '../../core/extension/index.js';
import {admonitions} from '../admonitions/index.js';
import {theorems} from '../theorems/index.js';
import {boxDirectives} from './boxes.js';
import {collectBoxes, exerciseList, resolveLists} from './exercise-list.js';
import {convertJekyllBoxes} from './jekyll.js';
import {settings} from './settings.js';
import {words} from './words.js';

export const lesson = defineExtension({
  name: 'lesson',
  title: 'Lessons (sphinx-lesson)',
  // Its `exercise` and `solution` replace those of sphinx-exercise.
  needs: [admonitions, theorems],
  settings,
  words,
  enabled: ({sphinxExtensions}) => sphinxExtensions.some((name) => /^sphinx_lesson\b/.test(name)),
  directives: [...boxDirectives, exerciseList],
  transforms: {regroup: convertJekyllBoxes},
  queries: ['mystExerciseList'],
  collect: collectBoxes,
  resolve: resolveLists,
});
