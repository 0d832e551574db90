/** The plain elements that stand for a component where there is no theme, as in `toHtml`. */
import type {Content, MystSlot, Props} from '../../base/tree/nodes.js';

/** Makes an element. Content that is a string is HTML that we made ourselves. */
export type Tag = (name: string, props: Props, content: Content[] | string) => Content;

export interface ComponentParts {
  props: Props;
  slots: MystSlot[];
  body: Content[];
  inline: boolean;
  tag: Tag;
  /** Props with these classes and those that the writer gave. */
  classed(...names: string[]): Props;
}

export type StandIn = (parts: ComponentParts) => Content[];

export const slotOf = ({slots}: ComponentParts, name: string): Content[] | undefined =>
  slots.find((one) => one.name === name)?.children;

/** A box with each slot as a line at its top, or for a footer at its end. */
export const boxStandIn =
  (name: string | undefined, className: string): StandIn =>
  ({slots, body, inline, tag, classed, props}) => {
    const plain = inline ? 'span' : 'div';
    const lines = (isFooter: boolean): Content[] =>
      slots
        .filter((slot) => (slot.name === 'footer') === isFooter)
        .map((slot) => tag(plain, {className: `${className}-${slot.name}`}, slot.children));
    return [
      tag(name ?? plain, {...classed(className), id: props.id}, [
        ...lines(false),
        ...body,
        ...lines(true),
      ]),
    ];
  };
