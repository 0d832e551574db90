/** The plain elements that stand for the theme's components where there is no theme. */
import {classNames, text} from '../../base/tree/build.js';
import type {Content, MystComponent, MystSlot, Props} from '../../base/tree/nodes.js';

/** Makes an element. Content that is a string is HTML that we made ourselves. */
export type Tag = (name: string, props: Props, content: Content[] | string) => Content;

interface Parts {
  props: Props;
  slots: MystSlot[];
  body: Content[];
  inline: boolean;
  tag: Tag;
  /** The component's own class, and those that the writer gave. */
  classed(...names: string[]): Props;
}

const kindTitle = (kind: unknown): Content[] => {
  const name = kind === 'seealso' ? 'see also' : kind === 'admonition' ? 'note' : String(kind);
  return [text(name[0]!.toUpperCase() + name.slice(1))];
};

const slot = ({slots}: Parts, name: string): Content[] | undefined =>
  slots.find((one) => one.name === name)?.children;

/** A box with each slot as a line at its top, or for a footer at its end. */
const box =
  (name: string | undefined, className: string) =>
  ({slots, body, inline, tag, classed, props}: Parts): Content[] => {
    const [block, line] = inline ? ['span', 'span'] : ['div', 'div'];
    const lines = slots.map((one) => ({
      one,
      node: tag(line, {className: `${className}-${one.name}`}, one.children),
    }));
    const at = (isEnd: boolean): Content[] =>
      lines.filter(({one}) => (one.name === 'footer') === isEnd).map(({node}) => node);
    return [
      tag(name ?? block, {...classed(className), id: props.id}, [
        ...at(false),
        ...body,
        ...at(true),
      ]),
    ];
  };

const standIns: Record<string, (parts: Parts) => Content[]> = {
  Admonition(parts) {
    const {props, body, tag, classed} = parts;
    const title = tag(
      props.collapsible ? 'summary' : 'p',
      {className: 'admonition-title'},
      slot(parts, 'title') ?? kindTitle(props.kind),
    );
    return [
      tag(
        props.collapsible ? 'details' : 'aside',
        {...classed('admonition', String(props.kind)), open: props.open},
        [title, ...body],
      ),
    ];
  },
  'Admonition/Title': ({props}) => kindTitle(props.kind),
  Anchor: ({props, tag}) => (props.ids as string[]).map((id) => tag('span', {id}, [])),
  'Cell/Interactive': ({props, tag}) => [tag('div', {}, String(props.html))],
  'Cell/Text': ({body, tag, classed}) => [tag('pre', classed('myst-output'), body)],
  Contents: box('nav', 'myst-contents'),
  Dropdown: (parts) => [
    parts.tag('details', {...parts.classed('myst-dropdown'), open: parts.props.open}, [
      parts.tag('summary', {}, slot(parts, 'title') ?? [text('Details')]),
      ...parts.body,
    ]),
  ],
  Footnotes: ({props, body, tag}) => [
    tag(
      'section',
      {className: 'footnotes', 'data-footnotes': true},
      props.rule ? [tag('hr', {}, []), ...body] : body,
    ),
  ],
  'Footnotes/BackLink': ({props: {href, number}, body, tag, classed}) => {
    const label = {'aria-label': `Back to reference ${number}`};
    const props = {href, 'data-footnote-backref': true, ...label};
    return [tag('a', {...props, ...classed('data-footnote-backref')}, body)];
  },
  Frame: ({props: {src, title}, tag}) => [tag('iframe', {src, title}, [])],
  Html: ({props, tag}) => [tag('div', {}, String(props.html))],
  Icon: ({props: {svg, viewBox}, tag, classed}) => [
    tag(
      'span',
      classed('myst-icon'),
      `<svg viewBox="${viewBox}" height="1em" aria-hidden="true">${svg}</svg>`,
    ),
  ],
  Math({props: {html, display, number}, tag}) {
    const formula = tag('span', {className: 'math'}, String(html));
    if (!display) return [formula];
    const shown = number ? [tag('span', {className: 'myst-number'}, [text(String(number))])] : [];
    return [tag('span', {className: 'myst-equation'}, [formula, ...shown])];
  },
  MathError: ({props, tag}) => [
    tag('code', {className: 'myst-math-error', title: props.message}, [text(String(props.source))]),
  ],
  Meta: () => [],
  'Tabs/Item': box('section', 'myst-tab'),
  Toctree: box('nav', 'myst-toctree'),
  Word: ({body}) => body,
};

export function standIn(
  {name, props, children}: MystComponent,
  inline: boolean,
  tag: Tag,
): Content[] {
  const make = Object.hasOwn(standIns, name)
    ? standIns[name]!
    : box(undefined, `myst-${name.replace(/(?<=[a-z])\/?(?=[A-Z])/g, '-').toLowerCase()}`);
  return make({
    props,
    slots: children.filter((child) => child.type === 'mystSlot'),
    body: children.filter((child) => child.type !== 'mystSlot'),
    inline,
    tag,
    classed: (...names) => ({
      className: [
        ...new Set(classNames(...names, props.className as string | undefined)!.split(' ')),
      ].join(' '),
    }),
  });
}
