/** Makes a block construct that is recognised by its first line, and whose lines are kept raw. */
import {factorySpace} from 'micromark-factory-space';
import {markdownLineEnding} from 'micromark-util-character';
import type {Construct, State, TokenizeContext} from 'micromark-util-types';
import type {Content} from '../../base/tree/nodes.js';
import {consumeLineEnding} from './tokens.js';

/** A block that goes on below its first line. */
export interface OpenBlock {
  /** Whether this line ends the block. `indent` is how much was taken off it to match the opening line. */
  closes(line: string, indent: number): boolean;
  /**
   * Makes the node from the lines after the first, the closing one included. Giving nothing means
   * that there is no block.
   */
  finish(lines: string[], closed: boolean): Content | undefined;
}

export type Opener = (
  line: string,
  place: {offset: number; interrupts: boolean},
) => Content | OpenBlock | false | undefined;

/** The columns of space just before the current place. */
export function indentOf(context: TokenizeContext): number {
  const last = context.events.at(-1);
  return last?.[1].type === 'linePrefix' ? last[2].sliceSerialize(last[1], true).length : 0;
}

/** A line break after which the enclosing quote or list item goes on. */
const sameContainer: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    const next: State = (code) =>
      code === null || this.parser.lazy[this.now().line] ? nok(code) : ok(code);
    return (code) => {
      if (code === null) return nok(code);
      consumeLineEnding(effects, code);
      return next;
    };
  },
};

export function rawBlock(name: string, open: Opener): Construct {
  return {
    name,
    concrete: true,
    tokenize(effects, ok, nok) {
      const indent = indentOf(this);
      const {offset} = this.now();
      const interrupts = !!this.interrupt;
      const token = effects.enter('mystNode');
      const lines: string[] = [];

      const readLine =
        (then: (line: string) => State): State =>
        (first) => {
          if (first === null || markdownLineEnding(first)) return then('')(first);
          effects.enter('mystChunk');
          const inside: State = (code) => {
            if (code === null || markdownLineEnding(code)) {
              return then(this.sliceSerialize(effects.exit('mystChunk')))(code);
            }
            effects.consume(code);
            return inside;
          };
          return inside(first);
        };

      const end = (node: Content | undefined): State => {
        if (!node) return nok;
        token.node = node;
        effects.exit('mystNode');
        return ok;
      };

      const below = (block: OpenBlock): State => {
        const content: State = (code) => {
          const taken = indentOf(this);
          return readLine((line) => {
            lines.push(line);
            return block.closes(line, taken) ? end(block.finish(lines, true)) : lineBreak;
          })(code);
        };
        const lineBreak: State = effects.attempt(
          sameContainer,
          indent
            ? (code) => factorySpace(effects, content, 'linePrefix', indent + 1)(code)
            : content,
          (code) => end(block.finish(lines, false))(code),
        );
        return lineBreak;
      };

      return readLine((line) => {
        const opened = open(line, {offset, interrupts});
        if (!opened) return nok;
        if ('type' in opened) return end(opened);
        // A paragraph only asks whether a block starts here.
        return interrupts ? ok : below(opened);
      });
    },
  };
}
