import {code, component, target} from '../tree/build.js';
import type {Content, MystDirective} from '../tree/nodes.js';
import type {Place} from './context.js';

/** Keeps the text of a directive that cannot run. `verbatim` is for a body that may not be markup. */
export function fallback(node: MystDirective, place: Place, verbatim: boolean): Content[] {
  const {reader, scope, origin} = place;
  const isLabel = ({name, value}: {name: string; value: string}): boolean =>
    (name === 'name' || name === 'label') && value !== '';
  const options = node.options
    .filter((option) => !isLabel(option) && option.name !== 'class')
    .map(({name, value}) => `${name}: ${value}`.trim());
  const body = {file: origin.file, line: origin.line + node.bodyOffset, value: node.body};
  const content = verbatim
    ? [node.body.trim() && code(node.body.replace(/^\n+/, '').trimEnd(), 'text')]
    : reader.blocks(body, scope);
  const props = {name: node.name, options: options.length > 0 ? options : undefined};
  const box = component('Fallback', props, content, {argument: node.argument.trim()});
  const labels = node.options.filter(isLabel).map(({value}) => ({...target(value), origin}));
  return [...labels, {...box, position: node.position}];
}
