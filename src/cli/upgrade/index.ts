/** Moves the text on an admonition's opening line into its body, and changes no other byte. */
import {isUtf8} from 'node:buffer';
import {encodingOf} from '../../files/decode.js';
import {applySplices, plainText, planMoves, splicesOf} from './moves.js';
import {markdownCells, type Cell} from './notebook.js';

export interface Upgrade {
  text: string;
  moved: number;
  /** What must be moved by hand. In a notebook, a line counts from the start of its cell. */
  stuck: {line: number; cell?: number}[];
}

/** `file` tells Markdown from MDX and notebooks. Throws when the text cannot be read. */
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

export interface Codec {
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

/** Unlike `decodeText`, it keeps the byte-order mark and line ends, and gives any bytes back. */
export function codecOf(bytes: Buffer): Codec {
  const encoding = encodingOf(bytes);
  if (encoding !== 'utf-8' && bytes.length % 2) throw new Error('it is not valid UTF-16');
  const name = encoding !== 'utf-8' ? 'utf16le' : isUtf8(bytes) ? 'utf8' : 'latin1';
  const order = (given: Buffer): Buffer =>
    encoding === 'utf-16be' ? Buffer.from(given).swap16() : given;
  return {
    decode: (given) => order(given).toString(name),
    encode: (text) => order(Buffer.from(text, name)),
  };
}
