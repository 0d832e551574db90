/** Short ways to make nodes. Wherever children are taken, a string stands for a text node. */
import type {Code, Heading, InlineCode, Link, Paragraph, Text} from 'mdast';
import type {
  Content,
  Inline,
  MystComponent,
  MystElement,
  MystNumber,
  MystTarget,
  Props,
  Subject,
} from './nodes.js';

export type Children = Content | string | false | null | undefined | readonly Children[];

function gather(children: Children, into: Content[]): Content[] {
  if (!children) return into;
  if (typeof children === 'string') into.push(text(children));
  else if ('type' in children) into.push(children);
  else for (const child of children) gather(child, into);
  return into;
}

export const nodes = (children: Children): Content[] => gather(children, []);

export const inlines = (children: Children): Inline[] => nodes(children) as Inline[];

export const text = (value: string): Text => ({type: 'text', value});

export const inlineCode = (value: string): InlineCode => ({type: 'inlineCode', value});

export const paragraph = (children: Children): Paragraph => ({
  type: 'paragraph',
  children: inlines(children),
});

/** A heading that stands `levelsBelow` levels below the last one that the page's writer gave. */
export const subheading = (levelsBelow: number, children: Children): Heading => ({
  type: 'heading',
  depth: 2,
  children: inlines(children),
  data: {levelsBelow},
});

/** A link to a URL that needs no resolving. */
export function link(url: string, children: Children, props?: Props): Link {
  return {type: 'link', url, children: inlines(children), ...(props && {data: {props}})};
}

/** Makes a code block. `meta` is Docusaurus's meta string, such as `{1,3} showLineNumbers`. */
export function code(value: string, lang?: string, meta?: string): Code {
  return {type: 'code', value, lang, meta};
}

export function element(tag: string, props: Props = {}, children?: Children): MystElement {
  return {type: 'mystElement', tag, props, children: nodes(children)};
}

/** Makes the component `@theme/Myst/<name>`. Each of `slots` that is not empty reaches it as a prop. */
export function component(
  name: string,
  props: Props = {},
  children?: Children,
  slots: Record<string, Children> = {},
): MystComponent {
  const filled = Object.entries(slots)
    .map(([slot, content]) => ({type: 'mystSlot' as const, name: slot, children: nodes(content)}))
    .filter((slot) => slot.children.length > 0);
  return {type: 'mystComponent', name, props, children: [...filled, ...nodes(children)]};
}

/** Makes a label for the node that follows. With a `kind`, it is another sort of target, such as a term. */
export function target(
  name: string,
  details: Partial<Pick<MystTarget, 'kind' | 'id' | 'title'>> = {},
): MystTarget {
  return {type: 'mystTarget', name, kind: 'std:label', ...details};
}

/** Says what a reference to `node` shows. With a `counter`, put `number()` where the number goes. */
export function subject<T extends Content>(node: T, details: Subject): T {
  node.data = {...node.data, subject: details};
  return node;
}

export const number = (): MystNumber => ({type: 'mystNumber'});

export function classNames(...names: (string | false | undefined)[]): string | undefined {
  return names.filter(Boolean).join(' ') || undefined;
}

/** Adds props to any node, keeping the classes that it has. */
export function withProps<T extends Content>(node: T, added: Props): T {
  const holder: {props?: Props} =
    node.type === 'mystElement' || node.type === 'mystComponent' || node.type === 'mystReference'
      ? node
      : (node.data ??= {});
  const classes = [holder.props?.className, added.className].filter((v) => typeof v === 'string');
  holder.props = {...holder.props, ...added, className: classNames(...classes)};
  return node;
}
