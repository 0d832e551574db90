import {limits} from '../../base/settings/limits.js';

/** Tags that need no end tag. */
const unnested =
  /^(area|base|br|col|dd|dt|embed|hr|img|input|li|link|meta|option|p|source|td|th|tr|track|wbr)$/;

/** Whether HTML is far too deep to give to parse5, which looks at every open element for each tag. */
export function isFarTooDeep(html: string): boolean {
  const open = new Map<string, number>();
  let depth = 0;
  for (const [, slash, written, rest] of html.matchAll(/<(\/?)([a-z][\w-]*)([^<>]*)/gi)) {
    const name = written!.toLowerCase();
    const count = open.get(name) ?? 0;
    if (unnested.test(name) || (slash ? count === 0 : rest!.endsWith('/'))) continue;
    open.set(name, count + (slash ? -1 : 1));
    depth += slash ? -1 : 1;
    if (depth > limits.openTags) return true;
  }
  return false;
}
