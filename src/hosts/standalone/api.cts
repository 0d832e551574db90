/** `docusaurus-myst/api` for `require`, and so for a site's config. It needs Node 20.19 or later. */
import type * as Api from './api.js' with {'resolution-mode': 'import'};

export type {Inventory, InventoryEntry, PageOptions, Warning} from './api.js' with {
  'resolution-mode': 'import',
};

const api = require('./api.js') as typeof Api;

export const parse: typeof Api.parse = api.parse;
export const toHtml: typeof Api.toHtml = api.toHtml;
export const loadInventory: typeof Api.loadInventory = api.loadInventory;
export const parseInventory: typeof Api.parseInventory = api.parseInventory;
export const filterInventory: typeof Api.filterInventory = api.filterInventory;
export const writeInventory: typeof Api.writeInventory = api.writeInventory;
