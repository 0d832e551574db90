import type {RoleSpec} from '../../directives/types.js';

export {extlinkRole} from './extlinks.js';

export const textRoles: RoleSpec[] = [];
