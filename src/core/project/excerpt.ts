/** The start of a page that is shown in another, as on a blog's list of posts. */
import type {Root} from 'mdast';
import {isJsx, walk} from '../../base/tree/walk.js';

/** Sends links within the page to its own URL, since their targets may be in the part that is cut off. */
export function linkToWholePage(excerpt: Root, url: string): void {
  const isInPage = (href: unknown): href is string => typeof href === 'string' && /^#./.test(href);
  walk(excerpt.children, (node) => {
    if (node.type === 'link' && isInPage(node.url)) node.url = url + node.url;
    if (isJsx(node) && node.name === 'a') {
      const href = node.attributes.find((one) => 'name' in one && one.name === 'href');
      if (href && isInPage(href.value)) href.value = url + href.value;
    }
    // A footnote's marker is only made when its note is in the excerpt too.
    if (node.type !== 'mystElement' || node.tag !== 'a' || node.props['data-footnote-ref']) return;
    if (isInPage(node.props.href)) node.props.href = url + node.props.href;
  });
}
