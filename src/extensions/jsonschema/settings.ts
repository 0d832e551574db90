import {flag, mapOf} from '../../base/settings/kinds.js';
import {pageSetting} from '../../base/settings/setting.js';

export const settings = {
  jsonschemaOptions: pageSetting(
    mapOf(flag),
    {},
    'Flags that every `jsonschema` has unless it says otherwise, such as `{lift_definitions: true}`.',
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
