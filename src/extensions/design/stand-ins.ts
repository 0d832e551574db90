import {text} from '../../base/tree/build.js';
import {slotOf, type StandIn} from '../../core/extension/index.js';
import {words} from './words.js';

export const standIns: Record<string, StandIn> = {
  Dropdown: (parts) => [
    parts.tag('details', {...parts.classed('myst-dropdown'), open: parts.props.open}, [
      parts.tag('summary', {}, slotOf(parts, 'title') ?? [text(words.details)]),
      ...parts.body,
    ]),
  ],
  Icon: ({props: {svg, viewBox}, tag, classed}) => [
    tag(
      'span',
      classed('myst-icon'),
      `<svg viewBox="${viewBox}" height="1em" aria-hidden="true">${svg}</svg>`,
    ),
  ],
};
