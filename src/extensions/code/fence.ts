/** Applies the page's settings, and any attributes above it, to a plain code fence. */
import type {Code} from 'mdast';
import type {Content} from '../../base/tree/nodes.js';
import type {Context} from '../../core/extension/index.js';
import {codeBlock} from './code.js';
import {trimDoctestFlags} from './doctest-flags.js';

export function fencedCode(node: Code, context: Context): Content[] | undefined {
  const {settings, state, markup} = context;
  if (settings.commonmarkOnly || settings.gfmOnly) return undefined;
  const {options = {}, literalBlock, props} = node.data ?? {};
  const numbered = settings.numberCodeBlocks.includes(node.lang ?? '');
  const plain = Object.keys(options).length === 0 && !numbered && !literalBlock;
  // On a page that was only detected as MyST, a plain fence shows what Docusaurus would show.
  const trimFlags =
    settings.trimDoctestFlags && (settings.pages === 'all' || markup !== 'myst' || !plain);
  if (plain && (node.lang || !state.highlight)) {
    if (trimFlags)
      node.value = trimDoctestFlags(node.value, node.lang ?? settings.highlightLanguage);
    return undefined;
  }

  const start = options['lineno-start'];
  const details = {
    isTyped: true,
    linenos: numbered || start !== undefined,
    'lineno-start': start === undefined ? undefined : Number(start),
    'emphasize-lines': options['emphasize-lines'],
    trimFlags,
  };
  return codeBlock(node.value, node.lang ?? undefined, details, context).map((made) => {
    if (made.type !== 'code') return made;
    const meta = [made.meta, node.meta].filter(Boolean).join(' ');
    return {...made, meta, position: node.position, data: {...made.data, props}};
  });
}
