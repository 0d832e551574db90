/** `<div class="alert alert-info">`, which is how a notebook without MyST writes an admonition. */
import {component} from '../../base/tree/build.js';
import type {Content, Source} from '../../base/tree/nodes.js';
import {lineBreaksIn} from '../../base/tree/text.js';
import {plainText} from '../../base/tree/walk.js';
import type {Context} from '../../core/extension/index.js';

const kinds: Record<string, string> = {
  info: 'note',
  warning: 'warning',
  success: 'tip',
  danger: 'danger',
};

/** Code comes first, so that a tag inside it is passed over. */
const token =
  /^ {0,3}(`{3,}|~{3,})[^]*?^ {0,3}\1|(`+)[^`\n]+\2|^(?: {4}|\t).*<div class=.alert.*|<(\/?)div\b([^<>]*)>/gim;

/** Writers open the box with its title, since neither Jupyter nor nbsphinx gives it one. */
export function alert(kind: string, body: Content[]): Content {
  const [first, ...rest] = body;
  const title =
    first?.type === 'paragraph' &&
    rest.length > 0 &&
    /^(\p{L}+)[:!]?$/u.exec(plainText([first]).trim())?.[1];
  return component('Admonition', {kind}, title ? rest : body, {title});
}

/** Reads a cell's Markdown. Unlike CommonMark, Pandoc needs no blank line between a tag and Markdown. */
export function readWithAlerts(source: Source, context: Context): Content[] {
  const {value} = source;
  const part = (from: number, to?: number): Source => ({
    ...source,
    value: value.slice(from, to),
    line: source.line + lineBreaksIn(value.slice(0, from)),
  });
  const content: Content[] = [];
  let [done, depth] = [0, 0];
  let open: {kind: string; from: number; to: number} | undefined;
  for (const {0: tag, 3: slash, 4: attributes, index} of value.matchAll(token)) {
    if (attributes === undefined) continue;
    const level = /class\s*=\s*["'][^"']*\balert-(info|warning|success|danger)\b/.exec(
      attributes,
    )?.[1];
    const startsLine = index === 0 || value[index - 1] === '\n';
    if (!open && level && startsLine)
      open = {kind: kinds[level]!, from: index, to: index + tag.length};
    if (!open || (depth += slash ? -1 : 1) > 0) continue;
    const inside = part(open.to, index);
    // Text that is indented below its tag is not meant as code.
    const indent = /^\s*\n( *)/.exec(inside.value)?.[1] ?? '';
    const body = readWithAlerts(
      {...inside, value: inside.value.replaceAll(`\n${indent}`, '\n')},
      context,
    );
    content.push(...context.parseBlocks(part(done, open.from)), alert(open.kind, body));
    [done, open] = [index + tag.length, undefined];
  }
  return [...content, ...context.parseBlocks(part(done))];
}
