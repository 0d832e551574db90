/** One element of raw HTML as a node of the page. */
import type {DefaultTreeAdapterTypes as Dom} from 'parse5';
import {parse5} from '../../../base/files/libraries.js';
import {classNames, element} from '../../../base/tree/build.js';
import type {Content} from '../../../base/tree/nodes.js';
import {isExternal} from '../../../base/tree/urls.js';
import type {Place} from '../reader.js';
import {imageSource} from '../resources/images.js';
import {resolveLink} from '../resources/links.js';
import {reactProps} from './html-props.js';

/** Marks the place of a Markdown node among the tags. */
export const placeholder = /<!--myst:(\d+)-->/g;

export function toElement(node: Dom.Element, inside: () => Content[], place: Place): Content {
  const {tagName: tag} = node;
  const props = reactProps(node, (message) => place.reader.warn('html', message, place.origin));
  if (tag === 'script' || tag === 'style' || tag === 'template' || tag === 'noscript') {
    const __html = parse5().serialize(node).replace(placeholder, '');
    return element(tag, {...props, dangerouslySetInnerHTML: {__html}});
  }
  if (tag === 'textarea') return element(tag, {...props, defaultValue: parse5().serialize(node)});
  if (tag === 'myst-head')
    return element(
      'head',
      {},
      inside().filter(({type}) => type !== 'text'),
    );
  if (/^(iframe|video|embed|object)$/.test(tag))
    props.className = classNames('myst-embedded', props.className as string | undefined);
  for (const name of /^(img|video|audio|source)$/.test(tag) ? ['src', 'poster'] : []) {
    if (typeof props[name] === 'string') props[name] = imageSource(props[name], place);
  }
  const {href, ...others} = props;
  if (tag === 'a' && typeof href === 'string' && place.reader.environment.hasSettingsFile) {
    if (!isExternal(href) && /^[^#/]/.test(href)) return resolveLink(href, inside(), others, place);
  }
  return element(/^[a-z][\w-]*$/i.test(tag) ? tag : 'span', props, inside());
}
