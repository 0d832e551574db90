/** The same entry for ES modules, where Node would otherwise make the whole of it the default export. */
import entry from './index.cjs';

export {
  defineDirective,
  defineExtension,
  defineRole,
  getSwizzleConfig,
  sidebarItemsGenerator,
} from './index.cjs';
export type * from './index.cjs';

export default entry.default;
