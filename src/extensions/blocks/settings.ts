import {strings} from '../../base/settings/kinds.js';
import {siteSetting} from '../../base/settings/setting.js';

export const settings = {
  tags: siteSetting(strings, [], 'Tags that are true in `only`, besides `html`.', {
    descriptive: true,
  }),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
