/** sphinx-design, sphinx-tabs, sphinx-inline-tabs and sphinx-togglebutton. */
import type {DirectiveSpec, RoleSpec} from '../types.js';

export const designDirectives: DirectiveSpec[] = [];

export const designRoles: RoleSpec[] = [];
