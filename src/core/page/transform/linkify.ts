/** The links that GitHub's rules miss and linkify-it finds, such as a bare `example.com`. */
import type {LinkifyIt} from 'linkify-it';
import {linkifyIt} from '../../../base/files/libraries.js';
import {link, text} from '../../../base/tree/build.js';
import type {Content} from '../../../base/tree/nodes.js';
import {isLink, isLiteral} from '../../../base/tree/prose.js';
import type {Parent} from '../../../base/tree/walk.js';
import type {Reader} from '../reader.js';

const finders = new Map<boolean, LinkifyIt>();

/** mystmd takes a name with one of these endings for a file, although each is also a top-level domain. */
const fileName = /^[^/]*\.(py|md|dot|next|so|es|java|zip|sc|ir)$/i;

export function linkify(parent: Parent, reader: Reader): void {
  const {linkifyFuzzyLinks: fuzzyLink, linkifiesFileNames} = reader.settings;
  const mayHaveLink = fuzzyLink ? /\w\.\w|:\/\// : /:\/\/|mailto:/;
  parent.children = parent.children.flatMap((node) => {
    const isMarkdown = (reader.scopes.get(node)?.markup ?? 'myst') === 'myst';
    if ('children' in node && !isLink(node) && !isLiteral(node) && isMarkdown)
      linkify(node, reader);
    if (node.type !== 'text' || !node.position || !mayHaveLink.test(node.value)) return node;

    if (!finders.has(fuzzyLink)) finders.set(fuzzyLink, new (linkifyIt().LinkifyIt)({fuzzyLink}));
    const parts: Content[] = [];
    let done = 0;
    for (const {index, lastIndex, url, raw, schema} of finders.get(fuzzyLink)!.match(node.value) ??
      []) {
      if (!linkifiesFileNames && !schema && fileName.test(raw)) continue;
      parts.push(text(node.value.slice(done, index)), link(url, raw));
      done = lastIndex;
    }
    return done > 0 ? [...parts, text(node.value.slice(done))] : node;
  });
}
