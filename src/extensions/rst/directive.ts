/**
 * .. name:: The argument,
 *    which may go on.
 *    :option: value
 *
 *    The body.
 */
import type {MystDirective} from '../../base/tree/nodes.js';
import {fieldMarker, plainName, plainValue, readFields} from './fields.js';
import {skipWhile} from './lines.js';

/**
 * `lines` start after the `::`. Only the directive knows whether the text above the options is an
 * argument or the start of its body, so that text keeps its line breaks and indentation.
 */
export function directiveNode(name: string, lines: string[]): MystDirective {
  const head = lines.slice(0, skipWhile(lines, 1, Boolean));
  const optionsAt = skipWhile(head, 0, (line) => !fieldMarker.test(line));
  const fields = readFields({lines: head, first: 0}, optionsAt);
  const bodyOffset = fields.at(-1)?.end ?? head.length;
  const faults: MystDirective['faults'] = [];
  if (bodyOffset < head.length) {
    const message = 'expected a blank line between the options and the body';
    faults.push({type: 'directive_option', message, offset: bodyOffset});
  }
  return {
    type: 'mystDirective',
    name,
    argument: head.slice(0, optionsAt).join('\n'),
    options: fields.map((field) => ({
      name: plainName(field),
      value: plainValue(field),
      offset: field.first,
    })),
    optionText: head
      .slice(optionsAt, bodyOffset)
      .map((line) => line.replace(/^:/, ''))
      .join('\n'),
    body: lines.slice(bodyOffset).join('\n'),
    bodyOffset,
    faults,
  };
}
