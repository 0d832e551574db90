/** sphinx-design, apart from its tabs, and sphinx-togglebutton. */
import {defineExtension} from '../../core/extension/index.js';
import {articleInfo} from './article-info.js';
import {badgeRoles} from './badges.js';
import {buttonDirectives, buttonRole} from './buttons.js';
import {cardDirectives} from './cards.js';
import {dropdownDirectives} from './dropdowns.js';
import {gridDirectives} from './grids.js';
import {iconRoles} from './icon-roles.js';
import {octiconTable} from './octicon-table.js';
import {applyPreset, hideTitle} from './page.js';
import {settings} from './settings.js';
import {standIns} from './stand-ins.js';
import {words} from './words.js';

export {gridItem} from './grids.js';
export {colors} from './options.js';

export const design = defineExtension({
  name: 'design',
  title: 'Grids, cards, badges and icons',
  settings,
  words,
  directives: [
    ...gridDirectives,
    ...cardDirectives,
    ...dropdownDirectives,
    ...buttonDirectives,
    articleInfo,
    octiconTable,
  ],
  roles: [...badgeRoles, buttonRole, ...iconRoles],
  visitors: {mystDirective: applyPreset},
  transforms: {blocks: hideTitle},
  standIns,
});
