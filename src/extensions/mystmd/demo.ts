import {code, element} from '../../base/tree/build.js';
import {walk} from '../../base/tree/walk.js';
import {defineDirective} from '../../core/extension/index.js';

export const demo = defineDirective({
  name: 'myst',
  description: 'Shows some MyST as code, and below it what that gives.',
  options: {numbering: 'text'},
  run({body, parseBody}) {
    const result = parseBody();
    // Examples tend to use the same labels again, which is no fault.
    walk(result, (node) => void (node.type === 'mystTarget' && (node.weak = true)));
    return element('div', {className: 'myst-demo'}, [
      code(body.value.trimEnd(), 'markdown'),
      element('div', {className: 'myst-demo-result'}, result),
    ]);
  },
});
