/** Citations and bibliographies from BibTeX files, as sphinxcontrib-bibtex has them. */
import {defineExtension} from '../../core/extension/index.js';
import {bibliography} from './bibliography.js';
import {footbibliography, footciteRoles, placeFootCitations} from './footcite.js';
import {resolveCitations} from './resolve.js';
import {citeRoles} from './roles.js';
import {settings} from './settings.js';

export {cite, type Cited} from './cite.js';
export {bareDoi, doiUrl, join} from './describe.js';
export {missingKey} from './library.js';
export type {MystCitation} from './nodes.js';
export {groupedKeys, narrativeKey} from './notation.js';
export {libraryOf} from './page-library.js';
export {PageReferences} from './page.js';

const warnings = {bibliography: 'A BibTeX file cannot be read, or has no entry for a cited key.'};

declare module '../../base/declarations.js' {
  interface DeclaredWarnings extends Declared<typeof warnings> {}
}

export const citations = defineExtension({
  name: 'citations',
  title: 'Citations',
  settings,
  warnings,
  directives: [bibliography, footbibliography],
  roles: [...citeRoles, ...footciteRoles],
  transforms: {add: placeFootCitations},
  queries: ['mystCitation', 'mystBibliography'],
  resolve: resolveCitations,
});
