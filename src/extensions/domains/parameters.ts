/** The parameters of a signature, which the theme puts one to a line when they do not fit on one. */
import {component, element, nodes, type Children} from '../../base/tree/build.js';
import type {Content, MystComponent} from '../../base/tree/nodes.js';
import {plainText} from '../../base/tree/walk.js';

export interface Breaking {
  /** `always` is for a signature that is longer than the project allows. */
  breaks: 'never' | 'always' | 'asNeeded';
  /** Whether the last parameter has a comma too, when they are always broken. */
  trailingComma?: boolean;
}

const name = 'Object/Parameters';

export function parametersNode(
  parameters: Children[],
  {breaks, trailingComma}: Breaking,
): Children {
  if (breaks === 'never' || parameters.length === 0)
    return parameters.map((one, index) => [index > 0 && ', ', one]);
  const broken = breaks === 'always' || undefined;
  const commas = broken && trailingComma ? parameters.length : parameters.length - 1;
  const items = parameters.map((one, index) => [
    index > 0 && ' ',
    element('span', {}, [one, index < commas && ',']),
  ]);
  return component(name, {broken}, items);
}

const isList = (node: Content): node is MystComponent =>
  node.type === 'mystComponent' && node.name === name;

/**
 * Tells each list in a signature how many characters its line has. Type parameters count only what
 * stands before the other parameters, so that they are the last to be broken.
 */
export function measured(signature: Children): Content[] {
  const parts = nodes(signature);
  const lists = parts.filter(isList);
  for (const [index, list] of lists.entries()) {
    const next = lists[index + 1];
    list.props.length = [...plainText(next ? parts.slice(0, parts.indexOf(next)) : parts)].length;
  }
  return parts;
}
