/** `<meta>` tags for the page's head, from a directive or from the settings. */
import {defineExtension} from '../../core/extension/index.js';
import {metaDirective, metaFromSettings} from './meta.js';
import {settings} from './settings.js';

export const meta = defineExtension({
  name: 'meta',
  title: "The page's head",
  settings,
  directives: [metaDirective],
  transforms: {end: (root, context) => void root.children.push(...metaFromSettings(context))},
  standIns: {Meta: () => []},
});
