import type {Declared} from '../../base/declarations.js';
import {mapOf, optionalString, string} from '../../base/settings/kinds.js';
import {siteSetting} from '../../base/settings/setting.js';

export const settings = {
  nbsphinxProlog: siteSetting(
    optionalString,
    null,
    'A Jinja template for reStructuredText that stands above each notebook.',
  ),
  nbsphinxEpilog: siteSetting(optionalString, null, 'The same, for below each notebook.'),
  nbsphinxThumbnails: siteSetting(
    mapOf(string),
    {},
    'The pictures of pages in galleries, by the name of a page or a pattern. Each is a URL or a path that starts with `_static/`.',
    {descriptive: true},
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
