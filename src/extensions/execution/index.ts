/**
 * Code that `docusaurus-myst execute` runs, and the outputs that it stores in `_outputs/`. Reading a
 * page runs nothing: it only lists the page's jobs, and shows the stored results that answer them.
 */
import type {Declared} from '../../base/declarations.js';
import {defineExtension} from '../../core/extension/index.js';
import {codeBlocks} from '../code/index.js';
import {figures} from '../figures/index.js';
import {notebooks} from '../notebooks/index.js';
import {pythonPackages} from '../python-packages/index.js';
import {tables} from '../tables/index.js';
import {evalDirectives, evalRole} from './page/eval.js';
import {jupyterSphinxDirectives} from './page/jupyter-sphinx.js';
import {fillCells, fillPlaceholders} from './page/plan.js';
import {reportOf} from './page/stored.js';
import {executionTable, resolveTables, words} from './page/table.js';
import {settings} from './settings.js';
import {needsRunning, problemOf, usesOutputs, type Report} from './status.js';

export {descriptionOf, listIn, type Facts} from './page/description.js';
export {outputsOf} from './page/stored.js';
export {neverRun, pageOf, type Page} from './pages.js';
export {hasOutputsFolder} from './store/files.js';

/** The code that starts processes loads only when it is asked to run some. */
export const loadRunner = (): Promise<typeof import('./run/command.js')> =>
  import('./run/command.js');

const warnings = {outputs: 'The outputs that `_outputs/` has for a page are missing or stale.'};

declare module '../../base/declarations.js' {
  interface DeclaredWarnings extends Declared<typeof warnings> {}
}

export const execution = defineExtension<Report>({
  name: 'execution',
  title: 'Running code',
  needs: [codeBlocks, figures, notebooks, pythonPackages, tables],
  settings,
  warnings,
  words,
  directives: [...evalDirectives, ...jupyterSphinxDirectives, executionTable],
  roles: [evalRole],
  notebooks: {fillCells},
  transforms: {add: fillPlaceholders},
  queries: ['mystExecutionTable'],
  collect: (_, context) => reportOf(context),
  audit(report, warn) {
    if (needsRunning(report.status) && usesOutputs(report.page))
      warn('outputs', problemOf(report), {file: report.page.file, line: 1});
  },
  resolve: resolveTables,
});
