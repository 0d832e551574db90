/**
 * Numbers inside a formula: those of its rows, and those that `\eqref` names. Only the whole project
 * knows them, so such a formula is set a second time once its page is linked.
 */
import type {KatexOptions} from 'katex';
import type {Root} from 'mdast';
import type {Node} from 'unist';
import type {Content, MystMath} from '../../base/tree/nodes.js';
import {childrenOf, plainText, rewrite} from '../../base/tree/walk.js';
import type {LinkedPage} from '../../core/extension/index.js';
import type {Definition} from './definitions.js';
import type {NumberedPlace} from './numbers.js';
import {withRowsAligned} from './rows.js';
import {asTex, replaceReferences} from './text.js';
import {Typesetter} from './typesetter.js';

/** Follows its formula in the tree. */
export interface MathNumbers extends Node {
  type: 'mathNumbers';
  /** Without its `\label`, `\tag` and `\nonumber`. */
  tex: string;
  places: NumberedPlace[];
  /** The labels that it refers to. */
  cited: string[];
  /** What the page had defined before it. */
  defined: Definition[];
  siteOptions?: KatexOptions;
  /** Targets and a counted node for each place after the first, then a span with a reference for each of `cited`. */
  children: Content[];
}

declare module 'mdast' {
  interface RootContentMap {
    mathNumbers: MathNumbers;
  }
}

/** The TeX for an engine. `numbers` has one for each place, and `cited` one for each label. */
export function withNumbers(
  {tex, places}: Pick<MathNumbers, 'tex' | 'places'>,
  display: boolean,
  numbers: (string | undefined)[] = [],
  cited = new Map<string, string>(),
): string {
  let [result, from, last] = ['', 0, ''];
  for (const [index, {tag, at}] of places.entries()) {
    const shown = tag?.tex ?? asTex(numbers[index] ?? '');
    const command = shown ? `\\tag${tag?.bare ? '*' : ''}{${shown}}` : '';
    if (at === 'end') last = `\n${command}`;
    else if (at !== undefined) [result, from] = [result + tex.slice(from, at) + command, at];
  }
  result += tex.slice(from);
  const whole = (display ? withRowsAligned(result) : result) + last;
  return replaceReferences(whole, (label) => cited.get(label) ?? label);
}

function setAgain(math: MystMath, node: MathNumbers, page: LinkedPage): void {
  const {places, cited, children} = node;
  const counted = [math, ...children].filter(({data}) => data?.subject?.counter);
  if (places[0]?.at !== undefined) math.number = undefined;
  if (math.html === undefined) return;

  const [before = '', after = ''] = page.settings.mathEqrefFormat.split(/\{number\}|%s/);
  const answers = children.slice(children.length - cited.length).flatMap((answer, index) => {
    const shown = plainText(childrenOf(answer).filter(({type}) => type === 'link'));
    const number = shown.slice(before.length, shown.length - after.length);
    return number && shown.startsWith(before) ? [[cited[index]!, number] as const] : [];
  });
  const typesetter = new Typesetter(page.settings, node.siteOptions);
  typesetter.define(node.defined);
  const tex = withNumbers(node, math.display, counted.map(page.numberOf), new Map(answers));
  math.html = typesetter.set(tex, math).html ?? math.html;
}

export function fillInNumbers(root: Root, page: LinkedPage): void {
  const formulas = new Map<Content, Content[]>();
  let previous: MystMath | undefined;
  rewrite(root, (node) => {
    if (node.type === 'mystMath') previous = node;
    if (node.type !== 'mathNumbers' || !previous) return undefined;
    setAgain(previous, node, page);
    // A link to a row leads to the top of its formula.
    formulas.set(previous, [...node.children.filter(({type}) => type === 'mystTarget'), previous]);
    return [];
  });
  if (formulas.size > 0) rewrite(root, (node) => formulas.get(node));
}
