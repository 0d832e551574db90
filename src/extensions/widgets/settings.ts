import type {Declared} from '../../base/declarations.js';
import {anything, mapOf} from '../../base/settings/kinds.js';
import {siteSetting} from '../../base/settings/setting.js';

export const settings = {
  nbIpywidgetsJs: siteSetting(
    mapOf(anything),
    {},
    'The URLs of RequireJS and of the manager of Jupyter widgets, each with its attributes, in the place of the installed packages. `data-jupyter-widgets-cdn` names a server for other packages of widgets.',
    {descriptive: true},
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
