import {limits} from '../../base/settings/limits.js';

/** Tags that need no end tag. */
const unnested =
  /^(area|base|br|col|dd|dt|embed|hr|img|input|li|link|meta|option|p|source|td|th|tr|track|wbr)$/;

/**
 * Names the limit that keeps some HTML from parse5, if there is one. parse5 looks at every open element
 * for each tag.
 */
export function excessInHtml(html: string): string | undefined {
  const open = new Map<string, number>();
  let [depth, tags] = [0, 0];
  for (const [, slash, written, rest] of html.matchAll(/<(\/?)([a-z][\w-]*)([^<>]*)/gi)) {
    if (++tags > limits.htmlTags) return `more than ${limits.htmlTags} HTML tags`;
    const name = written!.toLowerCase();
    const count = open.get(name) ?? 0;
    if (unnested.test(name) || (slash ? count === 0 : rest!.endsWith('/'))) continue;
    open.set(name, count + (slash ? -1 : 1));
    depth += slash ? -1 : 1;
    if (depth > limits.openTags) return `more than ${limits.openTags} open HTML tags`;
  }
  return undefined;
}
