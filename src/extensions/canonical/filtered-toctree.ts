/** sphinx-filtered-toctree. */
import {defineDirective} from '../../core/extension/index.js';
import {toctree} from '../navigation/index.js';

/** The filter stands before the page's path: `:draft:page`, or `Title <:draft:page>`. */
const filter = /(?<=^\s*|<):([^:<>]+):/;

export const filteredToctree = defineDirective({
  ...toctree,
  name: 'filtered-toctree',
  description: 'A `toctree` that leaves out each `:filter:page` that `tocFilterExclude` names.',
  run(directive, context) {
    const {tocFilterExclude} = context.settings;
    // An entry that is left out becomes a blank line, so that the others keep their line numbers.
    const lines = directive.body.value.split('\n').map((line) => {
      const name = filter.exec(line)?.[1];
      return name && tocFilterExclude.includes(name) ? '' : line.replace(filter, '');
    });
    return toctree.run({...directive, body: {...directive.body, value: lines.join('\n')}}, context);
  },
});
