/** TeX as a run of tokens, for the few commands that we read before an engine does. */

/** A command, a comment or a character. The content of `\verb` is not TeX, so it is one token. */
const token = /\\verb([^a-zA-Z\s]).*?\1|\\(?:[a-zA-Z]+|[^])|%.*|[^]/uy;

export class Scanner {
  at = 0;

  constructor(private readonly tex: string) {}

  /** The next token, or an empty string at the end. */
  next(): string {
    token.lastIndex = this.at;
    const found = token.exec(this.tex)?.[0] ?? '';
    this.at += found.length;
    return found;
  }

  /** What has been read since the offset `start`. */
  since(start: number): string {
    return this.tex.slice(start, this.at);
  }

  /** Reads `mark` if it comes next, after any space. */
  take(mark: string): boolean {
    const start = this.at;
    if (this.nextVisible() === mark) return true;
    this.at = start;
    return false;
  }

  /** The inside of a group in braces, or else one token. */
  argument(): string {
    const first = this.nextVisible();
    return first === '{' ? this.upTo('}') : first;
  }

  /** The inside of square brackets, if they come next. */
  optional(): string | undefined {
    return this.take('[') ? this.upTo(']') : undefined;
  }

  /** Reads through the first `end` that is outside all braces, and gives what stands before it. */
  upTo(end: string): string {
    const start = this.at;
    for (let depth = 0, next; (next = this.next());) {
      if (next === end && depth === 0) return this.since(start).slice(0, -end.length);
      if (next === '{') depth++;
      else if (next === '}') depth--;
    }
    throw new SyntaxError(`Expected "${end}"`);
  }

  private nextVisible(): string {
    let next = this.next();
    while (/^[\s%]/.test(next)) next = this.next();
    return next;
  }
}

/**
 * Calls `change` for each token. What it returns replaces the token and whatever it read after it.
 * From a group that is never closed on, the text is left as it is, for the engine to report.
 */
export function rewriteTex(
  tex: string,
  change: (token: string, scanner: Scanner) => string | undefined,
): string {
  const scanner = new Scanner(tex);
  let result = '';
  for (let start = 0, next; (next = scanner.next()); start = scanner.at) {
    try {
      result += change(next, scanner) ?? scanner.since(start);
    } catch (error) {
      if (error instanceof SyntaxError) return result + tex.slice(start);
      throw error;
    }
  }
  return result;
}
