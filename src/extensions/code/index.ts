/** Code blocks: fenced, written as directives, included from files, and doctests. */
import {defineExtension} from '../../core/extension/index.js';
import {codeDirectives} from './code.js';
import {doctestDirectives} from './doctest.js';
import {fencedCode} from './fence.js';
import {literalinclude} from './literalinclude.js';
import {settings} from './settings.js';

export {codeBlock, codeOptions, removeIndent, type CodeOptions} from './code.js';
export {selectLines} from './lines.js';

export const codeBlocks = defineExtension({
  name: 'code',
  title: 'Code',
  settings,
  directives: [...codeDirectives, literalinclude, ...doctestDirectives],
  visitors: {code: fencedCode},
});
