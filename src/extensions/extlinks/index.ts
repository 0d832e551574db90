/** `sphinx.ext.extlinks`: roles that make links from a pattern in the settings. */
import {defineExtension} from '../../core/extension/index.js';
import {extlinkRole} from './role.js';
import {settings} from './settings.js';

export const extlinks = defineExtension({
  name: 'extlinks',
  settings,
  rolesFrom: ({extlinks: patterns}) =>
    Object.entries(patterns).map(([name, pattern]) => extlinkRole(name.toLowerCase(), pattern)),
});
