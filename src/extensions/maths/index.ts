/** Maths, typeset while the page is read. */
import {defineExtension} from '../../core/extension/index.js';
import {mathDirective, mathRole} from './directive.js';
import {formula} from './formula.js';
import {fillInNumbers} from './linked.js';
import {settings} from './settings.js';

export {defineMacros} from './formula.js';
export {macrosFrom} from './macros.js';
export {settings as mathSettings} from './settings.js';

const warnings = {math: 'A formula cannot be set.'};

declare module '../../base/declarations.js' {
  interface DeclaredWarnings extends Declared<typeof warnings> {}
}

export const maths = defineExtension({
  name: 'maths',
  title: 'Maths',
  settings,
  warnings,
  directives: [mathDirective],
  roles: [mathRole],
  visitors: {mystMath: formula},
  linked: fillInNumbers,
});
