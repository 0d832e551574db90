import {convention} from '../../base/settings/setting.js';

export const settings = {
  tocListsProject: convention(
    false,
    '`tableofcontents` lists the whole project, rather than what is below the page.',
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
