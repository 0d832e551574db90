/** Makes a block construct of whole lines, which are kept as they are written. */
import {factorySpace} from 'micromark-factory-space';
import {markdownLineEnding} from 'micromark-util-character';
import type {Code, Construct, State, TokenizeContext} from 'micromark-util-types';
import type {Content} from '../tree/nodes.js';
import {consumeLineEnding} from './tokens.js';

/** A block that goes on below its first line. */
export interface OpenBlock {
  /** `indent` is what was taken from the line, to match the indent of the first. */
  closes(line: string, indent: number): boolean;
  /** `lines` follow the first, and end with the closing one if `closed`. Nothing rejects the block. */
  finish(lines: string[], closed: boolean): Content | undefined;
}

export type Opener = (
  line: string,
  place: {offset: number; interrupts: boolean},
) => Content | OpenBlock | undefined | false | null;

export function rawBlock(name: string, open: Opener): Construct {
  return {
    name,
    concrete: true,
    tokenize(effects, ok, nok) {
      const indent = indentOf(this);
      const {offset} = this.now();
      const token = effects.enter('mystNode');
      const lines: string[] = [];
      let block: OpenBlock;

      const restOfLine = (then: (line: string, code: Code) => State | undefined): State => {
        const inside: State = (code) => {
          if (code === null || markdownLineEnding(code)) {
            return then(this.sliceSerialize(effects.exit('mystChunk')), code);
          }
          effects.consume(code);
          return inside;
        };
        return (code) => {
          if (code === null || markdownLineEnding(code)) return then('', code);
          effects.enter('mystChunk');
          return inside(code);
        };
      };

      const end = (node: Content | undefined, code: Code): State | undefined => {
        if (!node) return nok(code);
        token.node = node;
        effects.exit('mystNode');
        return ok(code);
      };

      const atContainerEnd: State = (code) => end(block.finish(lines, false), code);

      const atLineEnd: State = (code) => effects.attempt(nextLine, lineStart, atContainerEnd)(code);

      const lineStart: State = (code) => {
        if (code === null) return atContainerEnd(code);
        return indent ? factorySpace(effects, line, 'linePrefix', indent + 1)(code) : line(code);
      };

      const line: State = (first) => {
        const taken = indentOf(this);
        return restOfLine((text, code) => {
          lines.push(text);
          return block.closes(text, taken) ? end(block.finish(lines, true), code) : atLineEnd(code);
        })(first);
      };

      return restOfLine((text, code) => {
        const opened = open(text, {offset, interrupts: !!this.interrupt});
        if (!opened) return nok(code);
        if ('type' in opened) return end(opened, code);
        if (this.interrupt) return ok(code);
        block = opened;
        return atLineEnd(code);
      });
    },
  };
}

/** The width of the white space that was just read at the start of a line. */
export function indentOf({events}: TokenizeContext): number {
  const last = events.at(-1);
  return last?.[1].type === 'linePrefix' ? last[2].sliceSerialize(last[1], true).length : 0;
}

/** A line ending, when the next line is still inside the same quotes and list items. */
const nextLine: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    return (code) => {
      if (code === null) return nok(code);
      consumeLineEnding(effects, code);
      return (next) => (this.parser.lazy[this.now().line] ? nok(next) : ok(next));
    };
  },
};
