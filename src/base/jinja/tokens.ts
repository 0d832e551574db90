/** The tokens of a Jinja expression, and the place that the parser has reached in them. */
import type {Callable, Named} from './values.js';

const token =
  /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|(?<=\.)\d+|\d[\d_]*(?:\.\d+)?(?:e[-+]?\d+)?|[\p{L}_][\p{L}\p{N}_]*|\*\*|\/\/|[=!<>]=|\S/gisu;

export const isName = (text: string): boolean => /^[\p{L}_]/u.test(text);

export const isString = (text: string): boolean => /^["']./s.test(text);

/** What a template's expressions have beyond those of a substitution. */
export interface Dialect {
  filters?: Record<string, Callable>;
  methodOf?(
    self: unknown,
    name: string,
  ): ((positional: unknown[], named: Named) => unknown) | undefined;
  /** Whether an attribute that does not exist is `Missing`, which is no fault until it is looked into. */
  isLenient?: boolean;
}

export class Tokens {
  private readonly all: string[];
  private at = 0;

  constructor(
    source: string,
    readonly dialect: Dialect = {},
  ) {
    this.all = source.match(token) ?? [];
  }

  /** Empty at the end. */
  peek(ahead = 0): string {
    return this.all[this.at + ahead] ?? '';
  }

  next(): string {
    if (!this.peek()) this.fail();
    return this.all[this.at++]!;
  }

  /** Passes over the first of `choices` that comes next, and gives it. A choice may be two words. */
  take(...choices: string[]): string | undefined {
    const found = choices.find((choice) =>
      choice.split(' ').every((word, ahead) => this.peek(ahead) === word),
    );
    this.at += found?.split(' ').length ?? 0;
    return found;
  }

  /** Makes `text` the next token. */
  putBack(text: string): void {
    this.all.splice(this.at, 0, text);
  }

  expect(text: string): void {
    if (!this.take(text)) this.fail();
  }

  /** Reads items with commas between them, and then `close`. */
  list<Item>(close: string, read: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.take(close)) {
      items.push(read());
      if (this.peek() !== close) this.expect(',');
    }
    return items;
  }

  fail(): never {
    throw new Error(this.peek() ? `"${this.peek()}" is not expected` : 'it ends too soon');
  }
}
