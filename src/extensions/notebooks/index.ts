/** Notebooks, as `.ipynb` files and as text, with the outputs that they have stored. */
import {defineExtension} from '../../core/extension/index.js';
import {codeBlocks} from '../code/index.js';
import {applyBlockTags} from './blocks.js';
import {codeCell, nbDownload, rawCell} from './code-cell.js';
import {openNotebook} from './ipynb/open.js';
import {settings} from './settings.js';
import {words} from './words.js';

export {parseJson} from './ipynb/json.js';
export {placesOfCells, type Span} from './ipynb/places.js';
export {settings as notebookSettings} from './settings.js';

const warnings = {notebook: 'A notebook, or one of its outputs, cannot be read.'};

declare module '../../base/declarations.js' {
  interface DeclaredWarnings extends Declared<typeof warnings> {}
}

export const notebooks = defineExtension({
  name: 'notebooks',
  title: 'Notebooks',
  needs: [codeBlocks],
  settings,
  warnings,
  words,
  formats: [{suffixes: ['ipynb'], downloadable: true, open: openNotebook}],
  directives: [codeCell, rawCell],
  roles: [nbDownload],
  transforms: {split: applyBlockTags},
  standIns: {
    'Cell/Interactive': ({props, tag}) => [tag('div', {}, String(props.html))],
    'Cell/Text': ({body, tag, classed}) => [tag('pre', classed('myst-output'), body)],
  },
});
