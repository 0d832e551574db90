/** {name}`content` */
import type {Construct} from 'micromark-util-types';
import type {Settings} from '../../base/declarations.js';
import {readAttributes} from './attributes.js';
import type {Lookahead} from './lookahead.js';
import {rawSpan} from './raw-span.js';

export const roleOpening = (settings: Settings): RegExp =>
  settings.optionsInBraces ? /\{([\w:+-]+)( [^{}\n`]*)?\}(`+)/y : /\{([\w:+-]+)()\}(`+)/y;

export function role(source: Lookahead, settings: Settings): Construct {
  const opening = roleOpening(settings);
  return rawSpan('myst_role', (offset) => {
    const [head, name, inBraces, ticks] = source.match(opening, offset) ?? [];
    if (!head || !name || !ticks) return undefined;
    const close = source.nextInParagraph(ticks, offset + head.length + 1);
    const attributes = inBraces ? readAttributes(inBraces, true) : undefined;
    if (close === undefined || (inBraces && !attributes)) return undefined;
    return {
      end: close + ticks.length,
      node(written) {
        const value = written.slice(head.length, -ticks.length).replace(/\n[ \t]*/g, ' ');
        return {type: 'mystRole', name, value, ...(attributes && {attributes})};
      },
    };
  });
}
