/** `[text][label]`, whose definition may stand anywhere in the page, even inside a directive. */
import type {ImageReference, LinkReference} from 'mdast';
import {nodes} from '../../../base/tree/build.js';
import type {Content} from '../../../base/tree/nodes.js';
import type {Reader} from '../reader.js';
import {markdownImage} from '../resources/images.js';
import {markdownLink} from '../resources/links.js';
import type {Scope} from '../types.js';

export function followDefinition(
  node: LinkReference | ImageReference,
  reader: Reader,
  page: Scope,
): Content[] {
  const definition = reader.definitions.get(node.identifier);
  const scope = reader.scopes.get(node) ?? page;
  if (!definition) {
    const after = {full: `[${node.label}]`, collapsed: '[]', shortcut: ''}[node.referenceType];
    return nodes(
      node.type === 'linkReference' ? ['[', node.children, `]${after}`] : `![${node.alt}]${after}`,
    );
  }
  const common = {
    url: definition.url,
    title: definition.title,
    data: node.data,
    position: node.position,
  };
  return node.type === 'linkReference'
    ? [markdownLink({type: 'link', ...common, children: node.children}, reader, scope)]
    : [markdownImage({type: 'image', ...common, alt: node.alt}, reader, scope)];
}
