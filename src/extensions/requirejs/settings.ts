import type {Declared} from '../../base/declarations.js';
import {optionalString} from '../../base/settings/kinds.js';
import {siteSetting} from '../../base/settings/setting.js';

export const settings = {
  nbsphinxRequirejsPath: siteSetting(
    optionalString,
    null,
    'The URL of RequireJS, or its path in a static folder, in the place of the `requirejs` package.',
    {descriptive: true},
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
