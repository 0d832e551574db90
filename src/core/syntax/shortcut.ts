/**
 * Spares micromark the plain blocks of a text, which are most of it. Each run of them is read directly,
 * and micromark gets the rest, with a rule in the place of each run. If every rule comes back as a block
 * of its own, the run was inside nothing else. If not, the shortcut is given up.
 */
import type {Root} from 'mdast';
import type {Content} from '../../base/tree/nodes.js';
import {shift} from './pieces.js';
import type {Above, PlainBlocks} from './plain-blocks.js';
import {isListLike} from './plain-list.js';

/** A run of plain blocks, and where the rest of the text goes on. */
interface Run {
  nodes: Content[];
  /** The offset of its rule in the shortened text. */
  at: number;
  /** How much shorter the text is after it. */
  lines: number;
  characters: number;
}

const rule = '***';

function shorten(text: string, blocks: PlainBlocks): {rest: string; runs: Run[]} {
  const {lines, starts} = blocks;
  const runs: Run[] = [];
  const above: Above = {isFresh: true, mayBeInList: false};
  let [rest, copied, saved] = ['', 0, 0];
  let run: Run | undefined;
  let lastLine = 0;
  for (let index = 0; index < lines.length;) {
    const {node, end = index + 1} = (lines[index] && blocks.at(index, above)) || {};
    if (node) {
      if (!run) {
        rest += text.slice(copied, starts[index]);
        runs.push((run = {nodes: [], at: rest.length, lines: 0, characters: 0}));
        rest += rule;
        lastLine = index + 1;
      }
      saved += end - lastLine;
      [lastLine, copied] = [end, node.position!.end.offset!];
      run.nodes.push(node);
      [run.lines, run.characters] = [saved, copied - rest.length];
    } else if (lines[index]) {
      run = undefined;
    }
    above.isFresh = !!node || !lines[index];
    above.mayBeInList = !node && (above.mayBeInList || isListLike(lines[index]!));
    index = end;
  }
  return {rest: rest + text.slice(copied), runs};
}

/** Gives nothing when the whole text has to go to micromark. So does `parse`, when it meets a fault. */
export function parseByShortcut(
  text: string,
  blocks: PlainBlocks,
  parse: (rest: string) => Root | undefined,
): Root | undefined {
  const {rest, runs} = shorten(text, blocks);
  if (runs.length === 0) return undefined;
  if (runs.length === 1 && rest.replaceAll('\n', '') === rule)
    return {type: 'root', children: runs[0]!.nodes};

  const children: Content[] = [];
  let passed = 0;
  for (const node of parse(rest)?.children ?? []) {
    const [above, next] = [runs[passed - 1], runs[passed]];
    if (next && node.type === 'thematicBreak' && node.position!.start.offset === next.at) {
      for (const plain of next.nodes) children.push(plain);
      passed++;
    } else {
      if (above) shift([node], above.lines, above.characters);
      children.push(node);
    }
  }
  return passed === runs.length ? {type: 'root', children} : undefined;
}

/** Reads a whole text as one paragraph, as a title or caption is. Gives nothing when it is not plain. */
export function plainParagraph(blocks: PlainBlocks): Root | undefined {
  const paragraph = blocks.paragraph(0, blocks.lines.length);
  return paragraph && {type: 'root', children: [paragraph]};
}
