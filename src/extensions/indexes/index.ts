/** Sphinx's general index and its index of Python modules. */
import {defineExtension} from '../../core/extension/index.js';
import {apiPages} from '../api-pages/index.js';
import {domains} from '../domains/index.js';
import {collectEntries} from './collect.js';
import {indexDirectives} from './directives.js';
import {indexDirective, indexRole} from './entries.js';
import {generalIndex} from './general.js';
import {moduleIndex} from './modules.js';
import {indexPages} from './pages.js';
import {settings, warnings} from './settings.js';
import {words} from './words.js';

export const indexes = defineExtension({
  name: 'indexes',
  title: 'Indexes',
  needs: [apiPages, domains],
  settings,
  warnings,
  words,
  pages: indexPages,
  directives: [indexDirective, ...indexDirectives],
  roles: [indexRole],
  queries: ['mystIndex'],
  collect: collectEntries,
  resolve: (folder) =>
    new Map(
      folder.pages
        .flatMap(({queries}) => queries)
        .map((query) => {
          const isOfModules = query.type === 'mystIndex' && query.of === 'modules';
          return [query, isOfModules ? moduleIndex(folder) : generalIndex(folder)];
        }),
    ),
});
