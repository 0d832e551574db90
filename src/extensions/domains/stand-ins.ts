/** A described object as a plain description list, for where there is no theme. */
import {slotOf, type StandIn} from '../../core/extension/index.js';

export const standIns: Record<string, StandIn> = {
  Object: ({body, tag, classed}) => [tag('dl', classed('myst-object'), body)],
  'Object/Parameters': ({body}) => body,
  'Object/Signature'(parts) {
    const {props, body, tag} = parts;
    const anchors = [props.ids ?? []].flat().map((id) => tag('span', {id}, []));
    return [tag('dt', {}, [...anchors, ...body, ...(slotOf(parts, 'source') ?? [])])];
  },
};
