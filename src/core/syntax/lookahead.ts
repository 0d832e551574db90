/** Reads ahead in the source, so that an opener with no closer costs nothing, however many there are. */
export class Lookahead {
  private readonly found = new Map<string | RegExp, {from: number; at: number}>();

  constructor(readonly text: string) {}

  /** What the sticky `pattern` matches at `offset`. */
  match(pattern: RegExp, offset: number): RegExpExecArray | null {
    pattern.lastIndex = offset;
    return pattern.exec(this.text);
  }

  /** The offset of the next `needle`, a string or a global pattern; `Infinity` when there is none. */
  next(needle: string | RegExp, from: number): number {
    const known = this.found.get(needle);
    if (known && known.from <= from && from <= known.at) return known.at;
    const index =
      typeof needle === 'string'
        ? this.text.indexOf(needle, from)
        : (this.match(needle, from)?.index ?? -1);
    const at = index < 0 ? Infinity : index;
    this.found.set(needle, {from, at});
    return at;
  }

  /** The offset of the next blank line, or of the end of the text. */
  endOfParagraph(from: number): number {
    return Math.min(this.next(blankLine, from), this.text.length);
  }

  /** The same as `next`, but it does not look past a blank line. */
  nextInParagraph(needle: string | RegExp, from: number): number | undefined {
    const at = this.next(needle, from);
    return at < this.endOfParagraph(from) ? at : undefined;
  }
}

const blankLine = /\n[ \t]*\n/g;
