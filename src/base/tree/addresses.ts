/** The URLs that a node has, wherever it keeps them. */
import {element, text} from './build.js';
import type {Content} from './nodes.js';
import {isUnsafe} from './urls.js';

declare module 'unist' {
  interface Data {
    /** On a link or image: Docusaurus may look for its file, since the gate has been asked. */
    checked?: boolean;
  }
}

/** The props whose URL a browser follows or opens as a page. An image's `src` runs no code. */
const followed = /^(href|xlinkHref|action|formAction|data|src)$/i;
const media = /^(img|image|video|audio|source|track|input|link|script)$/;

/**
 * The node without any URL that would run code, or nothing when it has none. `refuse` hears of
 * each such URL.
 */
export function disarmed(node: Content, refuse?: (url: string) => void): Content | undefined {
  if (node.type === 'link' && isUnsafe(node.url)) {
    refuse?.(node.url);
    return element('span', {}, node.children.length > 0 ? node.children : text(node.url));
  }
  if (node.type === 'mystElement' && media.test(node.tag)) return undefined;
  const hasOwn = node.type === 'mystElement' || node.type === 'mystComponent';
  const all = Object.entries((hasOwn ? node.props : node.data?.props) ?? {});
  const kept = all.filter(([name, value]) => {
    if (typeof value !== 'string' || !followed.test(name) || !isUnsafe(value)) return true;
    refuse?.(value);
    return false;
  });
  if (kept.length === all.length) return undefined;
  const props = Object.fromEntries(kept);
  return hasOwn ? {...node, props} : ({...node, data: {...node.data, props}} as Content);
}
