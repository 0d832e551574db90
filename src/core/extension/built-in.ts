/** Every directive and role that the plugin comes with, by family. */
import {admonitionDirectives} from '../../extensions/admonitions/admonitions.js';
import {standardDirectives} from '../../extensions/blocks/index.js';
import {designDirectives, designRoles} from '../../extensions/design/index.js';
import {objectDirectives} from '../../extensions/domains/index.js';
import {domainRoles} from '../../extensions/domains/roles.js';
import {evalRst, include} from '../../extensions/include/include.js';
import {mathDirective, mathRole} from '../../extensions/maths/directive.js';
import {navigationDirectives} from '../../extensions/navigation/lists.js';
import {referenceRoles} from '../../extensions/references/roles.js';
import {rstDirectives} from '../../extensions/rst/index.js';
import {textRoles} from '../../extensions/text-roles/index.js';
import {bookDirectives, bookRoles} from '../../extensions/theorems/index.js';
import type {DirectiveSpec, RoleSpec} from './directives.js';

export const directiveFamilies: Record<string, DirectiveSpec[]> = {
  Admonitions: admonitionDirectives,
  Content: [include, mathDirective, ...standardDirectives],
  Navigation: navigationDirectives,
  'Described objects': objectDirectives,
  'Grids, cards and tabs': designDirectives,
  'Books and notebooks': bookDirectives,
  reStructuredText: [evalRst, ...rstDirectives],
};

export const roleFamilies: Record<string, RoleSpec[]> = {
  Text: [mathRole, ...textRoles],
  References: referenceRoles,
  'Described objects': domainRoles,
  'Badges and icons': designRoles,
  Books: bookRoles,
};
