/** Makes an inline construct whose extent is found in the source, and whose text is kept raw. */
import {markdownLineEnding} from 'micromark-util-character';
import type {Construct, State, TokenizeContext} from 'micromark-util-types';
import type {Content} from '../../base/tree/nodes.js';
import {consumeLineEnding} from './tokens.js';

export interface Span {
  /** The offset just after the span. */
  end: number;
  /** Makes the node. `written` is the span without the marks of any quote or list around it. */
  node(written: string): Content;
}

export type SpanFinder = (offset: number, context: TokenizeContext) => Span | undefined;

export function rawSpan(name: string, find: SpanFinder): Construct {
  // Where a span last ran into the end of its block. No later span can cross that point.
  let wall = -1;
  return {
    name,
    tokenize(effects, ok, nok) {
      const {offset} = this.now();
      const span = find(offset, this);
      if (!span || (offset < wall && span.end > wall)) return nok;
      const token = effects.enter('mystNode');

      const between: State = (code) => {
        if (this.now().offset >= span.end) {
          token.node = span.node(this.sliceSerialize(effects.exit('mystNode')));
          return ok(code);
        }
        if (code === null) {
          wall = this.now().offset;
          return nok(code);
        }
        if (markdownLineEnding(code)) {
          consumeLineEnding(effects, code);
          return between;
        }
        effects.enter('mystChunk');
        effects.consume(code);
        return inside;
      };

      const inside: State = (code) => {
        if (code === null || markdownLineEnding(code) || this.now().offset >= span.end) {
          effects.exit('mystChunk');
          return between(code);
        }
        effects.consume(code);
        return inside;
      };

      return between;
    },
  };
}
