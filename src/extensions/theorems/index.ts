/** What Jupyter Book and mystmd add to Sphinx: citations, exercises, theorems and notebook cells. */
import type {Root} from 'mdast';
import type {Context, DirectiveSpec, RoleSpec} from '../../core/extension/directives.js';
import {bibliography} from '../citations/bibliography.js';
import {footbibliography, footciteRoles, placeFootCitations} from '../citations/footcite.js';
import {citeRoles} from '../citations/roles.js';
import {mystmdDirectives, mystmdRoles} from '../mystmd/directives.js';
import {applyBlockTags} from '../notebooks/blocks.js';
import {codeCell, nbDownload, rawCell} from '../notebooks/code-cell.js';
import {exerciseDirectives} from './exercise.js';
import {closeGates} from './gates.js';
import {proofDirectives, proofRef} from './proof.js';

export const bookDirectives: DirectiveSpec[] = [
  bibliography,
  footbibliography,
  ...exerciseDirectives,
  ...proofDirectives,
  codeCell,
  rawCell,
  ...mystmdDirectives,
];

export const bookRoles: RoleSpec[] = [
  ...citeRoles,
  ...footciteRoles,
  proofRef,
  nbDownload,
  ...mystmdRoles,
];

/** Does what needs the whole page, once its directives and roles have run. */
export function finishBooks(root: Root, context: Context): void {
  applyBlockTags(root, context);
  closeGates(root, context);
  placeFootCitations(root, context);
}
