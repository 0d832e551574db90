/** Translates pages from a Sphinx project's gettext catalogues. */
import type {Declared} from '../../base/declarations.js';
import {isInside} from '../../base/files/paths.js';
import {defineExtension} from '../../core/extension/index.js';
import {readCatalogue} from './catalogue.js';
import {catalogueFilesOf} from './folders.js';
import {keyOf} from './messages.js';
import {settings} from './settings.js';

export {languagesOf} from './folders.js';
export {Templates} from './templates.js';

const warnings = {
  catalogue: 'A gettext catalogue cannot be read, so its pages are not translated.',
};

declare module '../../base/declarations.js' {
  interface DeclaredWarnings extends Declared<typeof warnings> {}
}

export const gettext = defineExtension({
  name: 'gettext',
  settings,
  warnings,
  enabled: ({localeDirs}) => localeDirs.length > 0,
  rewording(page) {
    const {root, original} = page.folder;
    // A page under Docusaurus's `i18n/` is a translation already.
    if (original && isInside(root, page.file)) return undefined;
    const catalogues = catalogueFilesOf(page).map((file) => readCatalogue(file, page));
    if (catalogues.length === 0) return undefined;
    return (passage) => catalogues.map((one) => one.get(keyOf(passage))).find(Boolean);
  },
});
