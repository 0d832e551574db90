import {mapOf, optionalString} from '../../base/settings/kinds.js';
import {pageSetting} from '../../base/settings/setting.js';

export const settings = {
  abbreviations: pageSetting(
    mapOf(optionalString),
    {},
    'Words to explain wherever they occur, as in mystmd.',
    {merges: true, sphinx: false},
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
