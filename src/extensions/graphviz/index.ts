/** `sphinx.ext.graphviz`. */
import type {Declared} from '../../base/declarations.js';
import {defineExtension} from '../../core/extension/index.js';
import {figures} from '../figures/index.js';
import {graphDirectives} from './directives.js';
import {settings} from './settings.js';

export {graphNode} from './graph.js';

const warnings = {graphviz: 'Graphviz cannot draw a graph, so its source is shown.'};

declare module '../../base/declarations.js' {
  interface DeclaredWarnings extends Declared<typeof warnings> {}
}

export const graphviz = defineExtension({
  name: 'graphviz',
  title: 'Graphviz',
  needs: [figures],
  settings,
  warnings,
  directives: graphDirectives,
});
