import {text} from '../../base/tree/build.js';
import {capitalized} from '../../base/tree/names.js';
import type {Content} from '../../base/tree/nodes.js';
import {slotOf, type StandIn} from '../../core/extension/index.js';

function kindTitle(kind: unknown): Content[] {
  const name = kind === 'seealso' ? 'see also' : kind === 'admonition' ? 'note' : String(kind);
  return [text(capitalized(name))];
}

export const standIns: Record<string, StandIn> = {
  Admonition(parts) {
    const {props, body, tag, classed} = parts;
    const title = tag(
      props.collapsible ? 'summary' : 'p',
      {className: 'admonition-title'},
      slotOf(parts, 'title') ?? kindTitle(props.kind),
    );
    const attributes = {...classed('admonition', String(props.kind)), open: props.open};
    return [tag(props.collapsible ? 'details' : 'aside', attributes, [title, ...body])];
  },
  'Admonition/Title': ({props}) => kindTitle(props.kind),
};
