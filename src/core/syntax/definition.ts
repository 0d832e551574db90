/**
 * Term                     :field: Its value,
 * : Its definition.          which may go on.
 *
 * Both are containers, like a list item. Reading the page gathers them into lists.
 */
import {blankLine} from 'micromark-core-commonmark';
import {factorySpace} from 'micromark-factory-space';
import type {Construct, State} from 'micromark-util-types';
import type {MystDefinition} from '../../base/tree/nodes.js';
import type {Lookahead} from './lookahead.js';
import {indentOf} from './raw-block.js';

declare module 'micromark-util-types' {
  interface ContainerState {
    mystIndent?: number;
  }
}

interface Opening {
  marker: string;
  field?: string;
  /** How far its further lines are indented, from the marker. */
  indent: number;
}

const continuation: Construct = {
  tokenize(effects, ok, nok) {
    const size = this.containerState!.mystIndent!;
    const before = this.events.at(-1)?.[1];
    const indented: Construct = {
      partial: true,
      tokenize: (_, yes, no) =>
        factorySpace(
          effects,
          (code) => {
            const last = this.events.at(-1)![1];
            // With no space here, the last indent is that of an enclosing list item.
            const fits =
              last !== before &&
              last.type === 'listItemIndent' &&
              this.sliceSerialize(last, true).length === size;
            return fits ? yes(code) : no(code);
          },
          'listItemIndent',
          size + 1,
        ),
    };
    const blank = factorySpace(effects, ok, 'listItemIndent', size + 1);
    return effects.check(blankLine, blank, effects.attempt(indented, ok, nok));
  },
};

function container(
  name: string,
  open: (offset: number, column: number) => Opening | undefined,
): Construct {
  return {
    name,
    continuation,
    exit: (effects) => void effects.exit('mystNode'),
    tokenize(effects, ok, nok) {
      const {offset, column} = this.now();
      const opening = open(offset, column);
      if (!opening) return nok;
      const {indent, ...written} = opening;
      const node: MystDefinition = {type: 'mystDefinition', ...written, children: []};
      this.containerState!.mystIndent = indentOf(this) + indent;
      effects.enter('mystNode', {_container: true, node});
      effects.enter('mystChunk');
      const inMarker: State = (code) => {
        if (this.now().offset >= offset + opening.marker.length) {
          effects.exit('mystChunk');
          return factorySpace(effects, ok, 'whitespace')(code);
        }
        effects.consume(code);
        return inMarker;
      };
      return inMarker;
    },
  };
}

export function definition(source: Lookahead): Construct {
  return container('deflist', (offset) => {
    const marker = source.match(/[:~](?=[ \t]+\S)/y, offset)?.[0];
    return marker ? {marker, indent: 2} : undefined;
  });
}

export function field(source: Lookahead): Construct {
  return container('fieldlist', (offset, column) => {
    const [marker, name] =
      source.match(/:((?:[^\s:\\]|\\.)(?:[^\n:\\]|\\.)*):(?=\s|$)/y, offset) ?? [];
    if (!marker) return undefined;
    // As in reStructuredText, the next line sets the indent of the whole value.
    const next = source.match(/.*\n(?:[ \t>]*\n)*([ >]*)/y, offset)?.[1]?.length ?? 0;
    return {marker, field: name, indent: Math.max(1, next - column + 1)};
  });
}
