/** sphinx-design, sphinx-tabs, sphinx-inline-tabs and sphinx-togglebutton. */
import type {DirectiveSpec, RoleSpec} from '../types.js';
import {articleInfo} from './article-info.js';
import {badgeRoles} from './badges.js';
import {buttonDirectives, buttonRole} from './buttons.js';
import {cardDirectives} from './cards.js';
import {designTabDirectives} from './design-tabs.js';
import {dropdownDirectives} from './dropdowns.js';
import {gridDirectives} from './grids.js';
import {iconRoles} from './icon-roles.js';
import {labelTabDirectives} from './label-tabs.js';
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
