/** Sphinx's autodoc: describes Python objects from their source. */
import {defineExtension} from '../../core/extension/index.js';
import {domains} from '../domains/index.js';
import {pythonPackages} from '../python-packages/index.js';
import {rst} from '../rst/index.js';
import {confHandlers} from './conf-handlers.js';
import {directives} from './directives.js';
import {settings} from './settings.js';
import {words} from './words.js';

export {callableOf, type Callable} from './callable.js';
export {directiveFor} from './directives.js';
export {loadObject, processDocstring} from './load.js';
export {whyNotInherited} from './names.js';
export {objectTypeOf} from './object-type.js';
export {parseLines} from './parse-lines.js';
export {signatureText, typeTextIn} from './signatures.js';
export {addTypeFields} from './type-fields.js';
export type * from './types.js';

export const autodoc = defineExtension({
  name: 'autodoc',
  title: 'Python objects from source',
  needs: [domains, pythonPackages, rst],
  settings,
  words,
  directives,
  autodoc: confHandlers,
});
