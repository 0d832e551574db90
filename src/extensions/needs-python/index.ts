/** Explains the directives and roles that only running Python code could give. */
import {defineExtension} from '../../core/extension/index.js';
import {pythonOnly} from './names.js';

const remedy = 'write a directive of this name, or keep the page in Sphinx and link to it';

export const needsPython = defineExtension({
  name: 'needs-python',
  unsupported(name, what) {
    if (!pythonOnly(name)) return undefined;
    return `the ${what} "${name}" needs Python${what === 'directive' ? `; ${remedy}` : ''}`;
  },
});
