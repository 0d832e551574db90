/** @key, @key [p. 2] and [see @one, p. 2; -@two] */
import {codeOf, Lookahead, rawSpan, type Span, type Syntax} from '../../core/extension/index.js';
import {groupedKeys, narrativeKey} from '../citations/index.js';

const group = /\[([^[\]]+)\](?![([])/y;

/** Matches the end of a word or web address. An `@` just after one is part of it, and starts no citation. */
const address = /(?:[\p{L}\p{N}]|(?:\w:\/\/|www\.|\w\.[a-z]{2,}\/)\S*)$/u;
const longestAddress = 200;

const spanTo = (end: number): Span => ({
  end,
  node: (written) => ({
    type: 'mystRole',
    name: 'cite:pandoc',
    value: written.replace(/\n[ \t]*/g, ' '),
  }),
});

/** Reads Pandoc's citations as short for the role `cite:pandoc`. mystmd also uses them for references. */
export function mystmdSyntax(text: string): Syntax | undefined {
  if (!text.includes('@')) return undefined;
  const source = new Lookahead(text);

  const narrative = rawSpan('citation', (offset) => {
    const [written] = source.match(narrativeKey, offset) ?? [];
    const before = text.slice(Math.max(0, offset - longestAddress), offset);
    return written && !address.test(before) ? spanTo(offset + written.length) : undefined;
  });
  const bracketed = rawSpan('citation', (offset) => {
    const [written, inner] = source.match(group, offset) ?? [];
    return written && groupedKeys(inner!) ? spanTo(offset + written.length) : undefined;
  });
  return {tokens: {text: {[codeOf('@')]: narrative, [codeOf('[')]: bracketed}}};
}
