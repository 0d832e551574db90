/** The directives of docutils and Sphinx that need nothing beyond their page. */
import type {DirectiveSpec} from '../types.js';
import {asideDirectives} from './asides.js';
import {codeDirectives} from './code.js';
import {csvTable} from './csv-table.js';
import {doctestDirectives} from './doctest.js';
import {figureDirectives} from './figure.js';
import {glossary} from './glossary.js';
import {image} from './image.js';
import {layoutDirectives} from './layout.js';
import {literalinclude} from './literalinclude.js';
import {mermaid} from './mermaid.js';
import {meta} from './meta.js';
import {outputDirectives} from './output.js';
import {roleDirectives} from './roles.js';
import {listTable, table} from './tables.js';

export {pythonOnly} from './python-only.js';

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
