/** Every directive and role that the plugin comes with, by family. */
import {admonitionDirectives} from '../directives/admonitions.js';
import {bookDirectives, bookRoles} from '../directives/books/index.js';
import {designDirectives, designRoles} from '../directives/design/index.js';
import {evalRst, include} from '../directives/include.js';
import {mathDirective, mathRole} from '../directives/math.js';
import {navigationDirectives} from '../directives/navigation.js';
import {objectDirectives} from '../directives/objects/index.js';
import {standardDirectives} from '../directives/standard/index.js';
import type {DirectiveSpec, RoleSpec} from '../directives/types.js';
import {rstDirectives} from '../formats/rst/index.js';
import {domainRoles} from '../roles/domains.js';
import {referenceRoles} from '../roles/references.js';
import {textRoles} from '../roles/text/index.js';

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
