/** Described objects: the directives of Sphinx's domains. */
import type {DirectiveSpec} from '../../core/extension/directives.js';
import {productionlist} from './grammar.js';
import {languageDirectives} from './languages.js';
import {pythonDirectives} from './python.js';
import {rstDomainDirectives} from './rst.js';
import {stdDirectives} from './std.js';

export const objectDirectives: DirectiveSpec[] = [
  ...pythonDirectives,
  ...stdDirectives,
  productionlist,
  ...languageDirectives,
  ...rstDomainDirectives,
];
