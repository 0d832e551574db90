/** Which nodes a label stands for, and how a copy of them differs from the original. */
import {withProps} from '../../base/tree/build.js';
import type {Content} from '../../base/tree/nodes.js';
import {childrenOf, isTag, walk} from '../../base/tree/walk.js';
import {isCell, isCellOutput} from '../notebooks/index.js';
import type {MystEmbed} from './nodes.js';

/** As in mystmd, a heading brings all that follows it up to the next heading. */
function partAt(siblings: Content[], from: number): Content[] {
  const rest = siblings.slice(from).filter(({type}) => type !== 'mystTarget');
  const [first] = rest;
  const cell = first?.data?.markdownCell;
  if (cell && siblings[from]!.data?.markdownCell)
    return rest.slice(0, rest.findLastIndex(({data}) => data?.markdownCell === cell) + 1);
  if (first?.type !== 'heading') return rest.slice(0, 1);
  const end = rest.findIndex((node) => node !== first && node.type === 'heading');
  return rest.slice(0, end < 0 ? undefined : end);
}

/** The nodes that the target with this id names. */
export function partWithId(id: string, siblings: Content[]): Content[] | undefined {
  const at = siblings.findIndex(
    (node) =>
      (node.type === 'mystTarget' ? node.id : (node.data?.headingId ?? node.data?.props?.id)) ===
      id,
  );
  if (at >= 0) return partAt(siblings, at);
  for (const node of siblings) {
    const found = partWithId(id, childrenOf(node));
    if (found) return found;
  }
  return undefined;
}

function outputsIn(nodes: Content[]): Content[] {
  const outputs: Content[] = [];
  walk(nodes, (node) => {
    if (!isCellOutput(node) && !isTag(node, 'figure')) return true;
    outputs.push(node);
    return false;
  });
  return outputs;
}

function partsOfCell(node: Content, {removeInput, removeOutput}: MystEmbed): Content[] {
  if (!isCell(node)) return [node];
  if (removeInput) return removeOutput ? [] : outputsIn(node.children);
  if (!removeOutput) return [node];
  return [{...node, children: node.children.filter((child) => outputsIn([child]).length === 0)}];
}

const withoutCaption = (node: Content): Content[] =>
  isTag(node, 'figure') ? node.children.filter((child) => !isTag(child, 'figcaption')) : [node];

/** Applies the options of an embed to its own copy of the nodes. */
export function trimmed(copy: Content[], embed: MystEmbed): Content[] {
  const parts = copy.flatMap((node) => partsOfCell(node, embed));
  const nodes = embed.inFigure ? parts.flatMap(withoutCaption) : parts;
  // The line beside outputs ties them to their code, which is not here.
  for (const node of nodes) if (isCellOutput(node)) node.props.bare = true;
  const given = Object.entries(embed.image ?? {}).filter(([, value]) => value !== undefined);
  walk(nodes, (node) => void (isTag(node, 'img') && withProps(node, Object.fromEntries(given))));
  return nodes;
}
