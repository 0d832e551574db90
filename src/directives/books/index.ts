import type {Root} from 'mdast';
import type {Context, DirectiveSpec, RoleSpec} from '../types.js';

export const bookDirectives: DirectiveSpec[] = [];
export const bookRoles: RoleSpec[] = [];
export const finishBooks: (root: Root, context: Context) => void = () => {};
