/** The roles that mark up text or link outside the site, and so need no target. */
import {defineExtension} from '../../core/extension/index.js';
import {computerRoles} from './computer.js';
import {roleDirective} from './directives.js';
import {documentRoles} from './documents.js';
import {settings} from './settings.js';
import {styleRoles} from './styles.js';

export const textRoles = defineExtension({
  name: 'text-roles',
  title: 'Text',
  settings,
  directives: [roleDirective],
  roles: [...styleRoles, ...computerRoles, ...documentRoles],
  findRole: (name, {state}) => state.roles?.get(name.toLowerCase()),
});
