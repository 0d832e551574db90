/**
 * (target)=
 * % a comment
 * +++ a block break
 */
import type {MystTarget} from '../../base/tree/nodes.js';
import {rawBlock} from './raw-block.js';

export function targetIn(line: string): MystTarget | undefined {
  const name = /^\((.+)\)=$/s.exec(line.trimEnd())?.[1]!.trim();
  return name ? {type: 'mystTarget', name, kind: 'std:label'} : undefined;
}

export const target = rawBlock('myst_target', targetIn);

export const comment = rawBlock('myst_line_comment', (line) => ({
  type: 'mystComment',
  value: line.slice(1).trim(),
}));

export const blockBreak = rawBlock('myst_block_break', (line) => {
  const marks = /^(?:\+[ \t]*){3,}/.exec(line)?.[0];
  if (!marks) return undefined;
  return {type: 'mystComment', value: line.slice(marks.length).trim(), blockBreak: true};
});
