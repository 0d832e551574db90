export {filterInventory} from './filter.js';
export {parseInventory, writeInventory} from './formats.js';
export {loadInventories, loadInventory} from './load.js';
export {inventoriesFrom, noInventories} from './lookup.js';
export type * from './types.js';
