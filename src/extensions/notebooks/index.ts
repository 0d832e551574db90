/** Notebooks, as `.ipynb` files and as text, with the outputs that they have stored. */
import {defineExtension} from '../../core/extension/index.js';
import {codeBlocks} from '../code/index.js';
import {applyBlockTags} from './blocks.js';
import {showCells} from './cell.js';
import {codeCell, nbDownload, rawCell} from './code-cell.js';
import {openNotebook} from './ipynb/open.js';
import {settings} from './settings.js';
import {dropAside} from './state.js';
import {words} from './words.js';

export {cellOption, hasTag, kernelLanguage, readMapping, type Metadata} from './cell-options.js';
export {codeCellNodes, isCell, isCellOutput} from './cell.js';
export {joined, type Cell} from './ipynb/cells.js';
export {
  bareLatex,
  displayNodes,
  inlineNodes,
  markdownNodes,
  stillNodes,
  storeJson,
} from './ipynb/display.js';
export {hasScript, htmlOutput} from './ipynb/html.js';
export {imageTypeOf, storeImage, useAttachments, withImageOptions} from './ipynb/images.js';
export {parseJson} from './ipynb/json.js';
export {cellNodes, openCells} from './ipynb/open.js';
export {outputNodes} from './ipynb/outputs.js';
export {placesOfCells, type Span} from './ipynb/places.js';
export {markdownFormats, settings as notebookSettings} from './settings.js';
export {bundlesOf, cellsOf, notebookOf, setAside, type CodeCell, type Display} from './state.js';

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
  formats: [{suffixes: ['ipynb'], hasCells: true, downloadable: true, open: openNotebook}],
  directives: [codeCell, rawCell],
  roles: [nbDownload],
  transforms: {split: applyBlockTags, add: showCells, end: dropAside},
  standIns: {
    'Cell/Interactive': ({props, body, tag}) => [
      tag('div', {}, String(props.html)),
      ...(body.length > 0 ? [tag('noscript', {}, body)] : []),
    ],
    'Cell/Text': ({body, tag, classed}) => [tag('pre', classed('myst-output'), body)],
  },
});
