/** Code fences that are more than code. */
import type {Code} from 'mdast';
import type {Content} from '../../../base/tree/nodes.js';
import {addOptions, directiveNode} from '../../syntax/fence.js';
import type {Reader} from '../reader.js';
import type {Scope} from '../types.js';

/** Turns a fence into a directive when its language is in `fenceAsDirective`. Any other stays as it is. */
export function fenceDirective(node: Code, reader: Reader): Content {
  if (!node.lang || !reader.settings.fenceAsDirective.includes(node.lang)) return node;
  const directive = directiveNode(node.lang, node.meta ?? '', node.value.split('\n'));
  const className = node.data?.props?.className as string | undefined;
  addOptions(directive, {...node.data?.options, ...(className && {class: className})}, 0);
  return {...directive, position: node.position};
}

/** The content of Docusaurus's `mdx-code-block`. Gives nothing for any other fence. */
export function mdxCodeBlock(node: Code, reader: Reader, scope: Scope): Content[] | undefined {
  if (node.lang !== 'mdx-code-block' || reader.strict || reader.environment.hasSettingsFile)
    return undefined;
  const {file, line} = reader.originOf(node, scope);
  return reader.blocks({file, line: line + 1, value: node.value}, {...scope, mdx: true});
}
