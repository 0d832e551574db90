import type {Declared} from '../../base/declarations.js';
import {mapOf, oneOf, string} from '../../base/settings/kinds.js';
import {pageSetting} from '../../base/settings/setting.js';

/** How mystmd reads a page differently from myst-parser. Each is declared where it takes effect. */
const mystmdConventions = {
  optionsInBraces: true,
  referencesShowNumbers: true,
  frontMatterTitleWins: true,
  linkifiesFileNames: false,
  imagesMayBeLabels: true,
  admonitionNeedsTitle: false,
  imagesFromIncludedFile: true,
  languageFromSuffix: true,
  tocListsProject: true,
  cellOptionsInComments: true,
  cellOptionsAreYaml: false,
  markdownCellsTakeOptions: true,
  citeIsNarrative: true,
  proofArgumentIsName: true,
};

export const settings = {
  dialect: pageSetting(
    oneOf('myst-parser', 'mystmd'),
    'myst-parser',
    'With `mystmd`, also read `@label`, `[@key]` and options inside braces. The default beside `myst.yml`.',
    {sphinx: false, implies: {mystmd: mystmdConventions}},
  ),
  contributors: pageSetting(
    mapOf(string),
    {},
    "The name of each person whom a mystmd page's `authors` may give by an id.",
    {sphinx: false},
  ),
};

declare module '../../base/declarations.js' {
  interface DeclaredSettings extends Declared<typeof settings> {}
}
