import type {Children} from '../../base/tree/build.js';
import {squeeze} from '../../base/tree/names.js';
import type {Inline, Props} from '../../base/tree/nodes.js';
import {unbroken} from '../../base/tree/text.js';
import {isExternal} from '../../base/tree/urls.js';
import type {Context} from '../../core/extension/index.js';

export type LinkType = 'url' | 'myst' | 'any' | 'ref' | 'doc';

/** The link of a card, button or badge. Without `text`, it shows the target's title, or the URL. */
export function linkTo(
  context: Context,
  type: LinkType,
  target: string,
  text: Children,
  props: Props,
): Inline {
  if (type === 'url' || type === 'myst') {
    const address = unbroken(target);
    return context.link(address, text || (isExternal(address) && address), props);
  }
  const name = squeeze(target);
  return context.reference({role: type, target: name, explicit: !!text, props}, text || name);
}
