/** Lists MyST's constructs, by the character that starts each. */
import type {Construct, Extension as Constructs} from 'micromark-util-types';
import type {Settings} from '../../base/declarations.js';
import type {SyntaxExtension} from '../../base/settings/myst-parser.js';
import {blockAttributes, inlineAttributes} from './attributes.js';
import {definition, field} from './definition.js';
import {fence} from './fence.js';
import {shareLabels, type Labels} from './labels.js';
import {blockBreak, comment, target} from './lines.js';
import type {Lookahead} from './lookahead.js';
import {amsmath, blockMath, inlineBrackets, inlineDollars, type Dollars} from './math.js';
import {role} from './role.js';
import {blockSubstitution, inlineSubstitution} from './substitution.js';
import {codeOf} from './tokens.js';

export function myst(
  source: Lookahead,
  settings: Settings,
  {mdx = false, labels, dollars}: {mdx?: boolean; labels?: Labels; dollars?: Dollars},
): Constructs {
  const hooks: Record<'document' | 'flow' | 'text', Record<number, Construct[]>> = {
    document: {},
    flow: {},
    text: {},
  };
  const add = (hook: keyof typeof hooks, start: string, construct: Construct): void => {
    (hooks[hook][codeOf(start)] ??= []).push(construct);
  };
  const on = (name: SyntaxExtension): boolean => settings.enableExtensions.includes(name);
  // Most texts are the short bodies of directives, for which making a construct costs more than the parse.
  const has = (mark: string): boolean => source.text.includes(mark);

  for (const marker of ['`', '~', ':'] as const) {
    if (has(marker.repeat(3))) add('flow', marker, fence(marker, settings, mdx));
  }
  add('flow', '(', target);
  add('flow', '%', comment);
  add('flow', '+', blockBreak);
  if (has('}`')) add('text', '{', role(source, settings));
  if (labels && has('[')) add('text', '[', shareLabels(labels));
  if (on('substitution') && has(settings.subDelimiters[0].repeat(2))) {
    add('flow', settings.subDelimiters[0], blockSubstitution(settings.subDelimiters));
    add('text', settings.subDelimiters[0], inlineSubstitution(source, settings.subDelimiters));
  }
  if (on('attrs_block')) add('flow', '{', blockAttributes);
  if (on('attrs_inline') || on('attrs_image')) {
    add('text', '{', inlineAttributes(source, on('attrs_inline') ? 'all' : 'images'));
  }
  if (on('dollarmath') && has('$')) {
    add('flow', '$', blockMath('$$', source, settings, dollars));
    add('text', '$', inlineDollars(source, settings, dollars));
  }
  if (on('bracketmath')) {
    add('flow', '\\', blockMath('\\[', source, settings));
    add('text', '\\', inlineBrackets(source));
  }
  if (on('amsmath') && has('\\begin')) add('flow', '\\', amsmath(source));
  if (on('deflist')) for (const marker of ':~') add('document', marker, definition(source));
  if (on('fieldlist')) add('document', ':', field(source));
  return hooks;
}
