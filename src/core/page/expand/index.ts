/** Generic nodes to the nodes of a page: runs each directive and role, in the order of the text. */
import {limits} from '../../../base/settings/limits.js';
import type {Content} from '../../../base/tree/nodes.js';
import type {Context} from '../../extension/context.js';
import type {DirectiveSpec} from '../../extension/directives.js';
import {flatten} from '../depth.js';
import {isDetected} from '../open/format.js';
import type {Reader} from '../reader.js';
import {markdownImage} from '../resources/images.js';
import {markdownLink} from '../resources/links.js';
import {substitute} from '../resources/substitution.js';
import type {Scope} from '../types.js';
import {alert} from './alerts.js';
import {attachAttributes} from './attributes.js';
import {fenceDirective, mdxCodeBlock} from './code.js';
import {colonFence} from './colon-fence.js';
import {contextOf, visit} from './context.js';
import {gatherDefinitions} from './definitions.js';
import {runDirective} from './directive.js';
import {htmlExtension} from './html-extensions.js';
import {runRole} from './role.js';

export function expand(nodes: Content[], reader: Reader, scope: Scope): Content[] {
  let siblings = nodes;
  if (nodes.some(({type}) => type === 'mystDefinition')) {
    siblings = gatherDefinitions(siblings, reader, scope);
  }
  if (nodes.some(({type}) => type === 'mystAttributes')) {
    siblings = attachAttributes(siblings, reader, scope);
  }

  let result: Content[] = [];
  const arrangers = new Map<NonNullable<DirectiveSpec['arrange']>, Context>();
  for (const written of siblings) {
    const node = written.type === 'code' ? fenceDirective(written, reader) : written;
    if (node.type === 'mystDirective') {
      const {arrange} = reader.extensions.directives.find(node.name) ?? {};
      if (arrange) arrangers.set(arrange, contextOf(reader, scope, reader.originOf(node, scope)));
    }
    for (const expanded of expandNode(node, reader, scope)) result.push(expanded);
  }
  for (const [arrange, context] of arrangers) result = arrange(result, context);
  return result;
}

function expandChildren(node: Content, reader: Reader, scope: Scope): void {
  if (!('children' in node)) return;
  const holder: {children: Content[]} = node;
  if (scope.depth < limits.treeDepth) {
    holder.children = expand(holder.children, reader, {...scope, depth: scope.depth + 1});
    return;
  }
  flatten(node, reader, reader.originOf(node, scope));
}

function expandNode(written: Content, reader: Reader, scope: Scope): Content[] {
  if (written.type === 'text') return [written];
  const mdx = written.type === 'code' && mdxCodeBlock(written, reader, scope);
  if (mdx) return mdx;
  const node = written.type === 'blockquote' ? alert(written, reader) : written;
  expandChildren(node, reader, scope);
  return visit(node, reader, scope).flatMap((one) =>
    one.type === node.type ? settle(one, reader, scope) : one,
  );
}

/** What the core makes of a node whose children have been expanded. */
function settle(node: Content, reader: Reader, scope: Scope): Content[] {
  switch (node.type) {
    case 'mystComment':
      // A break may have tags for the blocks below it.
      return node.blockBreak ? [node] : [];
    case 'mystDirective':
      return runDirective(node, reader, scope);
    case 'mystRole':
      return runRole(node, reader, scope);
    case 'mystColonFence':
      return colonFence(node, reader, scope);
    case 'mystSubstitution':
      // In another markup, the page may yet define it.
      reader.scopes.set(node, scope);
      return scope.markup !== 'myst' ? [node] : substitute(node, reader, scope);
    case 'mystTarget':
      node.origin ??= reader.originOf(node, scope);
      return [node];
    case 'html':
      return htmlExtension(node, reader, scope);
    case 'image':
      return [markdownImage(node, reader, scope)];
    case 'definition':
      if (!reader.definitions.has(node.identifier)) reader.definitions.set(node.identifier, node);
      else if (
        !isDetected(reader.environment) ||
        reader.definitions.get(node.identifier)!.url !== node.url
      ) {
        const message = `the link definition "${node.label}" is given twice; the first one counts`;
        reader.warn('duplicate_def', message, reader.originOf(node, scope));
      }
      return [];
    case 'link':
      return [markdownLink(node, reader, scope)];
    case 'paragraph':
      return node.children.length > 0 ? [node] : [];
    case 'heading':
      node.depth = Math.min(6, node.depth + (scope.headingOffset ?? 0)) as typeof node.depth;
  }
  reader.scopes.set(node, scope);
  return [node];
}
