/** MyST-NB's `glue`: a notebook keeps a value under a key, and the prose of any page pastes it. */
import type {Declared} from '../../base/declarations.js';
import {defineExtension} from '../../core/extension/index.js';
import {figures} from '../figures/index.js';
import {notebooks} from '../notebooks/index.js';
import {collectValues, pasteOwnValues} from './page.js';
import {pasteOtherValues} from './resolve.js';
import {directives, roles} from './specs.js';

const warnings = {
  glue: 'A glued value is missing, is glued twice, or does not have the form that is asked for.',
};

declare module '../../base/declarations.js' {
  interface DeclaredWarnings extends Declared<typeof warnings> {}
}

export const glue = defineExtension({
  name: 'glue',
  title: 'Glued values',
  needs: [notebooks, figures],
  warnings,
  directives,
  roles,
  transforms: {add: pasteOwnValues},
  queries: ['mystGlue'],
  collect: collectValues,
  resolve: pasteOtherValues,
});
