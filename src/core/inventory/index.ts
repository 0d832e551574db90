export {loadInventories} from './configured.js';
export {filterInventory} from './filter.js';
export {parseInventory, writeInventory} from './formats.js';
export {loadInventory} from './load.js';
export {inventoriesFrom, noInventories} from './lookup.js';
export type {SiteAddress} from './same-site.js';
export type * from './types.js';
