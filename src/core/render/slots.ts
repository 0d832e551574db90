/** A slot travels as a child, so that every plugin sees its content, and becomes a prop at the very end. */
import type {Expression, ExpressionStatement} from 'estree';
import type {Nodes, Parents} from 'hast';
import {toEstree} from 'hast-util-to-estree';
import type {MdxJsxFlowElementHast, MdxJsxTextElementHast} from 'mdast-util-mdx-jsx';
import {attributeValue} from './estree.js';

export const slotName = 'Myst_Slot';

type Jsx = MdxJsxFlowElementHast | MdxJsxTextElementHast;

const isJsx = (node: Nodes): node is Jsx =>
  node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement';

const isSlot = (node: Nodes): node is Jsx => isJsx(node) && node.name === slotName;

function fragment({children}: Jsx): Expression {
  const {body} = toEstree({type: 'mdxJsxTextElement', name: null, attributes: [], children});
  return (body.at(-1) as ExpressionStatement).expression;
}

export function slotsToProps(parent: Parents): void {
  for (const child of parent.children) if ('children' in child) slotsToProps(child);
  if (!isJsx(parent) || !parent.children.some(isSlot)) return;
  for (const slot of parent.children.filter(isSlot)) {
    const texts = slot.children.flatMap((child) => (child.type === 'text' ? child.value : []));
    const value =
      texts.length === slot.children.length ? texts.join('') : attributeValue(fragment(slot));
    parent.attributes.push({
      type: 'mdxJsxAttribute',
      name: slot.attributes[0]!.value as string,
      value,
    });
  }
  parent.children = parent.children.filter((child) => !isSlot(child));
}
