/** The plain elements that stand for the theme's components where there is no theme. */
import {classNames, text} from '../../base/tree/build.js';
import type {Content, MystComponent} from '../../base/tree/nodes.js';
import {boxStandIn, type StandIn, type Tag} from '../extension/stand-in.js';

/** Those of the components that the core makes. Extensions declare their own. */
const ofCore: Record<string, StandIn> = {
  Anchor: ({props, tag}) => (props.ids as string[]).map((id) => tag('span', {id}, [])),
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
  Html: ({props, tag}) => [tag('div', {}, String(props.html))],
  Math({props: {html, display, number}, tag}) {
    const formula = tag('span', {className: 'math'}, String(html));
    if (!display) return [formula];
    const shown = number ? [tag('span', {className: 'myst-number'}, [text(String(number))])] : [];
    return [tag('span', {className: 'myst-equation'}, [formula, ...shown])];
  },
  MathError: ({props, tag}) => [
    tag('code', {className: 'myst-math-error', title: props.message}, [text(String(props.source))]),
  ],
  Toctree: boxStandIn('nav', 'myst-toctree'),
  Word: ({body}) => body,
};

export function standIn(
  {name, props, children}: MystComponent,
  inline: boolean,
  tag: Tag,
  ofExtensions: Record<string, StandIn>,
): Content[] {
  const known = [ofExtensions, ofCore].find((standIns) => Object.hasOwn(standIns, name));
  const make =
    known?.[name] ??
    boxStandIn(undefined, `myst-${name.replace(/(?<=[a-z])\/?(?=[A-Z])/g, '-').toLowerCase()}`);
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
