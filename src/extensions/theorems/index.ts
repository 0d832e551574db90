/** The numbered boxes of sphinx-proof and sphinx-exercise. */
import {defineExtension} from '../../core/extension/index.js';
import {exerciseDirectives} from './exercise.js';
import {closeGates} from './gates.js';
import {proofDirectives, proofRef} from './proof.js';
import {settings} from './settings.js';
import {words} from './words.js';

export const theorems = defineExtension({
  name: 'theorems',
  title: 'Theorems and exercises',
  settings,
  words,
  directives: [...exerciseDirectives, ...proofDirectives],
  roles: [proofRef],
  transforms: {regroup: closeGates},
});
