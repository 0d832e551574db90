/** The titled box of a theorem, exercise or solution. */
import {
  classNames,
  component,
  number,
  subject,
  target,
  type Children,
} from '../../base/tree/build.js';
import type {Content, MystComponent} from '../../base/tree/nodes.js';
import {plainText} from '../../base/tree/walk.js';
import type {Directive} from '../../core/extension/index.js';
import {inEnglish, word, type WordId} from './words.js';

export const boxOptions = {label: 'text', class: 'classes', open: 'flag'} as const;

/** sphinx-proof says `nonumber`, and mystmd `enumerated: false`. */
export const numberOptions = {
  ...boxOptions,
  nonumber: 'flag',
  enumerated: 'flag',
  enumerator: 'text',
} as const;

/** The kind of admonition whose colour a box has. */
export type Tone = 'note' | 'important' | 'tip';

export function box(
  directive: Directive<typeof boxOptions>,
  {kind, tone, title}: {kind: WordId; tone: Tone; title: Children},
): MystComponent {
  const {class: written, open} = directive.options;
  const classes = written?.split(' ') ?? [];
  const collapsible =
    open !== undefined || classes.includes('dropdown') || classes.includes('toggle');
  const props = {
    kind: tone,
    icon: false,
    className: classNames(`myst-${kind}`, ...classes.filter((name) => name !== 'dropdown')),
    collapsible: collapsible || undefined,
    open: open || classes.includes('toggle-shown') || undefined,
  };
  return component('Admonition', props, directive.parseBody(), {title});
}

/** Makes a box with a title such as "Theorem 2 (Its name)". Links to it show that number. */
export function numberedBox(
  directive: Directive<typeof numberOptions>,
  {kind, tone, numbered = true}: {kind: WordId; tone: Tone; numbered?: boolean},
): MystComponent {
  const {nonumber, enumerated = true, enumerator} = directive.options;
  const counted = numbered && enumerated && !nonumber;
  const name = directive.parseArgument();
  const named = name.length > 0;
  const title = [counted ? number() : [word(kind), named && ' '], named && ['(', name, ')']];
  return subject(box(directive, {kind, tone, title}), {
    title: plainText(name) || inEnglish(kind),
    ...(counted && {counter: kind, byNumber: true, number: enumerator}),
  });
}

/**
 * Puts the label before the node. Sphinx uses such a label as an id just as it is written, unlike
 * any other.
 */
export function labelled(node: Content, label: string | undefined): Content[] {
  return label ? [target(label, /^\S+$/.test(label) ? {id: label} : {}), node] : [node];
}
