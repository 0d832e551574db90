/** sphinx-design, sphinx-tabs, sphinx-inline-tabs and sphinx-togglebutton. */
import type {DirectiveSpec, RoleSpec} from '../../core/extension/directives.js';
import {designTabDirectives} from '../tabs/design-tabs.js';
import {labelTabDirectives} from '../tabs/label-tabs.js';
import {articleInfo} from './article-info.js';
import {badgeRoles} from './badges.js';
import {buttonDirectives, buttonRole} from './buttons.js';
import {cardDirectives} from './cards.js';
import {dropdownDirectives} from './dropdowns.js';
import {gridDirectives} from './grids.js';
import {iconRoles} from './icon-roles.js';
import {octiconTable} from './octicon-table.js';

export const designDirectives: DirectiveSpec[] = [
  ...gridDirectives,
  ...cardDirectives,
  ...dropdownDirectives,
  ...designTabDirectives,
  ...labelTabDirectives,
  ...buttonDirectives,
  articleInfo,
  octiconTable,
];

export const designRoles: RoleSpec[] = [...badgeRoles, buttonRole, ...iconRoles];
