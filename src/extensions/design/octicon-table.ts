import {element, inlineCode} from '../../base/tree/build.js';
import {defineDirective} from '../../core/extension/index.js';
import {octicon, octiconNames} from './icons.js';

export const octiconTable = defineDirective({
  name: '_all-octicon',
  description: 'A table of every name that `octicon` takes, with its icon.',
  options: {class: 'classes'},
  body: 'none',
  run({options}) {
    const rows = octiconNames().map((name) =>
      element('tr', {}, [
        element('td', {}, inlineCode(name)),
        element('td', {}, octicon(name, {className: options.class})),
      ]),
    );
    return element('table', {}, element('tbody', {}, rows));
  },
});
