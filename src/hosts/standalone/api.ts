/** `docusaurus-myst/api`: MyST to a tree or to HTML, and Sphinx inventories, without Docusaurus. */
import type {Root} from 'mdast';
import {tidyWarnings, withoutDetails} from '../../base/warnings/report.js';
import type {Warning} from '../../base/warnings/types.js';
import {inventoriesFrom, type Inventory} from '../../core/inventory/index.js';
import {htmlOf} from '../../core/render/html.js';
import {registryFor, type Options} from '../registry.js';
import {readAlone, renderAlone, type StandalonePage} from './single.js';

export {
  filterInventory,
  loadInventory,
  parseInventory,
  writeInventory,
} from '../../core/inventory/index.js';
export type {Inventory, InventoryEntry} from '../../core/inventory/index.js';
export type {Warning};

export interface PageOptions extends Omit<Options, 'inventories'> {
  /** The page's path. Its suffix picks the format, and without it no other file is read. */
  file?: string;
  /** What `loadInventory` gave, by key. */
  inventories?: Record<string, Inventory>;
  /** An array to which the page's warnings are added. */
  warnings?: Warning[];
}

function read(
  text: string,
  {file, inventories, warnings, ...options}: PageOptions,
): StandalonePage {
  return readAlone(text, options, registryFor(options), file);
}

/** The page as mdast, after its directives and roles have run. References are not resolved. */
export function parse(text: string, options: PageOptions = {}): Root {
  const {tree, warnings} = read(text, options);
  for (const warning of tidyWarnings(warnings)) options.warnings?.push(withoutDetails(warning));
  return tree;
}

/** The page as semantic HTML. Raw HTML in it is passed through, so sanitize what you do not trust. */
export function toHtml(text: string, options: PageOptions = {}): string {
  const page = read(text, options);
  for (const warning of renderAlone(page, inventoriesFrom(options.inventories ?? {})))
    options.warnings?.push(withoutDetails(warning));
  return htmlOf(page.tree);
}
