/** Moves the text on an admonition's opening line into its body, and changes no other byte. */
import {applySplices, plainText, planMoves, splicesOf} from './moves.js';
import {markdownCells, type Cell} from './notebook.js';

export interface Upgrade {
  text: string;
  moved: number;
  /** The places whose text the writer has to move. In a notebook, a line counts from the start of its cell. */
  stuck: {line: number; cell?: number}[];
}

/** Upgrades one page. `file` tells Markdown from MDX and notebooks. Throws when the text cannot be read. */
export function upgradeText(text: string, file: string): Upgrade {
  const result: Upgrade = {text, moved: 0, stuck: []};
  // Text that has been moved may itself open an admonition.
  for (;;) {
    const parts: (Omit<Cell, 'number'> & {number?: number})[] = /\.ipynb$/i.test(file)
      ? markdownCells(result.text)
      : [{text: result.text, ...plainText}];
    const plans = parts.map((part) => ({part, ...planMoves(part.text, /\.mdx$/i.test(file))}));
    const splices = plans.flatMap(({part, moves}) => splicesOf(result.text, moves, part));
    result.stuck = plans.flatMap(({part, stuck}) =>
      stuck.map((line) => ({line, cell: part.number})),
    );
    if (splices.length === 0) return result;
    result.moved += plans.reduce((sum, {moves}) => sum + moves.length, 0);
    result.text = applySplices(result.text, splices);
  }
}
