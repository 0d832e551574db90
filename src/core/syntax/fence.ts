/**
 * ```{name} argument      :::{name} argument      :::name
 * :option: value          Body.                   Body.
 * ```                     :::                     :::
 */
import type {Construct} from 'micromark-util-types';
import type {Settings} from '../../base/declarations.js';
import type {Content, MystDirective} from '../../base/tree/nodes.js';
import {readAttributes} from './attributes.js';
import {splitContent} from './options.js';
import {rawBlock, type OpenBlock} from './raw-block.js';

export function directiveNode(name: string, argument: string, lines: string[]): MystDirective {
  return {type: 'mystDirective', name, argument, content: lines.join('\n'), ...splitContent(lines)};
}

function opening(info: string, settings: Settings): ((lines: string[]) => Content) | undefined {
  const [head, name, inBraces] = /^\{\s*([a-z_][\w:.+-]*)(\s[^}]*)?\}/i.exec(info) ?? [];
  if (!head || !name) return undefined;
  if (inBraces?.trim() && !settings.optionsInBraces) return undefined;
  const attributes = readAttributes(inBraces ?? '', true);
  if (!attributes) return undefined;
  return (lines) => {
    const node = directiveNode(name, info.slice(head.length).trim(), lines);
    addOptions(node, attributes, 0);
    return node;
  };
}

/** Adds attributes as options. The directive's own options win, and classes add up. */
export function addOptions(
  node: MystDirective,
  attributes: Record<string, string>,
  offset: number,
): void {
  for (const [key, value] of Object.entries(attributes)) {
    const name = key === 'id' ? 'name' : key;
    const own = node.options.find((option) => option.name === name);
    if (!own) node.options.push({name, value, offset});
    else if (name === 'class') own.value += ` ${value}`;
  }
}

export type FenceMarker = '`' | '~' | ':';

export const fence = (marker: FenceMarker, settings: Settings, mdx: boolean): Construct =>
  rawBlock(marker === ':' ? 'colon_fence' : 'fence', fenceOpener(marker, settings, mdx));

/** Makes the function that reads a fence's first line. It gives nothing for plain code. */
export function fenceOpener(
  marker: FenceMarker,
  settings: Settings,
  mdx: boolean,
): (line: string) => OpenBlock | undefined {
  const colon = marker === ':';
  const enabled = !colon || settings.enableExtensions.includes('colon_fence');
  const run = new RegExp(`^${marker}{3,}`);
  const closer = new RegExp(`^([ \\t]*)(${marker}{3,})[ \\t]*$`);

  return (line) => {
    const size = run.exec(line)?.[0].length;
    const info = line.slice(size).trim();
    if (!size || (marker === '`' && info.includes('`'))) return undefined;
    const directive = enabled ? opening(info, settings) : undefined;
    // Docusaurus's own `:::note` works even where colon fences are off.
    if (!directive && !(colon && (enabled || /[a-z]/i.test(line[size] ?? '')))) return undefined;
    // To Docusaurus, colons before anything but a name are text, as in a drawing.
    if (mdx && !directive && /^[^\p{L}{]/u.test(info)) return undefined;
    return {
      closes(text, indent) {
        const [, space, marks] = closer.exec(text) ?? [];
        if (!marks || (!mdx && indent + space!.replaceAll('\t', '    ').length > 3)) return false;
        return colon && settings.colonFenceExactMatch
          ? marks.length === size
          : marks.length >= size;
      },
      finish(lines, closed) {
        const content = closed ? lines.slice(0, -1) : lines;
        // Docusaurus shows a closer that is left over, so its colons are kept.
        const shown = mdx && !closed && !info ? line.trim() : info;
        return (
          directive?.(content) ?? {type: 'mystColonFence', info: shown, value: content.join('\n')}
        );
      },
    };
  };
}
