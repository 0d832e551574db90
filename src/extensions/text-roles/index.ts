/** The roles that mark up text or link outside the site, and so need no target. */
import type {RoleSpec} from '../../core/extension/directives.js';
import {computerRoles} from './computer.js';
import {documentRoles} from './documents.js';
import {styleRoles} from './styles.js';

export {extlinkRole} from '../extlinks/index.js';

export const textRoles: RoleSpec[] = [...styleRoles, ...computerRoles, ...documentRoles];
