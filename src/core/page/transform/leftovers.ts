/** What expansion had to leave until the whole page was known: breaks, link references and code. */
import type {Root} from 'mdast';
import {rewrite} from '../../../base/tree/walk.js';
import type {Reader} from '../reader.js';
import {fillIn} from '../resources/substitution.js';
import type {Scope} from '../types.js';
import {followDefinition} from './link-references.js';

/** Gives the types of node that the page has, so that later steps can be skipped. */
export function settleLeftovers(root: Root, reader: Reader, page: Scope): Set<string> {
  const types = new Set<string>();
  rewrite(root, (node) => {
    types.add(node.type);
    if (node.type === 'mystComment') return [];
    if (node.type === 'linkReference' || node.type === 'imageReference')
      return followDefinition(node, reader, page);
    if (reader.settings.substituteInCode && (node.type === 'code' || node.type === 'inlineCode')) {
      node.value = fillIn(node.value, {reader, scope: page, origin: reader.originOf(node)});
    }
    return undefined;
  });
  return types;
}
