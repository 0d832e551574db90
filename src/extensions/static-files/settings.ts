import type {Declared} from '../../base/declarations.js';
import {anything, listOf, string} from '../../base/settings/kinds.js';
import {siteSetting} from '../../base/settings/setting.js';

export const settings = {
  htmlStaticPath: siteSetting(
    listOf(string),
    ['_static'],
    'The folders, from the docs folder, that hold the files of `htmlJsFiles` and `htmlCssFiles`.',
    {descriptive: true},
  ),
  htmlExtraPath: siteSetting(
    listOf(string),
    [],
    'Files, and folders of files, that a link may name as if they stood at the top of the docs folder.',
    {descriptive: true},
  ),
  htmlJsFiles: siteSetting(
    listOf(anything),
    [],
    'Scripts for every MyST page. Each is a URL or a path in a static folder, alone or as `[path, attributes]`.',
    {descriptive: true},
  ),
  htmlCssFiles: siteSetting(
    listOf(anything),
    [],
    'Style sheets for every MyST page, written as in `htmlJsFiles`.',
    {descriptive: true},
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
