/** `sphinx.ext.autosummary`: tables of objects, and a generated page for each. */
import {defineExtension} from '../../core/extension/index.js';
import {autodoc} from '../autodoc/index.js';
import {pythonDeclarations} from '../python-declarations/index.js';
import {pythonPackages} from '../python-packages/index.js';
import {autolink, summaryDirective} from './directive.js';
import {settings} from './settings.js';
import {stubs} from './stubs.js';

export {namesIn, rowFor, summaryOptions, toctreeOf} from './directive.js';
export {shortSignature} from './short-signature.js';
export {summaryTable, wordsOfSummary, type Row} from './table.js';

const warnings = {template: 'A Jinja template for generated pages is missing, or has a fault.'};

declare module '../../base/declarations.js' {
  interface DeclaredWarnings extends Declared<typeof warnings> {}
}

export const autosummary = defineExtension({
  name: 'autosummary',
  title: 'Tables of Python objects',
  needs: [autodoc, pythonDeclarations, pythonPackages],
  settings,
  warnings,
  pages: stubs,
  directives: [summaryDirective],
  roles: [autolink],
});
