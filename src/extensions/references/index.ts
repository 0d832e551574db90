/** The roles that link to labels, pages, terms and files, in this site or in an inventory. */
import {defineExtension} from '../../core/extension/index.js';
import {domains} from '../domains/index.js';
import {findExternalRole} from './external.js';
import {referenceRoles} from './roles.js';

export const references = defineExtension({
  name: 'references',
  title: 'References',
  needs: [domains],
  roles: referenceRoles,
  findRole: findExternalRole,
});
