import {code, component, element, target} from '../../../base/tree/build.js';
import type {Content, MystDirective} from '../../../base/tree/nodes.js';
import type {Place} from '../reader.js';

/**
 * Matches an option's value that has markup in it. Any other value is shown literally, as it may be
 * a path or pattern.
 */
const markup = /`|\{\{|\[\^|\]\(/;

/** Keeps the text of a directive that cannot run. `verbatim` is for a body that may not be markup. */
export function fallback(node: MystDirective, place: Place, verbatim: boolean): Content[] {
  const {reader, scope, origin} = place;
  const isLabel = ({name, value}: {name: string; value: string}): boolean =>
    (name === 'name' || name === 'label') && value !== '';
  const options = node.options
    .filter((option) => !isLabel(option) && option.name !== 'class')
    .map(({name, value, offset}, index) => {
      const source = {file: origin.file, line: origin.line + offset, value};
      const isProse = !verbatim && markup.test(value);
      const literal = `${index > 0 ? '\n' : ''}${name}: ${isProse ? '' : value}`;
      return [
        element('span', {className: 'myst-literal'}, literal),
        isProse && reader.inline(source, scope),
      ];
    });
  const body = {file: origin.file, line: origin.line + node.bodyOffset, value: node.body};
  const content = verbatim
    ? [node.body.trim() && code(node.body.replace(/^\n+/, '').trimEnd(), 'text')]
    : reader.guessedBlocks(body, scope);
  const slots = {argument: node.argument.trim(), options};
  const box = component('Fallback', {name: node.name}, content, slots);
  const labels = node.options.filter(isLabel).map(({value}) => ({...target(value), origin}));
  return [...labels, {...box, position: node.position}];
}
