/** The tabs of sphinx-design, sphinx-tabs and sphinx-inline-tabs. */
import {boxStandIn, defineExtension} from '../../core/extension/index.js';
import {codeBlocks} from '../code/index.js';
import {designTabDirectives} from './design-tabs.js';
import {labelTabDirectives} from './label-tabs.js';

export const tabs = defineExtension({
  name: 'tabs',
  title: 'Tabs',
  needs: [codeBlocks],
  directives: [...designTabDirectives, ...labelTabDirectives],
  standIns: {'Tabs/Item': boxStandIn('section', 'myst-tab')},
});
