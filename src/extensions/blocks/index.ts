/** The directives of docutils and Sphinx that need nothing beyond their page. */
import type {DirectiveSpec} from '../../core/extension/directives.js';
import {asideDirectives} from '../admonitions/asides.js';
import {codeDirectives} from '../code/code.js';
import {doctestDirectives} from '../code/doctest.js';
import {literalinclude} from '../code/literalinclude.js';
import {figureDirectives} from '../figures/figure.js';
import {image} from '../figures/image.js';
import {mermaid} from '../figures/mermaid.js';
import {glossary} from '../glossary/glossary.js';
import {meta} from '../meta/meta.js';
import {csvTable} from '../tables/csv-table.js';
import {listTable, table} from '../tables/tables.js';
import {roleDirectives} from '../text-roles/directives.js';
import {layoutDirectives} from './layout.js';
import {outputDirectives} from './output.js';

export {pythonOnly} from '../needs-python/index.js';

export const standardDirectives: DirectiveSpec[] = [
  ...codeDirectives,
  literalinclude,
  ...doctestDirectives,
  image,
  ...figureDirectives,
  mermaid,
  table,
  listTable,
  csvTable,
  glossary,
  ...asideDirectives,
  ...layoutDirectives,
  ...outputDirectives,
  meta,
  ...roleDirectives,
];
