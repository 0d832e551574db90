/** Sphinx's `html_scaled_image_link`: an image that is given a size links to its file. */
import {element} from '../../base/tree/build.js';
import type {MystElement} from '../../base/tree/nodes.js';
import {isLink} from '../../base/tree/prose.js';
import {runsCode} from '../../base/tree/urls.js';
import {isTag, type Parent} from '../../base/tree/walk.js';

function isScaled({props: {style, className, alt, src}}: MystElement): boolean {
  const sized = Object.keys(style ?? {}).some((name) => ['width', 'height', 'zoom'].includes(name));
  // Without its alternative text, the link would have no name.
  if (!sized || !alt || (typeof src === 'string' && runsCode(src))) return false;
  return !String(className).split(' ').includes('no-scaled-link');
}

export function linkScaledImages(parent: Parent): void {
  let inHtmlLink = false;
  for (const [index, node] of parent.children.entries()) {
    if (node.type === 'html') {
      for (const [tag] of node.value.matchAll(/<\/?a[\s>]/gi)) inHtmlLink = tag[1] !== '/';
    } else if (inHtmlLink || isLink(node)) {
      continue;
    } else if (isTag(node, 'img') && isScaled(node)) {
      parent.children[index] = element('a', {href: node.props.src}, node);
    } else if ('children' in node) {
      linkScaledImages(node);
    }
  }
}
