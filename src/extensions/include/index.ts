/** Text from another file. */
import {defineExtension} from '../../core/extension/index.js';
import {codeBlocks} from '../code/index.js';
import {includeDirective} from './include.js';
import {settings} from './settings.js';

export const include = defineExtension({
  name: 'include',
  title: 'Including files',
  needs: [codeBlocks],
  settings,
  directives: [includeDirective],
});
