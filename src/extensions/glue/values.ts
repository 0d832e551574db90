/** The values that a page's cells have glued, and the nodes that show them. */
import {asRecord, asString} from '../../base/settings/data.js';
import {element, inlineCode, paragraph} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import {isTag} from '../../base/tree/walk.js';
import {messageOf, type Warn} from '../../base/warnings/types.js';
import type {Context} from '../../core/extension/index.js';
import {cellsOf, displayNodes, inlineNodes, joined, withImageOptions} from '../notebooks/index.js';
import type {Display} from '../notebooks/index.js';
import type {Glued, MystGlue} from './nodes.js';
import {formatText} from './text.js';

export interface Value {
  display: Display;
  /** That of the cell, which is where a fault in the value is. */
  context: Context;
}

/** `glue` keeps a value as an output, and hides it from Jupyter by a prefix on each media type. */
export function valuesOf(page: Context): Map<string, Value> {
  const values = new Map<string, Value>();
  for (const {outputs, context} of cellsOf(page)) {
    for (const output of outputs) {
      const {scrapbook, ...metadata} = asRecord(output.metadata);
      const key = asString(asRecord(scrapbook).name);
      if (key === undefined) continue;
      const prefix = asString(asRecord(scrapbook).mime_prefix) ?? '';
      const forms = Object.entries(asRecord(output.data));
      const data = Object.fromEntries(
        forms.map(([type, form]) => [type.slice(prefix.length), form]),
      );
      if (values.has(key))
        context.warn('glue', `the key "${key}" is glued twice; the last value is used`);
      values.set(key, {display: {data, metadata, options: {}}, context});
    }
  }
  return values;
}

export const formsOf = ({display, context}: Value): Glued => ({
  text: textOf(display),
  block: displayNodes(display, context),
  inline: inlineNodes(display, context),
});

export const textOf = ({data}: Display): string | undefined =>
  'text/plain' in data ? joined(data['text/plain']) : undefined;

/** Puts nodes that belong in a line of text where the directive or role stands. */
export const placed = ({place}: MystGlue, nodes: Content[]): Content[] =>
  place === 'inline' ? nodes : [paragraph(nodes)];

/** Warns, and shows the key where the value would be. */
export function missing(node: MystGlue, message: string, warn: Warn): Content[] {
  warn('glue', message, node.origin);
  return placed(node, [element('span', {className: 'myst-missing'}, node.key)]);
}

export function pasteText(node: MystGlue, text: string | undefined, warn: Warn): Content[] {
  if (text === undefined) return missing(node, `the glued value "${node.key}" has no text`, warn);
  let shown = text;
  try {
    shown = formatText(text, node.format);
  } catch (error) {
    warn(
      'glue',
      `the glued value "${node.key}" cannot be formatted: ${messageOf(error)}`,
      node.origin,
    );
  }
  return placed(node, [element('span', {className: 'pasted-text'}, shown)]);
}

export function pasteAny(node: MystGlue, {text, block, inline}: Glued): Content[] {
  if (node.place === 'block' || (node.place === 'alone' && !inline)) {
    const shown = block.map((one) =>
      isTag(one, 'img') ? withImageOptions(one, node.options ?? {}) : one,
    );
    return [{type: 'mystComponent', name: 'Cell/Output', props: {bare: true}, children: shown}];
  }
  return placed(node, inline ?? [inlineCode(text ?? node.key)]);
}
