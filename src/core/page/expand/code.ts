/** Code fences that are more than code. */
import type {Code} from 'mdast';
import type {Content} from '../../../base/tree/nodes.js';
import {codeBlock} from '../../../extensions/code/code.js';
import {trimDoctestFlags} from '../../../extensions/code/doctest-flags.js';
import {addOptions, directiveNode} from '../../syntax/fence.js';
import type {Reader} from '../reader.js';
import type {Scope} from '../types.js';
import {contextOf} from './context.js';

/** The directive that a fence stands for under `fenceAsDirective`, or else the fence. */
export function fenceDirective(node: Code, reader: Reader): Content {
  if (!node.lang || !reader.settings.fenceAsDirective.includes(node.lang)) return node;
  const directive = directiveNode(node.lang, node.meta ?? '', node.value.split('\n'));
  const className = node.data?.props?.className as string | undefined;
  addOptions(directive, {...node.data?.options, ...(className && {class: className})}, 0);
  return {...directive, position: node.position};
}

export function codeFence(node: Code, reader: Reader, scope: Scope): Content[] {
  if (reader.strict) return [node];
  const origin = reader.originOf(node, scope);
  if (node.lang === 'mdx-code-block' && !reader.environment.tool) {
    return reader.blocks(
      {...origin, line: origin.line + 1, value: node.value},
      {...scope, mdx: true},
    );
  }

  const {options = {}, literalBlock, props} = node.data ?? {};
  const numbered = reader.settings.numberCodeBlocks.includes(node.lang ?? '');
  const plain = Object.keys(options).length === 0 && !numbered && !literalBlock;
  // On a page that was only detected as MyST, a plain fence shows what Docusaurus would show.
  const {pages, highlightLanguage} = reader.settings;
  const trimFlags =
    reader.settings.trimDoctestFlags && (pages === 'all' || scope.markup === 'rst' || !plain);
  if (plain && (node.lang || !reader.state.highlight)) {
    if (trimFlags) node.value = trimDoctestFlags(node.value, node.lang ?? highlightLanguage);
    return [node];
  }

  const start = options['lineno-start'];
  const result = codeBlock(
    node.value,
    node.lang ?? undefined,
    {
      isTyped: true,
      linenos: numbered || start !== undefined,
      'lineno-start': start === undefined ? undefined : Number(start),
      'emphasize-lines': options['emphasize-lines'],
      trimFlags,
    },
    contextOf(reader, scope, origin),
  );
  return result.map((made) => {
    if (made.type !== 'code') return made;
    const meta = [made.meta, node.meta].filter(Boolean).join(' ');
    return {...made, meta, position: node.position, data: {...made.data, props}};
  });
}
