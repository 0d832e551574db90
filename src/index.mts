/** The same entry for ES modules, where Node would otherwise make the whole of it the default export. */
import entry from './index.cjs';

export {defineDirective, defineRole, getSwizzleConfig, sidebarItemsGenerator} from './index.cjs';
export type {
  Context,
  Directive,
  DirectiveSpec,
  Options,
  PageState,
  Role,
  RoleSpec,
} from './index.cjs';

export default entry.default;
