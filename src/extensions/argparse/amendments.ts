/** The definition lists in the body of `argparse`, which add to the help or take its place. */
import type {Content, MystElement} from '../../base/tree/nodes.js';
import {plainText} from '../../base/tree/walk.js';

interface Amendment {
  how: string;
  content: Content[];
  /** Those for the options of this group or subcommand. */
  inner: Amendments;
}

/** By the title of a group, the name of a subcommand, or the names of an option. */
export type Amendments = Map<string, Amendment>;

const isList = (node: Content): node is MystElement =>
  node.type === 'mystElement' && node.props.className === 'myst-terms';

/** Separates the definition lists from the rest. A term may end in ` : @replace` or its like. */
export function amendmentsIn(nodes: Content[]): {rest: Content[]; amendments: Amendments} {
  const amendments: Amendments = new Map();
  let [term, how] = ['', 'after'];
  for (const node of nodes.filter(isList).flatMap((list) => list.children)) {
    if (node.type !== 'mystElement') continue;
    if (node.tag === 'dt') {
      [term = '', how = 'after'] = plainText(node.children).split(/\s+:\s+@/);
    } else {
      const {rest, amendments: inner} = amendmentsIn(node.children);
      amendments.set(term.replaceAll(',', '').trim(), {how: how.trim(), content: rest, inner});
    }
  }
  return {rest: nodes.filter((node) => !isList(node)), amendments};
}

export function amended(help: Content[], amendment: Amendment | undefined): Content[] {
  if (!amendment) return help;
  // One amendment may serve an option of many subcommands, and a node can stand in only one place.
  const content = structuredClone(amendment.content);
  if (amendment.how === 'replace') return content;
  return amendment.how === 'before' ? [...content, ...help] : [...help, ...content];
}
